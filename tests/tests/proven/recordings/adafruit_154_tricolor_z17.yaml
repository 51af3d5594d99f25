# Only what is not white was drawn, on a cleared buffer.
driver: Adafruit_EPD 0c643e3, ThinkInk_154_Tricolor_Z17.h
author: Adafruit Industries
panels: { gdew0154z17: proof }
chip_select: command
runs:
  - mode: full
    inks: [black, white, accent]
    traffic: [
      10 ms, reset 10 ms, 10 ms, 50 17, 82, 02, 50 17, 82, 02, 10 ms, reset 10 ms, 10 ms, 01 03 00 2B 2B 09,
      06 17 17 17, 04, wait, 200 ms, 00 CF, 50 37, 30 29, 82 0A, wait,
      20 ms, 61 98 00 98, 10 new x0..151 y0..151 as 0 1 1, 2 ms, 13 new x0..151 y0..151 as 1 1 0, 12, 100 ms, wait,
      50 17, 82, 02]
