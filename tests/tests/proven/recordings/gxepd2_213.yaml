# The tables are those that Waveshare's EPD_2in13.c has under the MIT licence.
driver: GxEPD2 1.6.9, GxEPD2_213
author: Jean-Marc Zingg
panels: { gde0213b1: proof }
updates:
  - mode: full
    keeps_power: true
    traffic:
      refresh: [01 F9 00 00, 0C D7 D6 9D, 11 01, 20, 22 C4, 2C A8, 32 22 55 AA 55 AA 55 AA 11 00 00 00 00 00 00 00 00
        1E 1E 1E 1E 1E 1E 1E 1E 01 00 00 00 00, 3A 1A, 3B 08, 44 00 0F, 45 F9 00 00 00, 4E 00, 4F F9 00]
      planes: { 24: { black: 0, white: 1 } }
      power_off: [22 C3, 20]
      sleep: [10 01]
  - mode: partial
    window: { x: 16, y: 11, width: 40, height: 21 }
    keeps_power: true
    traffic:
      refresh: [01 F9 00 00, 0C D7 D6 9D, 11 01, 20, 22 04, 2C A8, 32 18 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
        0F 01 00 00 00 00 00 00 00 00 00 00 00, 3A 1A, 3B 08, 44 02 06, 45 EE 00 DA 00, 4E 02, 4F EE 00]
      planes: { 24: { black: 0, white: 1 } }
      power_off: [22 C3, 20]
      sleep: [10 01]
