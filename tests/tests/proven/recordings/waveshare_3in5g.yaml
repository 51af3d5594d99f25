driver: Waveshare e-Paper 86aa993, EPD_3in5g.c
author: Waveshare
panels: { gdem035f51: same_glass }
chip_select: each-byte
runs:
  - mode: full
    inks: [black, white, yellow, red]
    traffic: [
      200 ms, reset 2 ms, 200 ms, 66 49 55 13 5D 05 10, 4D 78, 00 0F 29, 01 07 00, 03 10 54 44,
      06 0F 0A 2F 25 22 2E 21, 50 37, 60 02 02, 61 00 B8 01 80, E7 1C, E3 22, B6 6F, B4 D0, E9 01, 30 08, 04, wait,
      10 new x0..183 y0..383 as 00 01 10 11, 12 00, wait,
      02 00, wait, 07 A5]
  - mode: fast
    inks: [black, white, yellow, red]
    traffic: [
      200 ms, reset 2 ms, 200 ms, 66 49 55 13 5D 05 10, 4D 78, 00 0F 29, 01 07 00, 03 10 54 44,
      06 0F 0A 2F 25 22 2E 21, 50 37, 60 02 02, 61 00 B8 01 80, E7 1C, E3 22, B6 6F, B4 D0, E9 01, 30 08, 04, wait,
      E0 02, E6 5C, A5 00, wait, 10 new x0..183 y0..383 as 00 01 10 11, 12 00, wait,
      02 00, wait, 07 A5]
