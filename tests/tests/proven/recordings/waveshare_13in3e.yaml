driver: Waveshare e-Paper 86aa993, EPD_13in3e.c
author: Waveshare
panels: { waveshare-13in3-e: proof }
updates:
  - mode: full
    chip: first
    powers_on_first: false
    traffic:
      refresh: [00 DF 69, 01 0F 00 28 2C 28 38, 05 E8 28, 06 E8 28, 12 00, 50 F7, 60 03 03, 61 04 B0 03 20, 74 C0 1C 1C
        CC CC CC 15 15 55, 86 10, B0 01, B1 02, B6 07, B7 01, E0 01, E3 22, F0 49 55 13 5D 05 10]
      planes: { 10: { black: 0, white: 1, red: 3, yellow: 2, blue: 5, green: 6 } }
      power_off: [02 00]
      sleep: [07 A5]
  - mode: full
    chip: second
    powers_on_first: false
    traffic:
      refresh: [00 DF 69, 12 00, 50 F7, 60 03 03, 61 04 B0 03 20, 86 10, E0 01, E3 22, F0 49 55 13 5D 05 10]
      planes: { 10: { black: 0, white: 1, red: 3, yellow: 2, blue: 5, green: 6 } }
      power_off: [02 00]
      sleep: [07 A5]
