driver: Waveshare e-Paper 86aa993, EPD_10in2b.c
author: Waveshare
panels: { waveshare-10in2-b: proof }
chip_select: each-byte
runs:
  - mode: full
    inks: [black, white, accent]
    traffic: [
      100 ms, reset 2 ms, 200 ms, wait, 20 ms, 12, wait,
      20 ms, 0C AE C7 C3 C0 80, 01 A7 02 00, 11 03, 44 00 00 BF 03, 45 00 00 7F 02, 3C 01, 18 80, 22 B1, 20, 4E 00 00,
      4F 00 00, wait, 20 ms, 24 new x0..959 y0..639 as 0 1 1, 26 new x0..959 y0..639 as 0 0 1, 22 C7, 20, wait,
      20 ms, 10 01, 100 ms]
