driver: Waveshare e-Paper 86aa993, EPD_2in36g.c
author: Waveshare
panels: { waveshare-2in36-g: proof }
updates:
  - mode: full
    powers_on_first: true
    traffic:
      refresh: [00 4F 69, 03 00, 06 CF DE 0F, 12 01, 41 00, 50 30, 60 0C 05, 61 A8 01 28, 66 49 55 13 5D, 68 00,
        84 01, B0 03, F0 F6 0D 00 00 00]
      planes: { 10: { black: 0, white: 1, red: 3, yellow: 2 } }
      power_off: [02 00]
      sleep: [07 A5]
