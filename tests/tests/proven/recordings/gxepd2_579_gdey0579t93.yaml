driver: GxEPD2 1.6.9, GxEPD2_579_GDEY0579T93
author: Jean-Marc Zingg
panels: { gdey0579t93: proof }
updates:
  # Built with useFastFullUpdate = false.
  - mode: full
    chip: first
    traffic:
      refresh: [11 03, 18 80, 1A 64 00, 20, 21 40 10, 22 F7, 44 00 31, 45 00 00 0F 01, 4E 00, 4F 00 00]
      planes: { 24: { black: 0, white: 1 }, 26: { black: 0, white: 1 } }
      sleep: [10 01]
  - mode: full
    chip: second
    traffic:
      refresh: [11 03, 18 80, 1A 64 00, 20, 21 40 10, 22 F7, 44 00 31, 45 00 00 0F 01, 4E 00, 4F 00 00]
      planes: { 24: { black: 0, white: 1 }, 26: { black: 0, white: 1 } }
      sleep: [10 01]
  - mode: fast
    chip: first
    traffic:
      refresh: [11 03, 18 80, 1A 64 00, 20, 21 40 10, 22 D7, 44 00 31, 45 00 00 0F 01, 4E 00, 4F 00 00]
      planes: { 24: { black: 0, white: 1 }, 26: { black: 0, white: 1 } }
      sleep: [10 01]
  - mode: fast
    chip: second
    traffic:
      refresh: [11 03, 18 80, 1A 64 00, 20, 21 40 10, 22 D7, 44 00 31, 45 00 00 0F 01, 4E 00, 4F 00 00]
      planes: { 24: { black: 0, white: 1 }, 26: { black: 0, white: 1 } }
      sleep: [10 01]
  - mode: partial
    chip: first
    window: { x: 0, y: 240, width: 396, height: 21 }
    traffic:
      refresh: [11 03, 18 80, 1A 64 00, 20, 21 00 10, 22 FF, 3C 80, 44 00 31, 45 00 00 0F 01, 4E 00, 4F 00 00]
      planes: { 24: { black: 0, white: 1 } }
      sleep: [10 01]
  - mode: partial
    chip: second
    window: { x: 0, y: 240, width: 396, height: 21 }
    traffic:
      refresh: [11 03, 18 80, 1A 64 00, 20, 21 00 10, 22 FF, 3C 80, 44 00 31, 45 00 00 0F 01, 4E 00, 4F 00 00]
      planes: { 24: { black: 0, white: 1 } }
      sleep: [10 01]
