# The table is the one that Waveshare's EPD_2in7_V2.c has under the MIT licence.
driver: Adafruit_EPD 0c643e3, ThinkInk_154_Grayscale4_M05
author: Adafruit Industries
panels: { gdey0154d67: proof }
chip_select: each-byte
runs:
  - mode: full
    inks: [black, white]
    traffic: [
      10 ms, reset 10 ms, 10 ms, 10 01, 100 ms, 10 01, 110 ms, reset 10 ms, 110 ms, wait,
      12, wait, 20 ms, 11 03, 3C 05, 18 80, 4E 00, 4F 00 00, 22 20, 44 00 18, 45 00 00 C7 00, 01 C7 00 00, 4E 00,
      4F 00 00, 24 new x0..199 y0..199 as 0 1, 2 ms, 4E 00, 4F 00 00, 26 00*5000, 22 F7, 20, wait,
      10 01, 100 ms]
  - mode: gray
    inks: [black, dark, light, white]
    traffic: [
      10 ms, reset 10 ms, 10 ms, 10 01, 100 ms, 10 01, 110 ms, reset 10 ms, 110 ms, wait,
      12, wait, 100 ms, 01 27 01 00, 11 03, 3C 04, 4E 01, 4F 00 00, 3F 22, 03 17, 04 41 00 32, 2C 1C, 44 00 18,
      45 00 00 C7 00,
      32 40 48 80 00*9 08 48 10 00*9 02 48 04 00*9 20 48 01 00*21 0A 19 00 03 08 00 00 14 01 00 14 01 00 03 0A 03 00 08
        19 00 00 01 00*5 01 00*56 22*6 00 00 00,
      01 C7 00 00, 4E 00, 4F 00 00, 24 new x0..199 y0..199 as 1 0 1 0, 2 ms, 4E 00, 4F 00 00,
      26 new x0..199 y0..199 as 1 1 0 0, 22 C7, 20, wait,
      10 01, 100 ms]
