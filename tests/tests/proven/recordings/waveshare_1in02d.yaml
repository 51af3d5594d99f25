driver: Waveshare e-Paper 86aa993, EPD_1in02d.c
author: Waveshare
panels: { gdew0102t4: same_glass }
updates:
  - mode: full
    keeps_power: true
    traffic:
      refresh: [00 6F, 01 03 00 2B 2B, 06 3F, 12, 2A 00 00, 30 17, 50 57, 60 22, 61 50 80, 82 12, D2 3F, E3 33,
        23 60 5A 5A 00 00 01 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00,
        24 90 5A 5A 00 00 01 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00]
      planes: { 10: { black: 1, white: 1 }, 13: { black: 0, white: 1 } }
      power_off: [50 F7, 02]
      sleep: [07 A5]
  - mode: partial
    window: { x: 0, y: 0, width: 80, height: 128 }
    keeps_power: true
    traffic:
      refresh: [00 6F, 01 03 00 2B 2B, 06 3F, 12, 2A 00 00, 30 17, 50 F2, 60 22, 82 12, 90 00 4F 00 7F 00, 91, D2 3F,
        E3 33,
        23 60 01 01 00 00 01 80 1F 00 00 00 01 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00,
        24 90 01 01 00 00 01 40 1F 00 00 00 01 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00]
      planes: { 13: { black: 0, white: 1 } }
      power_off: [50 F7, 02]
      sleep: [07 A5]
