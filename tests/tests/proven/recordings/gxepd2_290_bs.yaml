# The table is the one that Waveshare's EPD_2in66.c and EPD_2in9_V2.c have under the MIT licence.
driver: GxEPD2 1.6.9, GxEPD2_290_BS
author: Jean-Marc Zingg
panels: { depg0290bs: proof }
updates:
  - mode: full
    traffic:
      refresh: [01 27 01 00, 11 03, 18 80, 20, 21 00 80, 22 F7, 3C 05, 44 00 0F, 45 00 00 27 01, 4E 00, 4F 00 00]
      planes: { 24: { black: 0, white: 1 }, 26: { black: 0, white: 1 } }
      sleep: [10 01]
  - mode: partial
    window: { x: 16, y: 11, width: 40, height: 21 }
    keeps_power: true
    traffic:
      refresh: [01 27 01 00, 11 03, 18 80, 20, 21 00 80, 22 CC, 32 00 40 00 00 00 00 00 00 00 00 00 00 80 80 00 00 00
        00 00 00 00 00 00 00 40 40 00 00 00 00 00 00 00 00 00 00 00 80 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
        00 00 00 00 00 00 0A 00 00 00 00 00 02 01 00 00 00 00 00 00 01 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
        00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
        00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 22 22 22 22 22 22 00 00 00, 3C 05, 44 02 06, 45 0B 00 1F 00,
        4E 02, 4F 0B 00]
      planes: { 24: { black: 0, white: 1 }, 26: { black: 0, white: 1 } }
      power_off: [22 83, 20]
      sleep: [10 01]
