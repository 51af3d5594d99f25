driver: Waveshare e-Paper 86aa993, EPD_4in0e.c
author: Waveshare
panels: { waveshare-4in0-e: proof }
updates:
  - mode: full
    powers_on_first: false
    traffic:
      refresh: [00 5F 69, 01 3F, 03 00 54 00 44, 05 40 1F 1F 2C, 06 6F 1F 17 27, 08 6F 1F 1F 22, 12 00, 30 08, 50 3F,
        60 02 00, 61 01 90 02 58, 84 01, AA 49 55 20 08 09 18, E3 2F]
      planes: { 10: { black: 0, white: 1, red: 3, yellow: 2, blue: 5, green: 6 } }
      power_off: [02 00]
      sleep: [07 A5]
