driver: Waveshare e-Paper 86aa993, EPD_5in83.c
author: Waveshare
panels: { gdew0583t7: second_opinion }
differences:
  frame_rate: We send GxEPD2's 3A, and Waveshare sends 3C.
  vcom: We send GxEPD2's 28, and Waveshare sends 1E.
updates:
  - mode: full
    powers_on_first: true
    traffic:
      refresh: [00 CF 08, 01 37 00, 06 C7 CC 28, 12, 30 3C, 41 00, 50 77, 60 22, 61 02 58 01 C0, 82 1E, E5 03]
      planes: { 10: { black: 0, white: 3 } }
      power_off: [02]
      sleep: [07 A5]
