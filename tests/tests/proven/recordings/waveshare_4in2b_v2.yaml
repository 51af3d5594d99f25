# The driver asks the chip which it is (2F). The reply was 01.
driver: Waveshare e-Paper 86aa993, EPD_4in2b_V2.c
author: Waveshare
panels: { gdey042z98: second_opinion }
chip_select: each-byte
runs:
  - mode: full
    inks: [black, white, accent]
    traffic: [
      200 ms, reset 2 ms, 200 ms, 2F, 250 ms, reset 2 ms, 200 ms, wait,
      12, wait, 3C 05, 18 80, 11 03, 44 00 31, 45 00 00 2B 01, 4E 00, 4F 00 00, wait,
      24 new x0..399 y0..299 as 0 1 1, 26 new x0..399 y0..299 as 0 0 1, 22 F7, 20, wait,
      10 03]
