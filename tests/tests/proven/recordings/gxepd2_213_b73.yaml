# The table is the one that Adafruit_SSD1675B.cpp has under the MIT licence.
driver: GxEPD2 1.6.9, GxEPD2_213_B73
author: Jean-Marc Zingg
panels: { gdeh0213b73: proof }
updates:
  - mode: full
    traffic:
      refresh: [01 F9 00 00, 03 15, 04 41 A8 32, 11 03, 20, 22 C7, 2C 50, 32 A0 90 50 00 00 00 00 00 00 00 50 90 A0 00
        00 00 00 00 00 00 A0 90 50 00 00 00 00 00 00 00 50 90 A0 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 0F
        0F 00 00 00 0F 0F 00 00 03 0F 0F 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
        00 00 00 00 00 00 00 00 00 00 00 00, 3A 2C, 3B 0B, 3C 03, 44 00 0F, 45 00 00 F9 00, 4E 00, 4F 00 00, 74 54,
        7E 3B]
      planes: { 24: { black: 0, white: 1 }, 26: { black: 1, white: 1 } }
      sleep: [10 01]
