driver: Waveshare e-Paper 86aa993, EPD_2in15g.c
author: Waveshare
panels: { waveshare-2in15-g: proof }
chip_select: each-byte
runs:
  - mode: full
    inks: [black, white, yellow, red]
    traffic: [
      200 ms, reset 2 ms, 200 ms, 4D 78, 00 0F 29, 01 07 00, 03 10 54 44, 06 0F 0A 2F 25 22 2E 21, 30 02, 41 00, 50 37,
      60 02 02, 61 00 A0 01 28, 65 00*4, E7 1C, E3 22, E0 00, B4 D0, B5 03, E9 01, 04, wait,
      10 new x0..159 y0..295 as 00 01 10 11, 12 00, wait,
      02 00, 07 A5]
