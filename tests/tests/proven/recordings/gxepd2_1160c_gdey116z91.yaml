driver: GxEPD2 1.6.9, GxEPD2_1160c_GDEY116Z91
author: Jean-Marc Zingg
panels: { gdey116z91: proof }
updates:
  - mode: full
    traffic:
      refresh: [11 03, 20, 22 F7, 3C 01, 44 00 00 BF 03, 45 00 00 7F 02, 4E 00 00, 4F 00 00]
      planes: { 24: { black: 0, white: 1, accent: 1 }, 26: { black: 0, white: 0, accent: 1 } }
      sleep: [10 11]
