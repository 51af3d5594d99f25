driver: Waveshare e-Paper 86aa993, EPD_13in3b.c
author: Waveshare
panels: { gdem133z91: same_glass }
updates:
  - mode: full
    traffic:
      refresh: [01 A7 02 00, 0C AE C7 C3 C0 80, 11 03, 18 80, 20, 22 F7, 3C 01, 44 00 00 BF 03, 45 00 00 A7 02,
        4E 00 00, 4F 00 00]
      planes: { 24: { black: 0, white: 1, accent: 1 }, 26: { black: 0, white: 0, accent: 1 } }
      sleep: [10 03]
  - mode: partial
    window: { x: 16, y: 11, width: 40, height: 21 }
    traffic:
      refresh: [01 A7 02 00, 0C AE C7 C3 C0 80, 11 03, 18 80, 20, 22 FF, 3C 80, 44 10 00 37 00, 45 0B 00 1F 00,
        4E 10 00, 4F 0B 00]
      planes: { 24: { black: 0, white: 1 } }
      sleep: [10 03]
