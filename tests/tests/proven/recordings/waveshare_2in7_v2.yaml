driver: Waveshare e-Paper 86aa993, EPD_2in7_V2.c
author: Waveshare
panels: { gdey027t91: same_glass }
chip_select: each-byte
runs:
  - mode: full
    inks: [black, white]
    traffic: [
      20 ms, reset 2 ms, 20 ms, wait, 20 ms, 12, wait,
      20 ms, 45 00 00 07 01, 4F 00 00, 11 03, 24 new x0..175 y0..263 as 0 1, 22 F7, 20, wait,
      20 ms, 10 01]
  - mode: gray
    inks: [black, dark, light, white]
    traffic: [
      20 ms, reset 2 ms, 20 ms, wait, 20 ms, 12, wait,
      20 ms, 74 54, 7E 3B, 01 07 01 00, 11 03, 44 00 15, 45 00 00 07 01, 3C 00, 2C 1C, 3F 22, 03 17, 04 41 00 32,
      32 40 48 80 00*9 08 48 10 00*9 02 48 04 00*9 20 48 01 00*21 0A 19 00 03 08 00 00 14 01 00 14 01 00 03 0A 03 00 08
        19 00 00 01 00*5 01 00*56 22*6 00 00 00,
      4E 00, 4F 00 00, wait, 20 ms, 24 new x0..175 y0..263 as 1 0 1 0, 26 new x0..175 y0..263 as 1 1 0 0, 22 C7, 20,
      wait, 20 ms, 10 01]
