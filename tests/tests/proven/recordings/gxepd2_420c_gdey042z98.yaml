driver: GxEPD2 1.6.9, GxEPD2_420c_GDEY042Z98
author: Jean-Marc Zingg
panels: { gdey042z98: proof }
updates:
  # Built with useFastFullUpdate = false.
  - mode: full
    traffic:
      refresh: [01 2B 01 00, 11 03, 18 80, 20, 22 F7, 3C 05, 44 00 31, 45 00 00 2B 01, 4E 00, 4F 00 00]
      planes: { 24: { black: 0, white: 1, accent: 1 }, 26: { black: 0, white: 0, accent: 1 } }
      sleep: [10 11]
  - mode: fast
    traffic:
      refresh: [01 2B 01 00, 11 03, 18 80, 1A 5A 00, 20, 22 C7, 3C 05, 44 00 31, 45 00 00 2B 01, 4E 00, 4F 00 00]
      planes: { 24: { black: 0, white: 1, accent: 1 }, 26: { black: 0, white: 0, accent: 1 } }
      sleep: [10 11]
  # `nextPageBW`, built with useFastFullUpdate = false.
  - mode: partial
    window: { x: 16, y: 11, width: 40, height: 21 }
    keeps_power: true
    traffic:
      refresh: [01 2B 01 00, 11 03, 18 80, 20, 22 DC, 3C 05, 44 02 06, 45 0B 00 1F 00, 4E 02, 4F 0B 00]
      planes: { 24: { black: 0, white: 1 } }
      sleep: [10 11]
