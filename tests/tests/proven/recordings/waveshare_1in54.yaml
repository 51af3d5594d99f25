driver: Waveshare e-Paper 86aa993, EPD_1in54.c
author: Waveshare
panels: { gdep015oc1: proof }
updates:
  - mode: full
    keeps_power: true
    traffic:
      refresh: [01 C7 00 00, 0C D7 D6 9D, 11 03, 20, 22 C4, 2C A8, 32 02 02 01 11 12 12 22 22 66 69 69 59 58 99 99 88
        00 00 00 00 F8 B4 13 51 35 51 51 19 01 00, 3A 1A, 3B 08, 44 00 19, 45 00 00 C8 00, 4E 00, 4F C7 00]
      planes: { 24: { black: 0, white: 1 } }
      sleep: [10 01]
  - mode: partial
    keeps_power: true
    traffic:
      refresh: [01 C7 00 00, 0C D7 D6 9D, 11 03, 20, 22 C4, 2C A8, 32 10 18 18 08 18 18 08 00 00 00 00 00 00 00 00 00
        00 00 00 00 13 14 44 12 00 00 00 00 00 00, 3A 1A, 3B 08, 44 00 19, 45 00 00 C8 00, 4E 00, 4F C7 00]
      planes: { 24: { black: 0, white: 1 } }
      sleep: [10 01]
