driver: M5Core-Ink 8276d8b, Ink_eSPI.cpp
author: M5Stack
panels: { gdew0154m09: proof }
updates:
  # Its first picture, for which it takes the glass to be white.
  - mode: full
    keeps_power: true
    traffic:
      refresh: [00 DF 0E, 12, 4D 55, 50 D7, 60 00, 61 C8 00 C8, AA 0F, B6 11, E3 00, E9 02, F3 0A]
      planes: { 10: { black: 1, white: 1 }, 13: { black: 0, white: 1 } }
      power_off: [50 F7, 02]
      sleep: [07 A5]
  # It sends the six groups that black-white mode runs, and a window one row too tall. The zeros after those groups are
  # the power-on values.
  - mode: partial
    window: { x: 16, y: 11, width: 40, height: 22 }
    keeps_power: true
    traffic:
      refresh: [00 FF 0E, 12, 4D 55, 50 D7, 60 00, 61 C8 00 C8, 90 10 37 00 0B 00 20 01, 91, AA 0F, B6 11, E3 00, E9 02,
        F3 0A,
        20 01 04 04 03 01 01 01 00 00 00 00 00 01 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00,
        21 01 04 04 03 01 01 01 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00,
        22 01 84 84 83 01 01 01 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00,
        23 01 44 44 43 01 01 01 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00,
        24 01 04 04 03 01 01 01 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00]
      planes: { 13: { black: 0, white: 1 } }
      power_off: [50 F7, 02]
      sleep: [07 A5]
