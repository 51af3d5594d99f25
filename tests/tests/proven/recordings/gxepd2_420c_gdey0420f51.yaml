driver: GxEPD2 1.6.9, GxEPD2_420c_GDEY0420F51
author: Jean-Marc Zingg
panels: { gdey0420f51: proof }
updates:
  - mode: full
    powers_on_first: true
    traffic:
      refresh: [00 0F 09, 01 07 00 22 78 0A 22, 03 10 54 44, 06 26 26 26, 12 00, 30 02, 41 00, 50 37, 60 02 02,
        61 01 90 01 2C, 65 00 00 00 00, 82 AD, 83 00 00 01 8F 00 00 01 2B 01, E0 00, E3 22, E7 1C, E9 01]
      planes: { 10: { black: 0, white: 1, red: 3, yellow: 2 } }
      power_off: [02 00]
      sleep: [07 A5]
