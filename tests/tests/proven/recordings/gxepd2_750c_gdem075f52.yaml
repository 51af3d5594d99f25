driver: GxEPD2 1.6.9, GxEPD2_750c_GDEM075F52
author: Jean-Marc Zingg
panels: { gdem075f52: proof }
updates:
  - mode: full
    powers_on_first: true
    traffic:
      refresh: [00 0F 29, 06 0F 8B 93 A1, 12 00, 30 08, 41 00, 50 37, 60 02 02, 61 03 20 01 E0,
        62 98 98 98 75 CA B2 98 7E, 65 00 00 00 00, 83 00 00 03 1F 00 00 01 DF 01, E3 00, E7 1C, E9 01]
      planes: { 10: { black: 0, white: 1, red: 3, yellow: 2 } }
      power_off: [02 00]
      sleep: [07 A5]
  - mode: fast
    powers_on_first: true
    traffic:
      refresh: [00 0F 29, 06 0F 8B 93 A1, 12 00, 30 08, 41 00, 50 37, 60 02 02, 61 03 20 01 E0,
        62 98 98 98 75 CA B2 98 7E, 65 00 00 00 00, 83 00 00 03 1F 00 00 01 DF 01, A5 00, E0 02, E3 00, E6 5A, E7 1C,
        E9 01]
      planes: { 10: { black: 0, white: 1, red: 3, yellow: 2 } }
      power_off: [02 00]
      sleep: [07 A5]
