driver: Waveshare e-Paper 86aa993, EPD_10in85g.c
author: Waveshare
panels: { waveshare-10in85-g: proof }
chip_select: each-byte
runs:
  - mode: full
    inks: [black, white, yellow, red]
    traffic: [
      20 ms, reset 10 ms, 20 ms, wait, 10 ms, 4D 78, 00 2F 29, 06 0D 12 30 20 19 3D 0C, 06 0D 12 30 20 19 3D 0C, 50 37,
      61 02 A8 01 E0, 65 00*4, E0 01, E3 08, E5 08, E9 01, 04, wait,
      10 ms, select first, 10 new x0..679 y0..479 as 00 01 10 11, select second,
      10 new x680..1359 y0..479 as 00 01 10 11, select both, 12 00, wait,
      10 ms, 02 00, 100 ms, wait, 10 ms, 07 A5, 100 ms]
