driver: Waveshare e-Paper 86aa993, EPD_2in9b_V4.c
author: Waveshare
panels: { waveshare-2in9-b-v4: proof }
updates:
  - mode: full
    traffic:
      refresh: [01 27 01 00, 11 03, 18 80, 20, 21 00 80, 22 F7, 3C 05, 44 00 0F, 45 00 00 27 01, 4E 00, 4F 00 00]
      planes: { 24: { black: 0, white: 1, accent: 1 }, 26: { black: 0, white: 0, accent: 1 } }
      sleep: [10 01]
  - mode: fast
    traffic:
      refresh: [01 27 01 00, 11 03, 18 80, 1A 5A 00, 20, 22 C7, 44 00 0F, 45 00 00 27 01, 4E 00, 4F 00 00]
      planes: { 24: { black: 0, white: 1, accent: 1 }, 26: { black: 0, white: 0, accent: 1 } }
      sleep: [10 01]
  - mode: partial
    window: { x: 16, y: 11, width: 40, height: 21 }
    keeps_power: true
    traffic:
      refresh: [01 27 01 00, 11 03, 18 80, 20, 21 00 80, 22 1C, 3C 05, 44 02 06, 45 0B 00 1F 00, 4E 02, 4F 0B 00]
      planes: { 24: { black: 0, white: 1 } }
      sleep: [10 01]
