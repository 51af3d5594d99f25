# As with the 7.5 inch HD, the simulator does not give the picture for this traffic.
driver: Waveshare e-Paper 86aa993, EPD_7in5b_HD.c
author: Waveshare
panels: { gdeh075z90: second_opinion }
chip_select: each-byte
runs:
  - mode: full
    inks: [black, white, accent]
    traffic: [
      200 ms, reset 2 ms, 200 ms, 12, wait, 200 ms, 46 F7, wait,
      200 ms, 47 F7, wait, 200 ms, 0C AE C7 C3 C0 40, 01 AF 02 01, 11 01, 44 00 00 6F 03, 45 AF 02 00 00, 3C 01, 18 80,
      22 B1, 20, wait, 200 ms, 4E 00 00, 4F AF 02, 4F AF 02, 24 new x0..879 y0..527 as 0 1 1,
      26 new x0..879 y0..527 as 0 0 1, 22 C7, 20, 200 ms, wait,
      200 ms, 10 01]
