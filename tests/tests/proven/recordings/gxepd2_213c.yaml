driver: GxEPD2 1.6.9, GxEPD2_213c
author: Jean-Marc Zingg
panels: { gdew0213z16: proof }
updates:
  - mode: full
    traffic:
      refresh: [00 8F, 06 17 17 17, 12, 50 77, 61 68 00 D4, 90 00 67 00 00 00 D3 01]
      planes: { 10: { black: 0, white: 1, accent: 1 }, 13: { black: 1, white: 1, accent: 0 } }
      power_off: [02]
      sleep: [07 A5]
