# The table is the one that Waveshare's EPD_2in7_V2.c has under the MIT licence.
driver: Adafruit_EPD 0c643e3, ThinkInk_154_Grayscale4_M05
author: Adafruit Industries
panels: { gdey0154d67: proof }
updates:
  - mode: gray
    traffic:
      refresh: [01 C7 00 00, 03 17, 04 41 00 32, 11 03, 20, 22 C7, 2C 1C, 32 40 48 80 00 00 00 00 00 00 00 00 00 08 48
        10 00 00 00 00 00 00 00 00 00 02 48 04 00 00 00 00 00 00 00 00 00 20 48 01 00 00 00 00 00 00 00 00 00 00 00 00
        00 00 00 00 00 00 00 00 00 0A 19 00 03 08 00 00 14 01 00 14 01 00 03 0A 03 00 08 19 00 00 01 00 00 00 00 00 01
        00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00
        00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 22 22 22 22 22 22 00 00 00, 3C 04, 3F 22, 44 00 18,
        45 00 00 C7 00, 4E 00, 4F 00 00]
      planes: { 24: { black: 1, dark: 0, light: 1, white: 0 }, 26: { black: 1, dark: 1, light: 0, white: 0 } }
      sleep: [10 01]
