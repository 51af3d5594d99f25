# The driver asks the chip which it is (2F). The reply was 00.
driver: Waveshare e-Paper 86aa993, EPD_4in2b_V2_old.c
author: Waveshare
panels: { gdeq042z21: second_opinion }
chip_select: each-byte
runs:
  - mode: full
    inks: [black, white, accent]
    traffic: [
      200 ms, reset 2 ms, 200 ms, 2F, 250 ms, reset 2 ms, 200 ms, 71, 20 ms, wait,
      20 ms, 04, 71, 20 ms, wait, 20 ms, 00 0F, 10 new x0..399 y0..299 as 0 1 1, 13 new x0..399 y0..299 as 1 1 0, 12,
      100 ms, 71, 20 ms, wait, 20 ms, 50 F7, 02, 71, 20 ms, wait,
      20 ms, 07 A5]
