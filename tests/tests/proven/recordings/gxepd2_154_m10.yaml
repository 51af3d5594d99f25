driver: GxEPD2 1.6.9, GxEPD2_154_M10
author: Jean-Marc Zingg
panels: { gdew0154m10: proof }
updates:
  - mode: full
    traffic:
      refresh: [00 1F, 01 03 00 21 21 03, 12, 50 97, 61 98 00 98, 82 12, 90 00 97 00 00 00 97 01]
      planes: { 10: { black: 1, white: 1 }, 13: { black: 0, white: 1 } }
      power_off: [02]
      sleep: [07 A5]
