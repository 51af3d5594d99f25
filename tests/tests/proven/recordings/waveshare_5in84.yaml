driver: Waveshare e-Paper 86aa993, EPD_5in84.c
author: Waveshare
panels: { waveshare-5in84: proof }
chip_select: each-byte
runs:
  - mode: full
    inks: [black, white]
    traffic: [
      200 ms, reset 3 ms, 200 ms, 61 03 00 01 00, 00 DF, F8 60 A5, F8 89 A5, F8 76 1F, F8 7E 31, F8 B8 80, F8 92 00,
      F8 87 01, F8 88 06, F8 A8 30, F8 E8 88, 04, 71, 10 ms, wait,
      13 new x0..767 y0..255 as 0 1, 12, 100 ms, 71, 10 ms, wait,
      02, 71, 10 ms, wait, 07 A5]
