driver: Waveshare e-Paper 86aa993, EPD_7in5_V2.c
author: Waveshare
panels: { gdey075t7: second_opinion }
differences:
  power_setting: We send GxEPD2's 07 07 3F 3F 09. Waveshare omits the last byte, and the whole command outside `full`.
  booster: We keep 17 17 28 17 as GxEPD2 does. Waveshare has 27 27 18 17 in `fast` and nothing in `partial`.
  data_interval: >-
    With GxEPD2's 29 a set bit is white, and with Waveshare's 10 black. Waveshare floats the border in `partial` (A9)
    and before it powers off (F7).
  write_old: GxEPD2 fills it with black, and Waveshare with the picture's negative.
  write_new: The polarity is the opposite.
  resolution: Outside `full`, Waveshare relies on OTP for 03 20 01 E0.
  partial_in: GxEPD2 leaves partial mode before it refreshes, for a cleaner picture. Waveshare sends this and stays in it.
  power_saving: The 22 is GxEPD2's.
updates:
  - mode: full
    keeps_power: true
    traffic:
      refresh: [00 1F, 01 07 07 3F 3F, 06 17 17 28 17, 12, 15 00, 50 10 07, 60 22, 61 03 20 01 E0]
      planes: { 10: { black: 0, white: 1 }, 13: { black: 1, white: 0 } }
      power_off: [50 F7, 02]
      sleep: [07 A5]
  - mode: fast
    keeps_power: true
    traffic:
      refresh: [00 1F, 06 27 27 18 17, 12, 50 10 07, E0 02, E5 5A]
      planes: { 10: { black: 0, white: 1 }, 13: { black: 1, white: 0 } }
      power_off: [50 F7, 02]
      sleep: [07 A5]
  - mode: partial
    window: { x: 744, y: 443, width: 40, height: 21 }
    keeps_power: true
    traffic:
      refresh: [00 1F, 12, 50 A9 07, 90 02 E8 03 0F 01 BB 01 CF 01, 91, E0 02, E5 6E]
      planes: { 13: { black: 0, white: 1 } }
      power_off: [50 F7, 02]
      sleep: [07 A5]
