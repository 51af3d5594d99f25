driver: Waveshare e-Paper 86aa993, EPD_3in7.c
author: Waveshare
panels: { ed037tc1: proof }
chip_select: each-byte
runs:
  - mode: gray
    inks: [black, dark, light, white]
    traffic: [
      30 ms, reset 3 ms, 30 ms, 12, 300 ms, 46 F7, wait,
      200 ms, 47 F7, wait, 200 ms, 01 DF 01 00, 03 00, 04 41 A8 32, 11 03, 3C 03, 0C AE C7 C3 C0 C0, 18 80, 2C 44,
      37 00*10, 44 00 00 17 01, 45 00 00 DF 01, 22 CF, 49 00, 4E 00 00, 4F 00 00, 24 new x0..279 y0..479 as 0 1 0 1,
      4E 00 00, 4F 00 00, 26 new x0..279 y0..479 as 0 0 1 1,
      32 2A 06 15 00*7 28 06 14 00*7 20 06 10 00*7 14 06 28 00*18 02 02 0A 00 00 00 08 08 02 00 02 02 0A 00*36 22*5,
      22 C7, 20, wait, 200 ms, 10 03]
