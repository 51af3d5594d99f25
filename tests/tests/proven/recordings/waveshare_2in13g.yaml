driver: Waveshare e-Paper 86aa993, EPD_2in13g.c
author: Waveshare
panels: { gdey0213f51: same_glass }
chip_select: each-byte
runs:
  - mode: full
    inks: [black, white, yellow, red]
    traffic: [
      200 ms, reset 2 ms, 300 ms, wait, 4D 78, 00 0F 29, 01 07 00, 03 10 54 44, 06 05 00 3F 0A 25 12 1A, 50 37,
      60 02 02, 61 00 80 00 FA, E7 1C, E3 22, B4 D0, B5 03, E9 01, 30 08, 04, 100 ms, wait,
      10 new x0..127 y0..249 as 00 01 10 11, 12 00, 100 ms, wait,
      02, 100 ms, wait, 100 ms, 07 A5]
