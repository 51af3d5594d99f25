driver: GxEPD2 1.6.9, GxEPD2_290_C90c
author: Jean-Marc Zingg
panels: { gdem029c90: proof, weact-29-bwr: same_glass }
updates:
  - mode: full
    traffic:
      refresh: [01 27 01 00, 11 03, 18 80, 20, 21 00 80, 22 F7, 3C 05, 44 00 0F, 45 00 00 27 01, 4E 00, 4F 00 00]
      planes: { 24: { black: 0, white: 1, accent: 1 }, 26: { black: 0, white: 0, accent: 1 } }
      sleep: [10 01]
