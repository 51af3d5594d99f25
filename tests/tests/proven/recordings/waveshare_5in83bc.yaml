driver: Waveshare e-Paper 86aa993, EPD_5in83bc.c
author: Waveshare
panels: { waveshare-5in83-b: proof, waveshare-5in83-c: proof }
chip_select: each-byte
runs:
  - mode: full
    inks: [black, white, accent]
    traffic: [
      200 ms, reset 2 ms, 200 ms, 01 37 00, 00 CF 08, 30 3A, 82 28, 06 C7 CC 15, 50 77, 60 22, 65 00, 61 02 58 01 C0,
      E5 03, 10 new x0..599 y0..447 as 0000 0011 0100, 04, 71, wait,
      12, 100 ms, 71, wait, 02, 71, wait, 07 A5]
