driver: Waveshare e-Paper 86aa993, EPD_5in84.c
author: Waveshare
panels: { waveshare-5in84: proof }
updates:
  - mode: full
    keeps_power: true
    traffic:
      refresh: [00 DF, 12, 61 03 00 01 00, F8 E8 88]
      planes: { 13: { black: 0, white: 1 } }
      power_off: [02]
      sleep: [07 A5]
