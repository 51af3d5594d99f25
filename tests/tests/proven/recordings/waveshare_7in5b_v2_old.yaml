driver: Waveshare e-Paper 86aa993, EPD_7in5b_V2_old.c
author: Waveshare
panels: { gdew075z08: second_opinion }
chip_select: each-byte
runs:
  - mode: full
    inks: [black, white, accent]
    traffic: [
      200 ms, reset 2 ms, 200 ms, 01 07 07 3F 3F, 04, 120 ms, wait,
      20 ms, 00 0F, 61 03 20 01 E0, 15 00, 50 11 07, 60 22, 65 00*4, 10 new x0..799 y0..479 as 0 1 1,
      13 new x0..799 y0..479 as 0 0 1, 12, 120 ms, wait,
      20 ms, 02, 20 ms, wait, 20 ms, 07 A5]
