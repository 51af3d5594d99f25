driver: GxEPD2 1.6.9, GxEPD2_371
author: Jean-Marc Zingg
panels: { gdew0371w7: proof }
updates:
  - mode: full
    traffic:
      refresh: [00 1F, 01 07 07 3F 3F, 06 17 17 1D, 12, 50 29 07, 61 F0 01 A0, 82 1C, 90 00 EF 00 00 01 9F 01]
      planes: { 10: { black: 1, white: 1 }, 13: { black: 0, white: 1 } }
      power_off: [03 30, 02]
      sleep: [07 A5]
