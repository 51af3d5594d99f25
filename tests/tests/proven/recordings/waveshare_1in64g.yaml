driver: Waveshare e-Paper 86aa993, EPD_1in64g.c
author: Waveshare
panels: { waveshare-1in64-g: proof }
chip_select: each-byte
runs:
  - mode: full
    inks: [black, white, yellow, red]
    traffic: [
      20 ms, reset 1 ms, 20 ms, 66 49 55 13 5D, 66 49 55, B0 03, 00 4F 6B, 03 00, F0 F6 0D 00 00 00, 06 CF DF 0F,
      41 00, 50 30, 60 0C 05, 61 A8 00 A8, 84 01, 68 01, 04, wait,
      10 new x0..167 y0..167 as 00 01 10 11, 68 00, 12 01, wait,
      02 00, wait, 02 00, 07 A5]
