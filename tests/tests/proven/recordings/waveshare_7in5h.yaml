driver: Waveshare e-Paper 86aa993, EPD_7in5h.c
author: Waveshare
panels: { gdem075f52: same_glass }
chip_select: each-byte
runs:
  - mode: full
    inks: [black, white, yellow, red]
    traffic: [
      200 ms, reset 2 ms, 200 ms, 00 0F 29, 06 0F 8B 93 A1, 41 00, 50 37, 60 02 02, 61 03 20 01 E0,
      62 98 98 98 75 CA B2 98 7E, 65 00*4, E7 1C, E3 00, E9 01, 30 08, 04, wait,
      10 new x0..799 y0..479 as 00 01 10 11, 12 00, wait,
      02 00, wait, 07 A5]
