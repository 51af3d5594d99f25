driver: Waveshare e-Paper 86aa993, EPD_7in5bc.c
author: Waveshare
panels: { gdew075z09: second_opinion, waveshare-7in5-c: proof }
differences:
  power_on: We power on before the pixels, as GxEPD2 does, and Waveshare after them.
  booster: We send GxEPD2's 28 as the last byte, and Waveshare sends 15.
  frame_rate: We send GxEPD2's 3C, and Waveshare sends 3A.
  vcom: We send GxEPD2's 1E, and Waveshare sends 28.
updates:
  - mode: full
    powers_on_first: false
    traffic:
      refresh: [00 CF 08, 01 37 00, 06 C7 CC 15, 12, 30 3A, 50 77, 60 22, 61 02 80 01 80, 65 00, 82 28, E5 03]
      planes: { 10: { black: 0, white: 3, accent: 4 } }
      power_off: [02]
      sleep: [07 A5]
