driver: GxEPD2 1.6.9, GxEPD2_154c_GDEM0154F51H
author: Jean-Marc Zingg
panels: { gdem0154f51h: proof }
updates:
  - mode: full
    powers_on_first: true
    traffic:
      refresh: [00 0F 29, 06 0D 12 30 20 19 2A 22, 12 00, 30 08, 4D 78, 50 37, 61 00 C8 00 C8,
        83 00 00 00 C7 00 00 00 C7 01, E9 01]
      planes: { 10: { black: 0, white: 1, red: 3, yellow: 2 } }
      power_off: [02 00]
      sleep: [07 A5]
  - mode: fast
    powers_on_first: true
    traffic:
      refresh: [00 0F 29, 06 0D 12 30 20 19 2A 22, 12 00, 30 08, 4D 78, 50 37, 61 00 C8 00 C8,
        83 00 00 00 C7 00 00 00 C7 01, A5 00, E0 02, E6 5D, E9 01]
      planes: { 10: { black: 0, white: 1, red: 3, yellow: 2 } }
      power_off: [02 00]
      sleep: [07 A5]
