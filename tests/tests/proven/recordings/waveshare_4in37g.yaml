driver: Waveshare e-Paper 86aa993, EPD_4in37g.c
author: Waveshare
panels: { waveshare-4in37-g: second_opinion }
chip_select: each-byte
differences:
  data_interval: We send GxEPD2's 37, and Waveshare sends 3F.
runs:
  - mode: full
    inks: [black, white, yellow, red]
    traffic: [
      20 ms, reset 2 ms, 20 ms, AA 49 55 20 08 09 18, 01 3F, 00 4F 69, 05 40 1F 1F 2C, 08 6F 1F 1F 22, 06 6F 1F 17 17,
      03 00 54 00 44, 50 3F, 60 02 00, 30 08, 61 02 00 01 70, E3 2F, 84 01, 04, wait,
      10 new x0..511 y0..367 as 00 01 10 11, 12 00, wait,
      02 00, wait, 02 00, 07 A5]
