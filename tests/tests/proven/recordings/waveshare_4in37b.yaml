driver: Waveshare e-Paper 86aa993, EPD_4in37b.c
author: Waveshare
panels: { waveshare-4in37-b: proof }
updates:
  - mode: full
    keeps_power: true
    traffic:
      refresh: [00 0F, 12]
      planes: { 10: { black: 0, white: 1, accent: 1 }, 13: { black: 0, white: 0, accent: 1 } }
      power_off: [02]
      sleep: [07 A5]
