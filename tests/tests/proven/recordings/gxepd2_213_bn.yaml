# The table is the one that Waveshare's EPD_2in66.c and EPD_2in9_V2.c have under the MIT licence.
driver: GxEPD2 1.6.9, GxEPD2_213_BN
author: Jean-Marc Zingg
panels: { depg0213bn: proof }
updates:
  - mode: full
    keeps_power: true
    traffic:
      refresh: [01 27 01 00, 11 03, 18 80, 20, 21 00 80, 22 F4, 3C 05, 44 00 0F, 45 00 00 F9 00, 4E 00, 4F 00 00]
      planes: { 24: { black: 0, white: 1 }, 26: { black: 0, white: 1 } }
      power_off: [22 83, 20]
      sleep: [10 01]
  # After the first clear. Once it has powered off, GxEPD2 also asks OTP for a mode 2 waveform (22 F8).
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
      planes: { 24: { black: 0, white: 1 } }
      power_off: [22 83, 20]
      sleep: [10 01]
