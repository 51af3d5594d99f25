driver: Waveshare e-Paper 86aa993, EPD_2in15g.c
author: Waveshare
panels: { waveshare-2in15-g: proof }
updates:
  - mode: full
    powers_on_first: true
    traffic:
      refresh: [00 0F 29, 01 07 00, 03 10 54 44, 06 0F 0A 2F 25 22 2E 21, 12 00, 30 02, 41 00, 4D 78, 50 37, 60 02 02,
        61 00 A0 01 28, 65 00 00 00 00, B4 D0, B5 03, E0 00, E3 22, E7 1C, E9 01]
      planes: { 10: { black: 0, white: 1, red: 3, yellow: 2 } }
      power_off: [02 00]
      sleep: [07 A5]
