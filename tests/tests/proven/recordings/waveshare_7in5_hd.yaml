driver: Waveshare e-Paper 86aa993, EPD_7in5_HD.c
author: Waveshare
panels: { waveshare-7in5-hd: proof }
updates:
  - mode: full
    traffic:
      refresh: [01 AF 02 01, 0C AE C7 C3 C0 40, 11 01, 18 80, 20, 22 F7, 3C 05, 44 00 00 6F 03, 45 FF 03 00 00,
        4E 00 00, 4F 00 00]
      planes: { 24: { black: 0, white: 1 }, 26: { black: 1, white: 1 } }
      sleep: [10 01]
