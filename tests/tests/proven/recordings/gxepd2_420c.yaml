driver: GxEPD2 1.6.9, GxEPD2_420c
author: Jean-Marc Zingg
panels: { gdew042z15: proof }
updates:
  - mode: full
    traffic:
      refresh: [00 0F, 06 17 17 17, 12, 50 F7, 61 01 90 01 2C, 90 00 00 01 8F 00 00 01 2B 00]
      planes: { 10: { black: 0, white: 1, accent: 1 }, 13: { black: 1, white: 1, accent: 0 } }
      power_off: [02]
      sleep: [07 A5]
