driver: Waveshare e-Paper 86aa993, EPD_1in54_V2.c
author: Waveshare
panels: { waveshare-1in54-v2: proof }
chip_select: each-byte
runs:
  - mode: full
    inks: [black, white]
    traffic: [
      20 ms, reset 2 ms, 20 ms, wait, 12, wait,
      01 C7 00 01, 11 01, 44 00 18, 45 C7 00 00 00, 3C 01, 18 80, 22 B1, 20, 4E 00, 4F C7 00, wait,
      32 80 48 40 00*9 40 48 80 00*9 80 48 40 00*9 40 48 80 00*21 0A 00*6 08 01 00 08 01 00 02 0A 00*69 22*6 00 00 00,
      wait, 3F 22, 03 17, 04 41 00 32, 2C 20, 24 new x0..199 y0..199 as 0 1, 22 C7, 20, wait,
      10 01, 100 ms]
  - mode: partial
    inks: [black, white]
    traffic: [
      20 ms, reset 2 ms, 20 ms, wait, 12, wait,
      01 C7 00 01, 11 01, 44 00 18, 45 C7 00 00 00, 3C 01, 18 80, 22 B1, 20, 4E 00, 4F C7 00, wait,
      32 80 48 40 00*9 40 48 80 00*9 80 48 40 00*9 40 48 80 00*21 0A 00*6 08 01 00 08 01 00 02 0A 00*69 22*6 00 00 00,
      wait, 3F 22, 03 17, 04 41 00 32, 2C 20, 24 old x0..199 y0..199 as 0 1, 26 old x0..199 y0..199 as 0 1, 22 C7, 20,
      wait, 20 ms, reset 2 ms, 20 ms, wait,
      32 00 40 00*10 80 80 00*10 40 40 00*11 80 00*22 0F 00*6 01 01 00*75 22*6 00 00 00, wait,
      3F 02, 03 17, 04 41 B0 32, 2C 28, 37 00*5 40 00*4, 3C 80, 22 C0, 20, wait,
      24 new x0..199 y0..199 as 0 1, 22 CF, 20, wait,
      10 01, 100 ms]
