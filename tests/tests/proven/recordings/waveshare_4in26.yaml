driver: Waveshare e-Paper 86aa993, EPD_4in26.c
author: Waveshare
panels: { gdeq0426t82: same_glass }
updates:
  - mode: gray
    traffic:
      refresh: [01 1F 03 02, 03 17, 04 41 A8 32, 0C AE C7 C3 C0 80, 11 01, 18 80, 20, 22 C7, 2C 30, 32 80 48 4A 22 00
        00 00 00 00 00 0A 48 68 00 00 00 00 00 00 00 88 48 60 00 00 00 00 00 00 00 A8 48 45 00 00 00 00 00 00 00 00 00
        00 00 00 00 00 00 00 00 07 1E 1C 02 00 05 01 05 01 02 08 01 01 04 04 00 02 00 02 01 00 00 00 00 00 00 00 00 00
        00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 01 22 22 22 22 22, 3C 01, 44 00 00 1F 03,
        45 DF 01 00 00, 4E 00 00, 4F 00 00]
      planes: { 24: { black: 1, dark: 0, light: 1, white: 0 }, 26: { black: 1, dark: 1, light: 0, white: 0 } }
      sleep: [10 03]
