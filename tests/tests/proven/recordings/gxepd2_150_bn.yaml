driver: GxEPD2 1.6.9, GxEPD2_150_BN
author: Jean-Marc Zingg
panels: { depg0150bn: proof }
updates:
  - mode: full
    traffic:
      refresh: [01 C7 00 00, 11 03, 18 80, 20, 22 F7, 3C 05, 44 00 18, 45 00 00 C7 00, 4E 00, 4F 00 00]
      planes: { 24: { black: 0, white: 1 }, 26: { black: 0, white: 1 } }
      sleep: [10 01]
