driver: GxEPD2 1.6.9, GxEPD2_266c_GDEY0266F51H
author: Jean-Marc Zingg
panels: { gdey0266f51h: proof }
updates:
  - mode: full
    powers_on_first: true
    traffic:
      refresh: [00 0F 29, 01 07 00, 03 10 54 44, 06 05 00 3F 0A 25 12 1A, 12 00, 30 08, 4D 78, 50 37, 60 02 02,
        61 00 B8 01 68, 83 00 00 00 B7 00 00 01 67 01, B4 D0, B5 03, E3 22, E7 1C, E9 01]
      planes: { 10: { black: 0, white: 1, red: 3, yellow: 2 } }
      power_off: [02 00]
      sleep: [07 A5]
