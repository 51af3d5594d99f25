driver: GxEPD2 1.6.9, GxEPD2_300c
author: Jean-Marc Zingg
panels: { waveshare-3in0-g: proof }
updates:
  - mode: full
    powers_on_first: true
    traffic:
      refresh: [00 4F 6B, 01 0F 00, 06 D7 DE 12, 12 00, 50 37, 60 0C 05, 61 00 A8 01 90, 66 49 55 13 5D 05 10,
        83 00 00 00 A7 00 00 01 8F 01, 84 00, B0 00, E3 FF]
      planes: { 10: { black: 0, white: 1, red: 3, yellow: 2 } }
      power_off: [02 00]
      sleep: [07 A5]
