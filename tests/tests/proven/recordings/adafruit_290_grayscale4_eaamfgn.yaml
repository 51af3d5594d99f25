# Only what is not white was drawn, on a cleared buffer.
driver: Adafruit_EPD 0c643e3, ThinkInk_290_Grayscale4_EAAMFGN
author: Adafruit Industries
panels: { gdey029t94: same_glass }
chip_select: each-byte
runs:
  - mode: gray
    inks: [black, dark, light, white]
    traffic: [
      10 ms, reset 10 ms, 10 ms, 10 01, 100 ms, 10 01, 110 ms, reset 10 ms, 110 ms, wait,
      12, wait, 100 ms, 01 27 01 00, 11 03, 3C 04, 4E 01, 4F 00 00, 3F 22, 03 17, 04 41 AE 32, 2C 28, 44 00 0F,
      45 00 00 27 01,
      32 00 60 00*10 20 60 10 00*9 28 60 14 00*9 2A 60 15 00*10 90 00*11 02 00 05 14 00 00 1E 1E 00*4 01 00 02 00 05 14
        00*65 24 22 22 22 23 32 00 00 00,
      01 27 01 00, 4E 00, 4F 00 00, 24 new x0..127 y0..295 as 1 0 1 0, 2 ms, 4E 00, 4F 00 00,
      26 new x0..127 y0..295 as 1 1 0 0, 22 C7, 20, wait,
      10 01, 100 ms]
