driver: Waveshare e-Paper 86aa993, EPD_2in9bc.c
author: Waveshare
panels: { waveshare-2in9-b: proof, waveshare-2in9-c: proof }
chip_select: each-byte
runs:
  - mode: full
    inks: [black, white, accent]
    traffic: [
      200 ms, reset 2 ms, 200 ms, 06 17 17 17, 04, wait,
      00 8F, 50 77, 61 80 01 28, 82 0A, 10 new x0..127 y0..295 as 0 1 1, 92, 13 new x0..127 y0..295 as 1 1 0, 92, 12,
      wait, 02, wait, 07 A5]
