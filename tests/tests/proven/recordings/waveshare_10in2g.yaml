driver: Waveshare e-Paper 86aa993, EPD_10in2g.c
author: Waveshare
panels: { waveshare-10in2-g: proof }
chip_select: each-byte
runs:
  - mode: full
    inks: [black, white, yellow, red]
    traffic: [
      200 ms, reset 2 ms, 200 ms, 00 0F 29, 06 0F 8B 93 C1, 41 00, 50 37, 60 02 02, 61 03 C0 02 80,
      62 98 98 98 75 CA B2 98 7E, 65 00*4, E7 1C, E3 00, E9 01, 30 08, 04, wait,
      10 new x0..959 y0..639 as 00 01 10 11, 12 00, wait,
      02 00, wait, 07 A5]
