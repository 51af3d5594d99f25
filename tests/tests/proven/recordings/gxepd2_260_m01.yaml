driver: GxEPD2 1.6.9, GxEPD2_260_M01
author: Jean-Marc Zingg
panels: { gdew026m01: proof }
chip_select: block
runs:
  - mode: full
    inks: [black, white]
    traffic: [
      10 ms, reset 2 ms, 10 ms, 00 1F, 50 97, 06 17 17 1F, 01 03 00 2B 2B, 00 BF, 30 3C, 61 98 01 28, 82 12, 50 17,
      20 xx*44, 21 xx*42, 22 xx*42, 23 xx*42, 24 xx*42, 04, 1 ms, wait,
      13 FF*5624, 10 FF*5624, 1 ms, 91, 90 00 97 00 00 01 27 01, 13 new x0..151 y0..295 as 0 1, 92, 1 ms, 00 1F, 50 97,
      12, 1 ms, wait, 1 ms, 00 1F, 50 97, 06 17 17 1F, 01 03 00 2B 2B, 00 BF, 30 3C, 61 98 01 28, 82 12, 50 17,
      20 xx*44, 21 xx*42, 22 xx*42, 23 xx*42, 24 xx*42, 91, 90 00 97 00 00 01 27 01, 13 new x0..151 y0..295 as 0 1, 92,
      1 ms, 02, 1 ms, wait, 02, 1 ms, wait, 07 A5]
