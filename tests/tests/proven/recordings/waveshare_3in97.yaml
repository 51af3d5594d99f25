driver: Waveshare e-Paper 86aa993, EPD_3in97.c
author: Waveshare
panels: { gdem0397t81: same_glass }
updates:
  - mode: gray
    traffic:
      refresh: [01 DF 01 02, 0C AE C7 C3 C0 80, 11 01, 18 80, 1A 5A, 20, 22 D7, 3C 01, 44 00 00 1F 03, 45 DF 01 00 00,
        4E 00 00, 4F 00 00]
      planes: { 24: { black: 1, dark: 0, light: 1, white: 0 }, 26: { black: 1, dark: 1, light: 0, white: 0 } }
      sleep: [10 01]
