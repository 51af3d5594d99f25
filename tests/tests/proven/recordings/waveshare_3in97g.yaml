driver: Waveshare e-Paper 86aa993, EPD_3in97g.c
author: Waveshare
panels: { gdem0397f81: second_opinion }
updates:
  - mode: full
    powers_on_first: true
    traffic:
      refresh: [00 2B 29, 06 0F 8B 93 C1, 12 00, 30 08, 50 37, 61 03 20 02 A8, 62 76 76 76 5A 9D 8A 76 62,
        65 00 00 00 00, E0 10, E7 A4, E9 01]
      planes: { 10: { black: 0, white: 1, red: 3, yellow: 2 } }
      power_off: [02 00]
      sleep: [07 A5]
  - mode: fast
    powers_on_first: true
    traffic:
      refresh: [00 2B 29, 06 0F 8B 93 C1, 12 00, 30 08, 50 37, 61 03 20 02 A8, 62 76 76 76 5A 9D 8A 76 62,
        65 00 00 00 00, A5 00, E0 12, E6 5C, E7 A4, E9 01, EF 00, F6 20]
      planes: { 10: { black: 0, white: 1, red: 3, yellow: 2 } }
      power_off: [02 00]
      sleep: [07 A5]
