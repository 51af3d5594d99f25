driver: GxEPD2 1.6.9, GxEPD2_583c
author: Jean-Marc Zingg
panels: { gdew0583z21: proof }
updates:
  - mode: full
    powers_on_first: true
    traffic:
      refresh: [00 CF 08, 01 37 00, 06 C7 CC 28, 12, 30 3C, 41 00, 50 77, 60 22, 61 02 58 01 C0, 82 28,
        90 00 00 02 57 00 00 01 BF 00, E5 03]
      planes: { 10: { black: 0, white: 3, accent: 4 } }
      power_off: [02]
      sleep: [07 A5]
