# The tables are those that Waveshare's EPD_3in7.c has under the MIT licence, and the class credits it.
driver: GxEPD2 1.6.9, GxEPD2_370_TC1
author: Jean-Marc Zingg
panels: { ed037tc1: proof }
updates:
  - mode: full
    traffic:
      refresh: [01 DF 01 00, 03 00, 04 41 A8 32, 0C AE C7 C3 C0 C0, 11 03, 18 80, 20, 22 CF, 2C 44, 32 2A 05 00 00 00
        00 00 00 00 00 05 2A 00 00 00 00 00 00 00 00 2A 15 00 00 00 00 00 00 00 00 05 0A 00 00 00 00 00 00 00 00 00 00
        00 00 00 00 00 00 00 00 00 02 03 0A 00 02 06 0A 05 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
        00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 22 22 22 22 22,
        37 00 FF FF FF FF 4F FF FF FF FF, 3C 01, 44 00 00 17 01, 45 00 00 DF 01, 4E 00 00, 4F 00 00]
      planes: { 24: { black: 0, white: 1 }, 26: { black: 0, white: 1 } }
      sleep: [10 03]
  - mode: partial
    window: { x: 16, y: 11, width: 40, height: 21 }
    traffic:
      refresh: [01 DF 01 00, 03 00, 04 41 A8 32, 0C AE C7 C3 C0 C0, 11 03, 18 80, 20, 22 CF, 2C 44, 32 00 00 00 00 00
        00 00 00 00 00 01 2A 00 00 00 00 00 00 00 00 0A 55 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
        00 00 00 00 00 00 00 00 00 00 05 05 00 05 03 05 05 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
        00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 22 22 22 22 22,
        37 00 FF FF FF FF 4F FF FF FF FF, 3C C0, 44 10 00 37 00, 45 0B 00 1F 00, 4E 10 00, 4F 0B 00]
      planes: { 24: { black: 0, white: 1 }, 26: { black: 0, white: 1 } }
      sleep: [10 03]
