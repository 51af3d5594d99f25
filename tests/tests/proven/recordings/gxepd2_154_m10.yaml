driver: GxEPD2 1.6.9, GxEPD2_154_M10
author: Jean-Marc Zingg
panels: { gdew0154m10: proof }
chip_select: block
runs:
  - mode: full
    inks: [black, white]
    traffic: [
      10 ms, reset 2 ms, 20 ms, 00 1F, 50 97, 61 98 00 98, 00 3F, 01 03 00 21 21 03, 82 12, 50 17, 20 xx*36, 21 xx*36,
      22 xx*36, 23 xx*36, 24 xx*36, 04, 1 ms, wait,
      13 FF*2888, 10 FF*2888, 1 ms, 91, 90 00 97 00 00 00 97 01, 13 new x0..151 y0..151 as 0 1, 92, 11 ms, 00 1F,
      50 97, 61 98 00 98, 12, 1 ms, wait, 11 ms, 00 1F, 50 97, 61 98 00 98, 00 3F, 01 03 00 21 21 03, 82 12, 50 17,
      20 xx*36, 21 xx*36, 22 xx*36, 23 xx*36, 24 xx*36, 91, 90 00 97 00 00 00 97 01, 13 new x0..151 y0..151 as 0 1, 92,
      1 ms, 02, 1 ms, wait, 07 A5]
