driver: GxEPD2 1.6.9, GxEPD2_1160_T91
author: Jean-Marc Zingg
panels: { gdeh116t91: proof }
updates:
  - mode: full
    keeps_power: true
    traffic:
      refresh: [01 7F 02 00, 0C AE C7 C3 C0 40, 11 03, 18 80, 20, 22 F4, 3C 01, 44 00 00 BF 03, 45 00 00 7F 02,
        4E 00 00, 4F 00 00]
      planes: { 24: { black: 0, white: 1 }, 26: { black: 0, white: 1 } }
      power_off: [22 83, 20]
      sleep: [10 03]
