driver: GxEPD2 1.6.9, GxEPD2_260_M01
author: Jean-Marc Zingg
panels: { gdew026m01: proof }
updates:
  - mode: full
    traffic:
      refresh: [00 1F, 01 03 00 2B 2B, 06 17 17 1F, 12, 30 3C, 50 97, 61 98 01 28, 82 12, 90 00 97 00 00 01 27 01]
      planes: { 10: { black: 1, white: 1 }, 13: { black: 0, white: 1 } }
      power_off: [02]
      sleep: [07 A5]
