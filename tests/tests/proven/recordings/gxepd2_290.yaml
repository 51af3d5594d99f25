# The tables are those that Waveshare's EPD_2in9.c has under the MIT licence.
driver: GxEPD2 1.6.9, GxEPD2_290
author: Jean-Marc Zingg
panels: { gdeh029a1: proof }
updates:
  - mode: full
    keeps_power: true
    traffic:
      refresh: [01 27 01 00, 0C D7 D6 9D, 11 03, 20, 22 C4, 2C A8, 32 50 AA 55 AA 11 00 00 00 00 00 00 00 00 00 00 00
        00 00 00 00 FF FF 1F 00 00 00 00 00 00 00, 3A 1A, 3B 08, 44 00 0F, 45 00 00 27 01, 4E 00, 4F 00 00]
      planes: { 24: { black: 0, white: 1 } }
      power_off: [22 C3, 20]
      sleep: [10 01]
  - mode: partial
    window: { x: 16, y: 11, width: 40, height: 21 }
    keeps_power: true
    traffic:
      refresh: [01 27 01 00, 0C D7 D6 9D, 11 03, 20, 22 04, 2C A8, 32 10 18 18 08 18 18 08 00 00 00 00 00 00 00 00 00
        00 00 00 00 13 14 44 12 00 00 00 00 00 00, 3A 1A, 3B 08, 44 02 06, 45 0B 00 1F 00, 4E 02, 4F 0B 00]
      planes: { 24: { black: 0, white: 1 } }
      power_off: [22 C3, 20]
      sleep: [10 01]
