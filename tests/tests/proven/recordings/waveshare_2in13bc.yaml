driver: Waveshare e-Paper 86aa993, EPD_2in13bc.c
author: Waveshare
panels: { gdew0213z16: second_opinion, waveshare-2in13-c: proof }
differences:
  data_interval: With GxEPD2's 77 VCOM leads the data by 10 lines, and with Waveshare's 70 by 17.
updates:
  - mode: full
    keeps_power: true
    traffic:
      refresh: [00 8F, 06 17 17 17, 12, 50 70, 61 68 00 D4]
      planes: { 10: { black: 0, white: 1, accent: 1 }, 13: { black: 1, white: 1, accent: 0 } }
      power_off: [02]
      sleep: [07 A5]
