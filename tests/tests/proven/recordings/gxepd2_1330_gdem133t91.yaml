driver: GxEPD2 1.6.9, GxEPD2_1330_GDEM133T91
author: Jean-Marc Zingg
panels: { gdem133t91: proof }
updates:
  - mode: full
    traffic:
      refresh: [01 A7 02 00, 0C AE C7 C3 C0 80, 11 03, 18 80, 20, 22 F7, 3C 01, 44 00 00 BF 03, 45 00 00 A7 02,
        4E 00 00, 4F 00 00]
      planes: { 24: { black: 0, white: 1 }, 26: { black: 0, white: 1 } }
      sleep: [10 03]
  - mode: partial
    window: { x: 16, y: 11, width: 40, height: 21 }
    keeps_power: true
    traffic:
      refresh: [01 A7 02 00, 0C AE C7 C3 C0 80, 11 03, 18 80, 20, 22 FC, 3C 01, 44 10 00 37 00, 45 0B 00 1F 00,
        4E 10 00, 4F 0B 00]
      planes: { 24: { black: 0, white: 1 }, 26: { black: 0, white: 1 } }
      power_off: [22 83, 20]
      sleep: [10 03]
