driver: Waveshare e-Paper 86aa993, EPD_7in3f.c
author: Waveshare
panels: { waveshare-7in3-f: proof }
updates:
  - mode: full
    powers_on_first: false
    traffic:
      refresh: [00 5F 69, 01 3F 00 32 2A 0E 2A, 03 00 54 00 44, 05 40 1F 1F 2C, 06 6F 1F 1F 22, 08 6F 1F 1F 22, 12 00,
        13 00 04, 30 3C, 41 00, 50 3F, 60 02 00, 61 03 20 01 E0, 82 1E, 84 00, 86 00, AA 49 55 20 08 09 18, E0 00,
        E3 2F, E6 00]
      planes: { 10: { black: 0, white: 1, green: 2, blue: 3, red: 4, yellow: 5, orange: 6 } }
      power_off: [02 00]
      sleep: [07 A5]
