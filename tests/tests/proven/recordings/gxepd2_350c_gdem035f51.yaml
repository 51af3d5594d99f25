driver: GxEPD2 1.6.9, GxEPD2_350c_GDEM035F51
author: Jean-Marc Zingg
panels: { gdem035f51: proof }
updates:
  - mode: full
    powers_on_first: true
    traffic:
      refresh: [00 0F 29, 01 07 00, 03 10 54 44, 06 0F 0A 2F 25 22 2E 21, 12 00, 30 08, 4D 78, 50 37, 60 02 02,
        61 00 B8 01 80, 66 49 55 13 5D 05 10, 83 00 00 00 B7 00 00 01 7F 01, B4 D0, B6 6F, E3 22, E7 1C, E9 01]
      planes: { 10: { black: 0, white: 1, red: 3, yellow: 2 } }
      power_off: [02 00]
      sleep: [07 A5]
  - mode: fast
    powers_on_first: true
    traffic:
      refresh: [00 0F 29, 01 07 00, 03 10 54 44, 06 0F 0A 2F 25 22 2E 21, 12 00, 30 08, 4D 78, 50 37, 60 02 02,
        61 00 B8 01 80, 66 49 55 13 5D 05 10, 83 00 00 00 B7 00 00 01 7F 01, A5 00, B4 D0, B6 6F, E0 02, E3 22, E6 5C,
        E7 1C, E9 01]
      planes: { 10: { black: 0, white: 1, red: 3, yellow: 2 } }
      power_off: [02 00]
      sleep: [07 A5]
