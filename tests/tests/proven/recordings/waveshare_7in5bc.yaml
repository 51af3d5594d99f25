driver: Waveshare e-Paper 86aa993, EPD_7in5bc.c
author: Waveshare
panels: { waveshare-7in5-b: proof, waveshare-7in5-c: proof }
chip_select: each-byte
runs:
  - mode: full
    inks: [black, white, accent]
    traffic: [
      200 ms, reset 2 ms, 200 ms, 01 37 00, 00 CF 08, 30 3A, 82 28, 06 C7 CC 15, 50 77, 60 22, 65 00, 61 02 80 01 80,
      E5 03, 10 new x0..639 y0..383 as 0000 0011 0100, 04, 71, wait,
      12, 100 ms, 71, wait, 02, 71, wait, 07 A5]
