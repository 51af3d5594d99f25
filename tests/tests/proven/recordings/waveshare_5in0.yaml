driver: Waveshare e-Paper 86aa993, EPD_5in0.c
author: Waveshare
panels: { waveshare-5in0: proof }
updates:
  - mode: full
    traffic:
      refresh: [01 27 02 02, 0C AE C7 C3 C0 80, 11 01, 18 80, 20, 22 F7, 3C 01, 44 00 00 BF 03, 45 27 02 00 00,
        4E 00 00, 4F 00 00]
      planes: { 24: { black: 0, white: 1 } }
      sleep: [10 01]
  - mode: partial
    window: { x: 16, y: 11, width: 40, height: 21 }
    traffic:
      refresh: [18 80, 20, 22 FF, 3C 80, 44 10 00 30 00, 45 1F 00 0B 00, 4E 10 00, 4F 0B 00]
      planes: { 24: { black: 0, white: 1 } }
      sleep: [10 01]
