driver: Waveshare e-Paper 86aa993, EPD_5in83_V2.c
author: Waveshare
panels: { gdeq0583t31: same_glass }
updates:
  - mode: gray
    keeps_power: true
    traffic:
      refresh: [00 1F, 06 27 27 18 17, 12, 50 21 07, E0 02, E5 5F]
      planes: { 10: { black: 0, dark: 1, light: 0, white: 1 }, 13: { black: 0, dark: 0, light: 1, white: 1 } }
      power_off: [50 F7, 02]
      sleep: [07 A5]
