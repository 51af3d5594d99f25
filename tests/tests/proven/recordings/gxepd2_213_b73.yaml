# The table is the one that Adafruit_SSD1675B.cpp has under the MIT licence.
driver: GxEPD2 1.6.9, GxEPD2_213_B73
author: Jean-Marc Zingg
panels: { gdeh0213b73: proof }
chip_select: block
runs:
  - mode: full
    inks: [black, white]
    traffic: [
      10 ms, reset 2 ms, 10 ms, 74 54, 7E 3B, 01 F9 00 00, 3C 03, 2C 50, 03 15, 04 41 A8 32, 3A 2C, 3B 0B, 11 03,
      44 00 0F, 45 00 00 F9 00, 4E 00, 4F 00 00, 2C 26, 32 xx*100, 22 C0, 20, 1 ms, wait,
      11 03, 44 00 0F, 45 00 00 F9 00, 4E 00, 4F 00 00, 24 FF*4000, 11 03, 44 00 0F, 45 00 00 F9 00, 4E 00, 4F 00 00,
      26 FF*4000, 1 ms, 11 03, 44 00 0F, 45 00 00 F9 00, 4E 00, 4F 00 00, 24 new x0..127 y0..249 as 0 1, 1 ms, 74 54,
      7E 3B, 01 F9 00 00, 3C 03, 2C 50, 03 15, 04 41 A8 32, 3A 2C, 3B 0B, 11 03, 44 00 0F, 45 00 00 F9 00, 4E 00,
      4F 00 00, 32 A0 90 50 00*7 50 90 A0 00*7 A0 90 50 00*7 50 90 A0 00*17 0F 0F 00 00 00 0F 0F 00 00 03 0F 0F 00*38,
      22 C7, 20, 1 ms, wait, 1 ms, 74 54, 7E 3B, 01 F9 00 00, 3C 03, 2C 50, 03 15, 04 41 A8 32, 3A 2C, 3B 0B, 11 03,
      44 00 0F, 45 00 00 F9 00, 4E 00, 4F 00 00, 2C 26, 32 xx*100, 11 03, 44 00 0F, 45 00 00 F9 00, 4E 00, 4F 00 00,
      26 new x0..127 y0..249 as 0 1, 1 ms, 22 C3, 20, 1 ms, wait,
      22 C3, 20, 1 ms, wait, 10 01]
