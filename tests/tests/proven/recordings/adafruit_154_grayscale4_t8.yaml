driver: Adafruit_EPD 0c643e3, ThinkInk_154_Grayscale4_T8.h
author: Adafruit Industries
panels: { gdew0154t8: proof }
updates:
  # Black drawn on a cleared buffer. Pixels that are drawn white get 0 in both planes.
  - mode: full
    keeps_power: true
    traffic:
      refresh: [00 1F 0D, 06 17 17 17, 12, 50 97, 61 98 00 98]
      planes: { 10: { black: 1, white: 1 }, 13: { black: 0, white: 1 } }
      power_off: [50 17, 02]
      sleep: []
  # The driver takes the window from rows of 128 pixels, whatever the width, so these are the codes that it means to
  # send.
  - mode: partial
    window: { x: 16, y: 11, width: 40, height: 21 }
    keeps_power: true
    traffic:
      refresh: [00 BF 0D, 01 03 00 2B 2B 03, 06 17 17 17, 12, 30 3C, 50 47, 61 98 00 98, 82 12, 90 10 37 00 0B 00 1F 28,
        91,
        20 00 01 0E 00 00 01 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00,
        21 00 01 0E 00 00 01 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00,
        22 20 01 0E 00 00 01 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00,
        23 10 01 0E 00 00 01 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00,
        24 00 01 0E 00 00 01 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00]
      planes: { 13: { black: 1, white: 0 } }
      power_off: [50 17, 02]
      sleep: []
  - mode: gray
    keeps_power: true
    traffic:
      refresh: [00 3F, 01 03 00 2B 2B 13, 06 17 17 17, 12, 30 3C, 50 97, 61 98 00 98, 82 12,
        20 00 0A 00 00 00 01 60 14 14 00 00 01 00 14 00 00 00 01 00 13 0A 01 00 01 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00,
        21 40 0A 00 00 00 01 90 14 14 00 00 01 10 14 0A 00 00 01 A0 13 01 00 00 01 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00,
        22 40 0A 00 00 00 01 90 14 14 00 00 01 00 14 0A 00 00 01 99 0C 01 03 04 01 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00,
        23 40 0A 00 00 00 01 90 14 14 00 00 01 00 14 0A 00 00 01 99 0B 04 04 01 01 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00,
        24 80 0A 00 00 00 01 90 14 14 00 00 01 20 14 0A 00 00 01 50 13 01 00 00 01 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00]
      planes: { 10: { black: 0, dark: 0, light: 1, white: 1 }, 13: { black: 0, dark: 1, light: 0, white: 1 } }
      power_off: [50 17, 02]
      sleep: []
