driver: Waveshare e-Paper 86aa993, EPD_2in15b.c
author: Waveshare
panels: { waveshare-2in15-b: proof }
chip_select: each-byte
runs:
  - mode: full
    inks: [black, white, accent]
    traffic: [
      200 ms, reset 2 ms, 250 ms, wait, 50 ms, 12, 50 ms, wait,
      50 ms, 11 03, 44 00 13, 45 00 00 27 01, 3C 05, 4E 00, 4F 00 00, 50 ms, wait,
      50 ms, 24 new x0..159 y0..295 as 0 1 1, 26 new x0..159 y0..295 as 0 0 1, 20, 50 ms, wait,
      50 ms, 10 01]
