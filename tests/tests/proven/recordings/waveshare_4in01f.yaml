driver: Waveshare e-Paper 86aa993, EPD_4in01f.c
author: Waveshare
panels: { waveshare-4in01-f: proof }
updates:
  - mode: full
    powers_on_first: false
    traffic:
      refresh: [00 2F 00, 01 37 00 05 05, 03 00, 06 C7 C7 1D, 12, 41 00, 50 37, 60 22, 61 02 80 01 90, E3 AA]
      planes: { 10: { black: 0, white: 1, green: 2, blue: 3, red: 4, yellow: 5, orange: 6 } }
      power_off: [02]
      sleep: [07 A5]
