# It sets no polarity, and by the datasheet's default the simulator shows red wherever there should be none.
driver: Waveshare e-Paper 86aa993, EPD_4in2bc.c
author: Waveshare
panels: { gdew042z15: second_opinion }
chip_select: each-byte
runs:
  - mode: full
    inks: [black, white, accent]
    traffic: [
      200 ms, reset 2 ms, 200 ms, 06 17 17 17, 04, wait,
      00 0F, 10 new x0..399 y0..299 as 0 1 1, 13 new x0..399 y0..299 as 1 1 0, 12, 100 ms, wait,
      02, wait, 07 A5]
