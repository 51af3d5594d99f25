driver: GxEPD2 1.6.9, GxEPD2_750_GDEY075T7
author: Jean-Marc Zingg
panels: { gdey075t7: proof }
updates:
  # Built with useFastFullUpdate = false.
  - mode: full
    traffic:
      refresh: [00 1F, 01 07 07 3F 3F 09, 06 17 17 28 17, 12, 15 00, 41 00, 50 29 07, 60 22, 61 03 20 01 E0,
        90 00 00 03 1F 00 00 01 DF 01, E0 00, E3 22, E5 6E]
      planes: { 10: { black: 0, white: 0 }, 13: { black: 0, white: 1 } }
      power_off: [02]
      sleep: [07 A5]
  - mode: fast
    powers_on_first: true
    traffic:
      refresh: [00 1F, 01 07 07 3F 3F 09, 06 17 17 28 17, 12, 15 00, 50 29 07, 60 22, 61 03 20 01 E0,
        90 00 00 03 1F 00 00 01 DF 01, E0 02, E3 22, E5 5A]
      planes: { 10: { black: 0, white: 0 }, 13: { black: 0, white: 1 } }
      power_off: [02]
      sleep: [07 A5]
  - mode: partial
    window: { x: 744, y: 443, width: 40, height: 21 }
    keeps_power: true
    powers_on_first: true
    traffic:
      refresh: [00 1F, 01 07 07 3F 3F 09, 06 17 17 28 17, 12, 15 00, 50 29 07, 60 22, 61 03 20 01 E0,
        90 02 E8 03 0F 01 BB 01 CF 01, E0 02, E3 22, E5 6E]
      planes: { 13: { black: 0, white: 1 } }
      power_off: [02]
      sleep: [07 A5]
