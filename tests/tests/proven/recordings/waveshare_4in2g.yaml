driver: Waveshare e-Paper 86aa993, EPD_4in2g.c
author: Waveshare
panels: { waveshare-4in2-g: proof }
updates:
  - mode: full
    powers_on_first: true
    traffic:
      refresh: [00 0F 29, 06 0D 12 24 25 12 29 10, 12 00, 30 08, 4D 78, 50 37, 61 01 90 01 2C, AE CF, B0 13, BD 07,
        BE FE, E9 01]
      planes: { 10: { black: 0, white: 1, red: 3, yellow: 2 } }
      power_off: [02 00]
      sleep: [07 A5]
