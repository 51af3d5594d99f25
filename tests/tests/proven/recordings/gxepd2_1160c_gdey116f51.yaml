driver: GxEPD2 1.6.9, GxEPD2_1160c_GDEY116F51
author: Jean-Marc Zingg
panels: { gdey116f51: proof }
updates:
  - mode: full
    powers_on_first: true
    traffic:
      refresh: [00 2F 29, 01 07 00 20 1E 78 20, 03 00 00 00, 06 0F 8B 9C C1, 12 00, 30 02, 41 00, 50 37, 60 04 02,
        61 03 C0 02 80, 62 77 77 77 5C 9F 8C 77 63, 65 00 00 00 00, 83 00 00 03 BF 00 00 02 7F 01, E0 00, E3 65,
        E7 16, E9 01]
      planes: { 10: { black: 0, white: 1, red: 3, yellow: 2 } }
      power_off: [02 00]
      sleep: [07 A5]
