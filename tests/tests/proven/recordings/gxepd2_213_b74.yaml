driver: GxEPD2 1.6.9, GxEPD2_213_B74
author: Jean-Marc Zingg
panels: { gdem0213b74: proof }
updates:
  - mode: full
    traffic:
      refresh: [01 F9 00 00, 11 03, 18 80, 20, 21 00 80, 22 F7, 3C 05, 44 00 0F, 45 00 00 F9 00, 4E 00, 4F 00 00]
      planes: { 24: { black: 0, white: 1 }, 26: { black: 0, white: 1 } }
      sleep: [10 01]
  - mode: partial
    window: { x: 16, y: 11, width: 40, height: 21 }
    keeps_power: true
    traffic:
      refresh: [01 F9 00 00, 11 03, 18 80, 20, 21 00 80, 22 FC, 3C 05, 44 02 06, 45 0B 00 1F 00, 4E 02, 4F 0B 00]
      planes: { 24: { black: 0, white: 1 }, 26: { black: 0, white: 1 } }
      power_off: [22 83, 20]
      sleep: [10 01]
