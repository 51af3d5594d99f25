driver: Waveshare e-Paper 86aa993, EPD_5in83.c
author: Waveshare
panels: { waveshare-5in83: proof }
chip_select: each-byte
runs:
  - mode: full
    inks: [black, white]
    traffic: [
      200 ms, reset 2 ms, 200 ms, 01 37 00, 00 CF 08, 06 C7 CC 28, 04, wait,
      30 3C, 41 00, 50 77, 60 22, 61 02 58 01 C0, 82 1E, E5 03, 10 new x0..599 y0..447 as 0000 0011, 12, 100 ms, wait,
      02, wait, 07 A5]
