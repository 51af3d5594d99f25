driver: GxEPD2 1.6.9, GxEPD2_290_I6FD
author: Jean-Marc Zingg
panels: { gdew029i6fd: proof }
updates:
  - mode: full
    traffic:
      refresh: [00 1F, 12, 50 97, 61 80 01 28, 82 08, 90 00 7F 00 00 01 27 01]
      planes: { 10: { black: 0, white: 1 }, 13: { black: 0, white: 1 } }
      power_off: [02]
      sleep: [07 A5]
