driver: Waveshare e-Paper 86aa993, EPD_7in5h.c
author: Waveshare
panels: { gdem075f52: second_opinion }
updates:
  - mode: full
    powers_on_first: true
    traffic:
      refresh: [00 0F 29, 06 0F 8B 93 A1, 12 00, 30 08, 41 00, 50 37, 60 02 02, 61 03 20 01 E0,
        62 98 98 98 75 CA B2 98 7E, 65 00 00 00 00, E3 00, E7 1C, E9 01]
      planes: { 10: { black: 0, white: 1, red: 3, yellow: 2 } }
      power_off: [02 00]
      sleep: [07 A5]
