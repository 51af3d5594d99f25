driver: Waveshare e-Paper 86aa993, EPD_5in79b.c
author: Waveshare
panels: { gdey0579z93: same_glass }
chip_select: each-byte
runs:
  - mode: full
    inks: [black, white, accent]
    traffic: [
      200 ms, reset 1 ms, 200 ms, wait, 210 ms, 12, wait,
      210 ms, 11 01, 44 00 31, 45 0F 01 00 00, 4E 00, 4F 0F 01, 91 00, C4 31 00, C5 0F 01 00 00, CE 31, CF 0F 01,
      24 new x0..399 y0..271 as 0 1 1, 26 new x0..399 y0..271 as 0 0 1, A4 new x392..791 y0..271 as 0 1 1,
      A6 new x392..791 y0..271 as 0 0 1, 22 F7, 20, 100 ms, wait,
      210 ms, 10 03]
