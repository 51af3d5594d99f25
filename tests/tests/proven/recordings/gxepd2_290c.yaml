driver: GxEPD2 1.6.9, GxEPD2_290c
author: Jean-Marc Zingg
panels: { gdew029z10: proof }
updates:
  - mode: full
    traffic:
      refresh: [00 0F 0D, 06 17 17 17, 12, 50 F7, 61 80 01 28, 90 00 7F 00 00 01 27 01]
      planes: { 10: { black: 0, white: 1, accent: 1 }, 13: { black: 1, white: 1, accent: 0 } }
      power_off: [50 F7, 02]
      sleep: [07 A5]
