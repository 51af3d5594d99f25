driver: Waveshare e-Paper 86aa993, EPD_7in5.c
author: Waveshare
panels: { gdew075t8: second_opinion }
chip_select: each-byte
runs:
  - mode: full
    inks: [black, white]
    traffic: [
      200 ms, reset 2 ms, 200 ms, 01 37 00, 00 CF 08, 06 C7 CC 28, 04, wait,
      30 3C, 41 00, 50 77, 60 22, 61 02 80 01 80, 82 1E, E5 03, 10 new x0..639 y0..383 as 0000 0011, 12, 100 ms, wait,
      02, wait, 07 A5]
