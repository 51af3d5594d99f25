driver: Waveshare e-Paper 86aa993, EPD_2in13bc.c
author: Waveshare
panels: { gdew0213z16: second_opinion, waveshare-2in13-c: proof }
chip_select: each-byte
differences:
  data_interval: With GxEPD2's 77 VCOM leads the data by 10 lines, and with Waveshare's 70 by 17.
runs:
  - mode: full
    inks: [black, white, accent]
    traffic: [
      200 ms, reset 2 ms, 200 ms, 06 17 17 17, 04, wait,
      00 8F, 50 70, 61 68 00 D4, 10 new x0..103 y0..211 as 0 1 1, 92, 13 new x0..103 y0..211 as 1 1 0, 92, 12, 10 ms,
      wait, 02, wait, 07 A5]
