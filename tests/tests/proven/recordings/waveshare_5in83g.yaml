driver: Waveshare e-Paper 86aa993, EPD_5in83g.c
author: Waveshare
panels: { waveshare-5in83-g: proof }
updates:
  - mode: full
    powers_on_first: true
    traffic:
      refresh: [00 2F 29, 12 00, 30 08, 4D 78, 50 37, 61 02 88 01 E0, 65 00 10 00 00, E3 88, E9 01]
      planes: { 10: { black: 0, white: 1, red: 3, yellow: 2 } }
      power_off: [02 00]
      sleep: [07 A5]
  - mode: fast
    powers_on_first: true
    traffic:
      refresh: [00 2F 29, 12 00, 4D 78, 50 37, 61 02 88 01 E0, 65 00 10 00 00, E0 02, E3 88, E6 68, E9 01]
      planes: { 10: { black: 0, white: 1, red: 3, yellow: 2 } }
      power_off: [02 00]
      sleep: [07 A5]
