driver: Waveshare e-Paper 86aa993, EPD_5in79.c
author: Waveshare
panels: { gdey0579t93: same_glass }
updates:
  - mode: full
    chip: first
    traffic:
      refresh: [11 01, 20, 22 F7, 44 00 31, 45 0F 01 00 00, 4E 00, 4F 0F 01]
      planes: { 24: { black: 0, white: 1 }, 26: { black: 0, white: 0 } }
      sleep: [10 01]
  - mode: full
    chip: second
    traffic:
      refresh: [11 00, 20, 22 F7, 44 31 00, 45 0F 01 00 00, 4E 31, 4F 0F 01]
      planes: { 24: { black: 0, white: 1 }, 26: { black: 0, white: 0 } }
      sleep: [10 01]
  - mode: fast
    chip: first
    traffic:
      refresh: [11 01, 18 80, 1A 64 00, 20, 22 C7, 44 00 31, 45 0F 01 00 00, 4E 00, 4F 0F 01]
      planes: { 24: { black: 0, white: 1 }, 26: { black: 0, white: 0 } }
      sleep: [10 01]
  - mode: fast
    chip: second
    traffic:
      refresh: [11 00, 18 80, 1A 64 00, 20, 22 C7, 44 31 00, 45 0F 01 00 00, 4E 31, 4F 0F 01]
      planes: { 24: { black: 0, white: 1 }, 26: { black: 0, white: 0 } }
      sleep: [10 01]
  # It counts the rows of a window from the bottom, and was given 240 to 260. In a window across the middle it reads
  # the right half of the picture a byte too late, which its full update and GxEPD2 do not.
  - mode: partial
    chip: first
    window: { x: 0, y: 11, width: 396, height: 21 }
    traffic:
      refresh: [11 01, 20, 22 FF, 3C 80, 44 00 31, 45 04 01 F0 00, 4E 00, 4F 04 01]
      planes: { 24: { black: 0, white: 1 } }
      sleep: [10 01]
  - mode: partial
    chip: second
    window: { x: 0, y: 11, width: 396, height: 21 }
    traffic:
      refresh: [11 00, 20, 22 FF, 3C 80, 44 31 00, 45 04 01 F0 00, 4E 31, 4F 04 01]
      planes: { 24: { black: 0, white: 1 } }
      sleep: [10 01]
  - mode: gray
    chip: first
    traffic:
      refresh: [03 17, 04 41 A8 32, 0C 8B 9C A6 0F, 11 01, 20, 22 CF, 2C 40, 32 00 00 00 00 00 00 00 00 00 00 00 00 00
        00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 01 4A 00 00 00 01 00 01
        82 42 00 00 10 00 01 8A 00 00 00 01 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 01 41 00
        00 00 01 00 01 82 42 00 00 10 00 01 81 00 00 00 01 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
        00 00 01 81 00 00 00 01 00 01 82 42 00 00 10 00 01 41 00 00 00 01 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
        00 00 00 00 00 00 00 01 8A 00 00 00 01 00 01 82 42 00 00 10 00 01 4A 00 00 00 01 00 00 00 00 00 00 00 00 00 00
        00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 02 00 00, 3C 81, 3F 22, 44 00 31,
        45 0F 01 00 00, 4E 00, 4F 0F 01]
      planes: { 24: { black: 0, dark: 1, light: 0, white: 1 }, 26: { black: 0, dark: 0, light: 1, white: 1 } }
      sleep: [10 01]
  - mode: gray
    chip: second
    traffic:
      refresh: [03 17, 04 41 A8 32, 0C 8B 9C A6 0F, 11 00, 20, 22 CF, 2C 40, 32 00 00 00 00 00 00 00 00 00 00 00 00 00
        00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 01 4A 00 00 00 01 00 01
        82 42 00 00 10 00 01 8A 00 00 00 01 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 01 41 00
        00 00 01 00 01 82 42 00 00 10 00 01 81 00 00 00 01 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
        00 00 01 81 00 00 00 01 00 01 82 42 00 00 10 00 01 41 00 00 00 01 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
        00 00 00 00 00 00 00 01 8A 00 00 00 01 00 01 82 42 00 00 10 00 01 4A 00 00 00 01 00 00 00 00 00 00 00 00 00 00
        00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 02 00 00, 3C 81, 3F 22, 44 31 00,
        45 0F 01 00 00, 4E 31, 4F 0F 01]
      planes: { 24: { black: 0, dark: 1, light: 0, white: 1 }, 26: { black: 0, dark: 0, light: 1, white: 1 } }
      sleep: [10 01]
