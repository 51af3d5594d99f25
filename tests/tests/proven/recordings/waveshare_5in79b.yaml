driver: Waveshare e-Paper 86aa993, EPD_5in79b.c
author: Waveshare
panels: { gdey0579z93: same_glass }
updates:
  - mode: full
    chip: first
    traffic:
      refresh: [11 01, 20, 22 F7, 44 00 31, 45 0F 01 00 00, 4E 00, 4F 0F 01]
      planes: { 24: { black: 0, white: 1, accent: 1 }, 26: { black: 0, white: 0, accent: 1 } }
      sleep: [10 03]
  - mode: full
    chip: second
    traffic:
      refresh: [11 00, 20, 22 F7, 44 31 00, 45 0F 01 00 00, 4E 31, 4F 0F 01]
      planes: { 24: { black: 0, white: 1, accent: 1 }, 26: { black: 0, white: 0, accent: 1 } }
      sleep: [10 03]
