driver: Waveshare e-Paper 86aa993, EPD_1in54c.c
author: Waveshare
panels: { waveshare-1in54-c: proof }
chip_select: each-byte
runs:
  - mode: full
    inks: [black, white, accent]
    traffic: [
      10 ms, reset 2 ms, 10 ms, 06 17 17 17, 04, 71, wait,
      200 ms, 00 0F 0D, 61 98 00 98, 50 77, 10 new x0..151 y0..151 as 0 1 1, 13 new x0..151 y0..151 as 1 1 0, 12, 71,
      wait, 200 ms, 02, 71, wait, 200 ms, 07 A5]
