driver: Waveshare e-Paper 86aa993, EPD_3in52b.c
author: Waveshare
panels: { waveshare-3in52-b: proof }
updates:
  - mode: full
    keeps_power: true
    traffic:
      refresh: [00 03 0D, 06 2F 2F 2E, 12, 61 F0 01 68]
      planes: { 10: { black: 1, white: 0, accent: 0 }, 13: { black: 0, white: 0, accent: 1 } }
      sleep: [07 A5]
