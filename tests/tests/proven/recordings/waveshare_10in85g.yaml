driver: Waveshare e-Paper 86aa993, EPD_10in85g.c
author: Waveshare
panels: { waveshare-10in85-g: proof }
updates:
  - mode: full
    chip: first
    keeps_power: true
    powers_on_first: true
    traffic:
      refresh: [00 2F 29, 06 0D 12 30 20 19 3D 0C, 12 00, 4D 78, 50 37, 61 02 A8 01 E0, 65 00 00 00 00, E0 01, E3 08, E5
        08, E9 01]
      planes: { 10: { black: 0, white: 1, yellow: 2, red: 3 } }
      power_off: [02 00]
      sleep: [07 A5]
  - mode: full
    chip: second
    keeps_power: true
    powers_on_first: true
    traffic:
      refresh: [00 2F 29, 06 0D 12 30 20 19 3D 0C, 12 00, 4D 78, 50 37, 61 02 A8 01 E0, 65 00 00 00 00, E0 01, E3 08, E5
        08, E9 01]
      planes: { 10: { black: 0, white: 1, yellow: 2, red: 3 } }
      power_off: [02 00]
      sleep: [07 A5]
