driver: Adafruit_EPD 0c643e3, ThinkInk_154_Tricolor_Z17.h
author: Adafruit Industries
panels: { gdew0154z17: proof }
updates:
  - mode: full
    keeps_power: true
    traffic:
      refresh: [00 CF, 01 03 00 2B 2B 09, 06 17 17 17, 12, 30 29, 50 37, 61 98 00 98, 82 0A]
      planes: { 10: { black: 0, white: 1, accent: 1 }, 13: { black: 1, white: 1, accent: 0 } }
      power_off: [50 17, 02]
      sleep: []
