driver: GxEPD2 1.6.9, GxEPD2_583_GDEQ0583T31
author: Jean-Marc Zingg
panels: { gdeq0583t31: proof }
updates:
  # Built with useFastFullUpdate = false.
  - mode: full
    inexact: true
    traffic:
      refresh: [00 1F, 12, 50 29 07, 90 00 00 02 87 00 00 01 DF 01, E0 02, E5 6E]
      planes: { 10: { black: 0, white: 1 }, 13: { black: 0, white: 1 } }
      power_off: [02]
      sleep: [07 A5]
  - mode: fast
    traffic:
      refresh: [00 1F, 12, 50 29 07, 90 00 00 02 87 00 00 01 DF 01, E0 02, E5 5A]
      planes: { 10: { black: 0, white: 1 }, 13: { black: 0, white: 1 } }
      power_off: [02]
      sleep: [07 A5]
  - mode: partial
    window: { x: 592, y: 443, width: 40, height: 21 }
    keeps_power: true
    traffic:
      refresh: [00 1F, 12, 50 29 07, 90 02 50 02 77 01 BB 01 CF 01, E0 02, E5 6E]
      planes: { 13: { black: 0, white: 1 } }
      power_off: [02]
      sleep: [07 A5]
