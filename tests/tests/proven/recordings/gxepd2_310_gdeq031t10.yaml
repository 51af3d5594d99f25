driver: GxEPD2 1.6.9, GxEPD2_310_GDEQ031T10
author: Jean-Marc Zingg
panels: { gdeq031t10: proof }
updates:
  - mode: full
    keeps_power: true
    traffic:
      refresh: [00 1F 0D, 12, 50 97, 90 00 EF 00 00 01 3F 01]
      planes: { 10: { black: 0, white: 1 }, 13: { black: 0, white: 1 } }
      sleep: [07 A5]
  - mode: fast
    keeps_power: true
    traffic:
      refresh: [00 1F 0D, 12, 50 97, 90 00 EF 00 00 01 3F 01, E0 02, E5 5A]
      planes: { 10: { black: 0, white: 1 }, 13: { black: 0, white: 1 } }
      sleep: [07 A5]
  - mode: partial
    window: { x: 16, y: 11, width: 40, height: 21 }
    keeps_power: true
    traffic:
      refresh: [00 1F 0D, 12, 50 D7, 90 10 37 00 0B 00 1F 01, 91, E0 02, E5 79]
      planes: { 13: { black: 0, white: 1 } }
      sleep: [07 A5]
