driver: GxEPD2 1.6.9, GxEPD2_1085_GDEM1085T51
author: Jean-Marc Zingg
panels: { gdem1085t51: proof }
updates:
  - mode: full
    chip: first
    keeps_power: true
    traffic:
      refresh: [00 9F 0D, 06 57 24 28 32 08 48, 12, 4D 55, 50 97, 60 31, 61 02 A8 01 E0, 62 00 00 00 00, 90 00 00 02 A7
        00 00 01 DF 01, A6 38, B4 5D, B6 80, B7 00, E0 01, E8 01, F7 02]
      planes: { 13: { black: 0, white: 1 } }
      power_off: [02]
      sleep: [07 A5]
  - mode: full
    chip: second
    keeps_power: true
    traffic:
      refresh: [00 9F 0D, 06 57 24 28 32 08 48, 12, 4D 55, 50 97, 60 31, 61 02 A8 01 E0, 62 00 00 00 00, 90 00 00 02 A7
        00 00 01 DF 01, A6 38, AE A0, B4 5D, B6 80, B7 00, E0 01, E8 01, F7 02]
      planes: { 13: { black: 0, white: 1 } }
      power_off: [02]
      sleep: []
  - mode: partial
    chip: first
    window: { x: 0, y: 11, width: 680, height: 21 }
    keeps_power: true
    traffic:
      refresh: [00 9F 0D, 06 57 24 28 32 08 48, 12, 4D 55, 50 97, 60 31, 61 02 A8 01 E0, 62 00 00 00 00, 90 00 00 02 A7
        00 00 01 DF 01, A6 38, B4 5D, B6 80, B7 00, E0 03, E5 64, F7 02]
      planes: { 13: { black: 0, white: 1 } }
      power_off: [02]
      sleep: [07 A5]
  - mode: partial
    chip: second
    window: { x: 0, y: 11, width: 680, height: 21 }
    keeps_power: true
    traffic:
      refresh: [00 9F 0D, 06 57 24 28 32 08 48, 12, 4D 55, 50 97, 60 31, 61 02 A8 01 E0, 62 00 00 00 00, 90 00 00 02 A7
        00 00 01 DF 01, A6 38, AE A0, B4 5D, B6 80, B7 00, E0 03, E5 64, F7 02]
      planes: { 13: { black: 0, white: 1 } }
      power_off: [02]
      sleep: []
