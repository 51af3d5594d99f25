driver: Waveshare e-Paper 86aa993, EPD_2in15b.c
author: Waveshare
panels: { waveshare-2in15-b: proof }
updates:
  - mode: full
    traffic:
      refresh: [11 03, 20, 3C 05, 44 00 13, 45 00 00 27 01, 4E 00, 4F 00 00]
      planes: { 24: { black: 0, white: 1, accent: 1 }, 26: { black: 0, white: 0, accent: 1 } }
      sleep: [10 01]
