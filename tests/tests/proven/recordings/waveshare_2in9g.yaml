driver: Waveshare e-Paper 86aa993, EPD_2in9g.c
author: Waveshare
panels: { waveshare-2in9-g: proof }
chip_select: each-byte
runs:
  - mode: full
    inks: [black, white, yellow, red]
    traffic: [
      200 ms, reset 2 ms, 300 ms, wait, 4D 78, 00 0F 29, 01 07 00, 03 10 54 44, 06 0F 0A 2F 25 22 2E 21, 41 00, 50 37,
      60 02 02, 61 00 80 01 28, 65 00*4, E7 1C, E3 22, B4 D0, B5 03, E9 01, 30 08, 04, 600 ms, wait,
      10 new x0..127 y0..295 as 00 01 10 11, 12 00, 100 ms, wait,
      02 00, 100 ms, wait, 07 A5]
  - mode: fast
    inks: [black, white, yellow, red]
    traffic: [
      200 ms, reset 2 ms, 300 ms, wait, 4D 78, 00 0F 29, 01 07 00, 03 10 54 44, 06 0F 0A 2F 25 22 2E 21, 41 00, 50 37,
      60 02 02, 61 00 80 01 28, 65 00*4, E7 1C, E3 22, B4 D0, B5 03, E9 01, 30 08, E0 02, E6 5A, A5, 100 ms, wait,
      04, 100 ms, wait, 10 new x0..127 y0..295 as 00 01 10 11, 12 00, 100 ms, wait,
      02 00, 100 ms, wait, 07 A5]
