driver: GxEPD2 1.6.9, GxEPD2_370_GDEY037T03
author: Jean-Marc Zingg
panels: { gdey037t03: proof }
updates:
  - mode: full
    traffic:
      refresh: [00 1F 0D, 12, 50 97, 90 00 EF 00 00 01 9F 01]
      planes: { 10: { black: 0, white: 1 }, 13: { black: 0, white: 1 } }
      power_off: [02]
      sleep: [07 A5]
  - mode: fast
    traffic:
      refresh: [00 1F 0D, 12, 50 97, 90 00 EF 00 00 01 9F 01, E0 02, E5 5A]
      planes: { 10: { black: 0, white: 1 }, 13: { black: 0, white: 1 } }
      power_off: [02]
      sleep: [07 A5]
  - mode: partial
    window: { x: 16, y: 11, width: 40, height: 21 }
    traffic:
      refresh: [00 1F 0D, 12, 50 D7, 90 10 37 00 0B 00 1F 01, 91, E0 02, E5 6E]
      planes: { 13: { black: 0, white: 1 } }
      power_off: [02]
      sleep: [07 A5]
