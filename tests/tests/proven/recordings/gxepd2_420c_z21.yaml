driver: GxEPD2 1.6.9, GxEPD2_420c_Z21
author: Jean-Marc Zingg
panels: { gdeq042z21: proof }
updates:
  - mode: full
    traffic:
      refresh: [00 0F, 12, 50 F7, 90 00 00 01 8F 00 00 01 2B 01]
      planes: { 10: { black: 0, white: 1, accent: 1 }, 13: { black: 1, white: 1, accent: 0 } }
      power_off: [02]
      sleep: [50 F7, 07 A5]
