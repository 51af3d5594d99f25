# The tables are those that Waveshare's EPD_2in13_V2.c has under the MIT licence.
driver: GxEPD2 1.6.9, GxEPD2_213_B72
author: Jean-Marc Zingg
panels: { gdeh0213b72: proof }
updates:
  - mode: full
    keeps_power: true
    traffic:
      refresh: [01 F9 00 00, 03 15, 04 41 A8 32, 11 03, 20, 22 C4, 2C 70, 32 80 60 40 00 00 00 00 10 60 20 00 00 00 00
        80 60 40 00 00 00 00 10 60 20 00 00 00 00 00 00 00 00 00 00 00 03 03 00 00 02 09 09 00 00 02 03 03 00 00 02 00
        00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00, 3A 30, 3B 0A, 3C 03, 44 00 0F, 45 00 00 F9 00,
        4E 00, 4F 00 00, 74 54, 7E 3B]
      planes: { 24: { black: 0, white: 1 }, 26: { black: 1, white: 1 } }
      power_off: [22 C3, 20]
      sleep: [10 01]
  - mode: partial
    window: { x: 16, y: 11, width: 40, height: 21 }
    keeps_power: true
    traffic:
      refresh: [01 F9 00 00, 03 15, 04 41 A8 32, 11 03, 20, 22 04, 2C 26, 32 00 00 00 00 00 00 00 80 00 00 00 00 00 00
        40 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 0A 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
        00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00, 3A 30, 3B 0A, 3C 03, 44 02 06, 45 0B 00 1F 00,
        4E 02, 4F 0B 00, 74 54, 7E 3B]
      planes: { 24: { black: 0, white: 1 }, 26: { black: 0, white: 1 } }
      power_off: [22 C3, 20]
      sleep: [10 01]
