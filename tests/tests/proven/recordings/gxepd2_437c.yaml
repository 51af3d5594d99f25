driver: GxEPD2 1.6.9, GxEPD2_437c
author: Jean-Marc Zingg
panels: { waveshare-4in37-g: proof }
updates:
  - mode: full
    powers_on_first: true
    traffic:
      refresh: [00 4F 69, 01 3F, 03 00 54 00 44, 05 40 1F 1F 2C, 06 6F 1F 17 17, 08 6F 1F 1F 22, 12 00, 30 08, 50 37,
        60 02 00, 61 02 00 01 70, 83 00 00 01 FF 00 00 01 6F 01, 84 01, AA 49 55 20 08 09 18, E3 2F]
      planes: { 10: { black: 0, white: 1, red: 3, yellow: 2 } }
      power_off: [02 00]
      sleep: [07 A5]
