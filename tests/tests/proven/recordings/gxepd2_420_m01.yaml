driver: GxEPD2 1.6.9, GxEPD2_420_M01
author: Jean-Marc Zingg
panels: { gdew042m01: proof }
updates:
  - mode: full
    traffic:
      refresh: [00 1F 0D, 01 03 00 2B 2B, 06 17 17 17, 12, 30 3A, 50 97, 61 01 90 01 2C, 82 1A,
        90 00 00 01 8F 00 00 01 2B 01]
      planes: { 10: { black: 1, white: 1 }, 13: { black: 0, white: 1 } }
      power_off: [02]
      sleep: [07 A5]
