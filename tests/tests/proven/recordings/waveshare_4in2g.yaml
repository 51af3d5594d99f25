driver: Waveshare e-Paper 86aa993, EPD_4in2g.c
author: Waveshare
panels: { waveshare-4in2-g: proof }
chip_select: each-byte
runs:
  - mode: full
    inks: [black, white, yellow, red]
    traffic: [
      200 ms, reset 2 ms, 200 ms, 4D 78, 00 0F 29, 06 0D 12 24 25 12 29 10, 30 08, 50 37, 61 01 90 01 2C, AE CF, B0 13,
      BD 07, BE FE, E9 01, 04, wait, 10 new x0..399 y0..299 as 00 01 10 11, 12 00, wait,
      02 00, wait, 07 A5]
