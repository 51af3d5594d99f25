# Only what is not white was drawn, on a cleared buffer.
driver: Adafruit_EPD 0c643e3, ThinkInk_290_Mono_M06.h
author: Adafruit Industries
panels: { gdew029m06: proof }
chip_select: command
runs:
  # Over the whole glass, as it sends a whole plane whatever the window.
  - mode: partial
    inks: [black, white]
    inexact: It takes the glass to be white, and so leaves what was black before.
    traffic: [
      10 ms, reset 10 ms, 10 ms, 50 F7, 02, 71, 10 ms, wait,
      07 A5, 10 ms, reset 10 ms, 30 ms, reset 10 ms, 30 ms, reset 10 ms, 20 ms, 04, 71, 10 ms, wait,
      10 ms, 00 1F, 50 97, 71, 10 ms, wait, 10 00*4736, 2 ms, 13 old x0..127 y0..295 as 0 1, 12, 100 ms, 71, 10 ms,
      wait, 10 ms, reset 10 ms, 30 ms, reset 10 ms, 30 ms, reset 10 ms, 20 ms, 01 03 00 2B 2B 03, 06 17 17 17, 04, 71,
      10 ms, wait, 10 ms, 00 BF, 30 3C, 61 80 01 28, 82 12, 50 47, 20 00 19 01 00 00 01 00*38,
      21 00 19 01 00 00 01 00*36, 22 80 19 01 00 00 01 00*36, 23 40 19 01 00 00 01 00*36, 24 00 19 01 00 00 01 00*36,
      71, 10 ms, wait, 91, 90 00 7F 00 00 01 27 28, 10 00*4736, 2 ms, 13 new x0..127 y0..295 as 1 0, 12, 100 ms, 71,
      10 ms, wait, 50 F7, 02, 71, 10 ms, wait, 07 A5]
