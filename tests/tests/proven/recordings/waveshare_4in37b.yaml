driver: Waveshare e-Paper 86aa993, EPD_4in37b.c
author: Waveshare
panels: { waveshare-4in37-b: proof }
chip_select: each-byte
runs:
  - mode: full
    inks: [black, white, accent]
    traffic: [
      200 ms, reset 2 ms, 200 ms, 04, 50 ms, wait,
      50 ms, 00 0F, 10 new x0..175 y0..479 as 0 1 1, 13 new x0..175 y0..479 as 0 0 1, 12, 50 ms, wait,
      50 ms, 02, 100 ms, 07 A5]
