driver: Waveshare e-Paper 86aa993, EPD_1in02d.c
author: Waveshare
panels: { gdew0102t4: same_glass }
chip_select: each-byte
runs:
  - mode: full
    inks: [black, white]
    traffic: [
      20 ms, reset 2 ms, 20 ms, D2 3F, 00 6F, 01 03 00 2B 2B, 06 3F, 2A 00 00, 30 17, 50 57, 60 22, 61 50 80, 82 12,
      E3 33, 23 60 5A 5A 00 00 01 00*36, 24 90 5A 5A 00 00 01 00*36, 04, 71, wait,
      800 ms, 10 FF*1280, 13 new x0..79 y0..127 as 0 1, 12, 10 ms, 71, wait,
      800 ms, 50 F7, 02, 71, wait, 800 ms, 07 A5, 200 ms]
  - mode: partial
    inks: [black, white]
    traffic: [
      20 ms, reset 2 ms, 20 ms, D2 3F, 00 6F, 01 03 00 2B 2B, 06 3F, 2A 00 00, 30 17, 50 57, 60 22, 61 50 80, 82 12,
      E3 33, 23 60 5A 5A 00 00 01 00*36, 24 90 5A 5A 00 00 01 00*36, 04, 71, wait,
      800 ms, 10 FF*1280, 13 old x0..79 y0..127 as 0 1, 12, 10 ms, 71, wait,
      820 ms, reset 2 ms, 20 ms, D2 3F, 00 6F, 01 03 00 2B 2B, 06 3F, 2A 00 00, 30 17, 50 F2, 60 22, 82 12, E3 33,
      23 60 01 01 00 00 01 80 1F 00 00 00 01 00*30, 24 90 01 01 00 00 01 40 1F 00 00 00 01 00*30, 04, 71, wait,
      800 ms, 91, 90 00 4F 00 7F 00, 10 old x0..79 y0..127 as 0 1, 13 new x0..79 y0..127 as 0 1, 12, 10 ms, 71, wait,
      800 ms, 50 F7, 02, 71, wait, 800 ms, 07 A5, 200 ms]
