driver: Waveshare e-Paper 86aa993, EPD_2in7b_V2.c
author: Waveshare
panels: { waveshare-2in7-b-v2: proof }
updates:
  - mode: full
    traffic:
      refresh: [00 27 01 00, 11 03, 20, 44 00 15, 45 00 00 07 01, 4E 00, 4F 00 00]
      planes: { 24: { black: 0, white: 1, accent: 1 }, 26: { black: 0, white: 0, accent: 1 } }
      sleep: [10 01]
