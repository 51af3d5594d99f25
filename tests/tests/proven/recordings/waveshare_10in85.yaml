driver: Waveshare e-Paper 86aa993, EPD_10in85.c
author: Waveshare
panels: { gdem1085t51: same_glass }
updates:
  - mode: full
    chip: first
    keeps_power: true
    powers_on_first: true
    traffic:
      refresh: [00 9F 0D, 06 57 24 28 32 08 48, 12, 4D 55, 50 97, 60 31, 61 02 A8 01 E0, 62 00 00 00 00, A6 38, B4 5D,
        B6 80, B7 00, E0 01, E8 01, F7 02]
      planes: { 10: { black: 1, white: 1 }, 13: { black: 0, white: 1 } }
      power_off: [02]
      sleep: [07 A5]
  - mode: full
    chip: second
    keeps_power: true
    powers_on_first: true
    traffic:
      refresh: [00 9F 0D, 06 57 24 28 32 08 48, 12, 4D 55, 50 97, 60 31, 61 02 A8 01 E0, 62 00 00 00 00, A6 38, AE A0,
        B4 5D, B6 80, B7 00, E0 01, E8 01, F7 02]
      planes: { 10: { black: 1, white: 1 }, 13: { black: 0, white: 1 } }
      power_off: [02]
      sleep: [07 A5]
