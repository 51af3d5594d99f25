driver: Waveshare e-Paper 86aa993, EPD_7in5.c
author: Waveshare
panels: { gdew075t8: second_opinion }
updates:
  - mode: full
    powers_on_first: true
    traffic:
      refresh: [00 CF 08, 01 37 00, 06 C7 CC 28, 12, 30 3C, 41 00, 50 77, 60 22, 61 02 80 01 80, 82 1E, E5 03]
      planes: { 10: { black: 0, white: 3 } }
      power_off: [02]
      sleep: [07 A5]
