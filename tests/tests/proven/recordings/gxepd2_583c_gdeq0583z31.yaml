driver: GxEPD2 1.6.9, GxEPD2_583c_GDEQ0583Z31
author: Jean-Marc Zingg
panels: { gdeq0583z31: proof }
updates:
  - mode: full
    traffic:
      refresh: [00 0F, 12, 50 11 07, 90 00 00 02 87 00 00 01 DF 01]
      planes: { 10: { black: 0, white: 1, accent: 1 }, 13: { black: 0, white: 0, accent: 1 } }
      power_off: [02]
      sleep: [07 A5]
