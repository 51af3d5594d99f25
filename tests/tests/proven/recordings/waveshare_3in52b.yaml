driver: Waveshare e-Paper 86aa993, EPD_3in52b.c
author: Waveshare
panels: { waveshare-3in52-b: proof }
chip_select: each-byte
runs:
  - mode: full
    inks: [black, white, accent]
    traffic: [
      200 ms, reset 2 ms, 200 ms, 04, 100 ms, wait,
      200 ms, 00 03 0D, 61 F0 01 68, 06 2F 2F 2E, wait,
      200 ms, 10 new x0..239 y0..359 as 1 0 0, 13 new x0..239 y0..359 as 0 0 1, 12, wait,
      200 ms, 07 A5]
