driver: GxEPD2 1.6.9, GxEPD2_579c_GDEY0579Z93
author: Jean-Marc Zingg
panels: { gdey0579z93: proof }
updates:
  - mode: full
    chip: first
    traffic:
      refresh: [11 02, 18 80, 1A 64 00, 20, 22 F7, 44 31 00, 45 88 00 0F 01, 4E 31, 4F 88 00]
      planes: { 24: { black: 0, white: 1, accent: 1 }, 26: { black: 0, white: 0, accent: 1 } }
      sleep: [10 11]
  - mode: full
    chip: second
    traffic:
      refresh: [11 03, 18 80, 1A 64 00, 20, 22 F7, 44 00 31, 45 88 00 0F 01, 4E 00, 4F 88 00]
      planes: { 24: { black: 0, white: 1, accent: 1 }, 26: { black: 0, white: 0, accent: 1 } }
      sleep: [10 11]
