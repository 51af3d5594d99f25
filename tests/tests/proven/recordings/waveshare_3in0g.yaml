driver: Waveshare e-Paper 86aa993, EPD_3in0g.c
author: Waveshare
panels: { waveshare-3in0-g: proof }
chip_select: each-byte
runs:
  - mode: full
    inks: [black, white, yellow, red]
    traffic: [
      20 ms, reset 2 ms, 20 ms, 66 49 55 13 5D 05 10, B0 00, 01 0F 00, 00 4F 6B, 06 D7 DE 12, 61 00 A8 01 90, 50 37,
      60 0C 05, E3 FF, 84 00, 04, wait, 10 new x0..167 y0..399 as 00 01 10 11, 12 00, wait,
      02 00, wait, 02 00, 07 A5]
