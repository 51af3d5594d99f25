driver: Waveshare e-Paper 86aa993, EPD_1in54c.c
author: Waveshare
panels: { waveshare-1in54-c: proof }
updates:
  - mode: full
    keeps_power: true
    traffic:
      refresh: [00 0F 0D, 06 17 17 17, 12, 50 77, 61 98 00 98]
      planes: { 10: { black: 0, white: 1, accent: 1 }, 13: { black: 1, white: 1, accent: 0 } }
      power_off: [02]
      sleep: [07 A5]
