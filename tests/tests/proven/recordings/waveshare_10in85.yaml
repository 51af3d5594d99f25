driver: Waveshare e-Paper 86aa993, EPD_10in85.c
author: Waveshare
panels: { gdem1085t51: same_glass }
chip_select: block
runs:
  - mode: full
    inks: [black, white]
    traffic: [
      20 ms, reset 10 ms, 20 ms, 4D 55, A6 38, B4 5D, B6 80, B7 00, F7 02, select second, AE A0, select both, E0 01,
      00 9F 0D, 06 57 24 28 32 08 48, 61 02 A8 01 E0, 62 00*4, 60 31, 50 97, E8 01, 04, 200 ms, wait,
      10 ms, select first, 10 FF*40800, 13 new x0..679 y0..479 as 0 1, select second, 10 FF*40800,
      13 new x680..1359 y0..479 as 0 1, select both, 12, wait,
      10 ms, 02, 100 ms, wait, 10 ms, 07 A5, 100 ms]
