driver: Waveshare e-Paper 86aa993, EPD_7in3g.c
author: Waveshare
panels: { waveshare-7in3-g: proof }
updates:
  - mode: full
    powers_on_first: true
    traffic:
      refresh: [00 4F 69, 01 3F, 03 00 54 00 44, 05 40 1F 1F 2C, 06 6F 1F 14 14, 08 6F 1F 1F 22, 12 00, 30 08, 50 3F,
        60 02 00, 61 03 20 01 E0, 84 01, AA 49 55 20 08 09 18, E3 2F]
      planes: { 10: { black: 0, white: 1, red: 3, yellow: 2 } }
      power_off: [02 00]
      sleep: [07 A5]
