driver: Waveshare e-Paper 86aa993, EPD_2in13_V3.c
author: Waveshare
panels: { waveshare-2in13-v3: proof }
chip_select: each-byte
runs:
  - mode: full
    inks: [black, white]
    traffic: [
      20 ms, reset 2 ms, 120 ms, wait, 10 ms, 12, wait,
      10 ms, 01 F9 00 00, 11 03, 44 00 0F, 45 00 00 F9 00, 4E 00, 4F 00 00, 3C 05, 21 00 80, 18 80, wait,
      10 ms,
      32 80 4A 40 00*9 40 4A 80 00*9 80 4A 40 00*9 40 4A 80 00*21 0F 00*6 0F 00 00 0F 00 00 02 0F 00*6 01 00*62 22*6 00
        00 00,
      wait, 10 ms, 3F 22, 03 17, 04 41 00 32, 2C 36, 24 new x0..127 y0..249 as 0 1, 22 C7, 20, wait,
      10 ms, 10 01, 100 ms]
  - mode: partial
    inks: [black, white]
    traffic: [
      20 ms, reset 2 ms, 120 ms, wait, 10 ms, 12, wait,
      10 ms, 01 F9 00 00, 11 03, 44 00 0F, 45 00 00 F9 00, 4E 00, 4F 00 00, 3C 05, 21 00 80, 18 80, wait,
      10 ms,
      32 80 4A 40 00*9 40 4A 80 00*9 80 4A 40 00*9 40 4A 80 00*21 0F 00*6 0F 00 00 0F 00 00 02 0F 00*6 01 00*62 22*6 00
        00 00,
      wait, 10 ms, 3F 22, 03 17, 04 41 00 32, 2C 36, 24 old x0..127 y0..249 as 0 1, 26 old x0..127 y0..249 as 0 1,
      22 C7, 20, wait, 10 ms, reset 1 ms,
      32 00 40 00*10 80 80 00*10 40 40 00*11 80 00*22 14 00*6 01 00*6 01 00*69 22*6 00 00 00, wait,
      10 ms, 3F 22, 03 17, 04 41 00 32, 2C 36, 37 00*5 40 00*4, 3C 80, 22 C0, 20, wait,
      10 ms, 44 00 0F, 45 00 00 F9 00, 4E 00, 4F 00 00, 24 new x0..127 y0..249 as 0 1, 22 0F, 20, wait,
      10 ms, 10 01, 100 ms]
