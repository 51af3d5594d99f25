driver: Waveshare e-Paper 86aa993, EPD_2in9bc.c
author: Waveshare
panels: { gdew029z10: second_opinion, waveshare-2in9-c: proof }
differences:
  panel_setting: Waveshare's 8F names a size that the resolution overrides. GxEPD2 sends 0F and an undocumented 0D.
  vcom: Waveshare sends 0A, and GxEPD2 none.
  data_interval: GxEPD2 sends F7 before it powers off, and Waveshare does not.
updates:
  - mode: full
    keeps_power: true
    traffic:
      refresh: [00 8F, 06 17 17 17, 12, 50 77, 61 80 01 28, 82 0A]
      planes: { 10: { black: 0, white: 1, accent: 1 }, 13: { black: 1, white: 1, accent: 0 } }
      power_off: [02]
      sleep: [07 A5]
