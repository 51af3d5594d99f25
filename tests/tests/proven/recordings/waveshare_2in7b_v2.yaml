driver: Waveshare e-Paper 86aa993, EPD_2in7b_V2.c
author: Waveshare
panels: { waveshare-2in7-b-v2: proof }
chip_select: each-byte
runs:
  - mode: full
    inks: [black, white, accent]
    traffic: [
      200 ms, reset 2 ms, 200 ms, wait, 12, wait,
      00 27 01 00, 11 03, 44 00 15, 45 00 00 07 01, 4E 00, 4F 00 00, 24 new x0..175 y0..263 as 0 1 1,
      26 new x0..175 y0..263 as 0 0 1, 20, wait,
      10 01]
