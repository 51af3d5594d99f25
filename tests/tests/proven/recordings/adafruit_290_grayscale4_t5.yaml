# Only what is not white was drawn, on a cleared buffer.
driver: Adafruit_EPD 0c643e3, ThinkInk_290_Grayscale4_T5.h
author: Adafruit Industries
panels: { gdew029t5: proof }
chip_select: command
runs:
  - mode: full
    inks: [black, white]
    traffic: [
      10 ms, reset 10 ms, 10 ms, 50 17, 82, 02, 50 17, 82, 02, 10 ms, reset 10 ms, 10 ms, 06 17 17 17, 04, wait,
      200 ms, 00 1F 0D, 50 97, 61 80 01 28, 10 FF*4736, 2 ms, 13 new x0..127 y0..295 as 0 1, 12, 100 ms, wait,
      50 17, 82, 02]
  - mode: partial
    inks: [black, white]
    window: x16..55 y11..31
    traffic: [
      10 ms, reset 10 ms, 10 ms, 50 17, 82, 02, 50 17, 82, 02, 10 ms, reset 10 ms, 10 ms, 06 17 17 17, 04, wait,
      200 ms, 00 1F 0D, 50 97, 61 80 01 28, 10 FF*4736, 2 ms, 13 old x0..127 y0..295 as 0 1, 12, 100 ms, wait,
      10 ms, reset 10 ms, 10 ms, 01 03 00 2B 2B 03, 06 17 17 17, 04, wait,
      200 ms, 00 BF 0D, 30 3C, 82 12, 50 47, 20 00 01 0E 00 00 01 00*38, 21 00 01 0E 00 00 01 00*36,
      22 20 01 0E 00 00 01 00*36, 23 10 01 0E 00 00 01 00*36, 24 00 01 0E 00 00 01 00*36, 61 80 01 28, 91,
      90 10 37 00 0B 00 1F 28, 10 new x16..55 y11..31 as 0 1, 2 ms, 13 new x16..55 y11..31 as 1 0, 12, 100 ms, wait,
      92, 50 17, 82, 02]
  - mode: gray
    inks: [black, dark, light, white]
    traffic: [
      10 ms, reset 10 ms, 10 ms, 50 17, 82, 02, 50 17, 82, 02, 10 ms, reset 10 ms, 10 ms, 01 03 00 2B 2B 13,
      06 17 17 17, 04, wait, 200 ms, 00 3F, 30 3C, 82 12, 50 97,
      20 00 0A 00 00 00 01 60 14 14 00 00 01 00 14 00 00 00 01 00 13 0A 01 00 01 00*18,
      21 40 0A 00 00 00 01 90 14 14 00 00 01 10 14 0A 00 00 01 A0 13 01 00 00 01 00*18,
      22 40 0A 00 00 00 01 90 14 14 00 00 01 00 14 0A 00 00 01 99 0C 01 03 04 01 00*18,
      23 40 0A 00 00 00 01 90 14 14 00 00 01 00 14 0A 00 00 01 99 0B 04 04 01 01 00*18,
      24 80 0A 00 00 00 01 90 14 14 00 00 01 20 14 0A 00 00 01 50 13 01 00 00 01 00*18, 61 80 01 28,
      10 new x0..127 y0..295 as 0 0 1 1, 2 ms, 13 new x0..127 y0..295 as 0 1 0 1, 12, 100 ms, wait,
      50 17, 82, 02]
