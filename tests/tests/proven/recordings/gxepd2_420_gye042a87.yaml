driver: GxEPD2 1.6.9, GxEPD2_420_GYE042A87
author: Jean-Marc Zingg
panels: { gye042a87: proof }
updates:
  # Built with useFastFullUpdate = false.
  - mode: full
    traffic:
      refresh: [01 2B 01 00, 11 03, 18 80, 20, 21 40 00, 22 F7, 3C 01, 44 00 31, 45 00 00 2B 01, 4E 00, 4F 00 00]
      planes: { 24: { black: 0, white: 1 }, 26: { black: 0, white: 1 } }
      sleep: [10 01]
  - mode: fast
    traffic:
      refresh: [01 2B 01 00, 11 03, 18 80, 1A 64, 20, 21 40 00, 22 D7, 3C 01, 44 00 31, 45 00 00 2B 01, 4E 00,
        4F 00 00]
      planes: { 24: { black: 0, white: 1 }, 26: { black: 0, white: 1 } }
      sleep: [10 01]
  # Built with useFastFullUpdate = false, for the full update before it.
  - mode: partial
    window: { x: 16, y: 11, width: 40, height: 21 }
    keeps_power: true
    traffic:
      refresh: [01 2B 01 00, 11 03, 18 80, 20, 21 00 00, 22 FC, 3C 01, 44 02 06, 45 0B 00 1F 00, 4E 02, 4F 0B 00]
      planes: { 24: { black: 0, white: 1 }, 26: { black: 0, white: 1 } }
      power_off: [22 83, 20]
      sleep: [10 01]
