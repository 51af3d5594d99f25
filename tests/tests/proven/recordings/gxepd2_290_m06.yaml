driver: GxEPD2 1.6.9, GxEPD2_290_M06
author: Jean-Marc Zingg
panels: { gdew029m06: proof }
chip_select: block
runs:
  - mode: full
    inks: [black, white]
    traffic: [
      10 ms, reset 2 ms, 10 ms, 00 1F, 50 97, 01 03 00 2B 2B 03, 06 17 17 17, 00 BF, 30 3C, 61 80 01 28, 82 12, 50 17,
      20 xx*44, 21 xx*42, 22 xx*42, 23 xx*42, 24 xx*42, 04, 1 ms, wait,
      13 FF*4736, 10 FF*4736, 1 ms, 91, 90 00 7F 00 00 01 27 01, 13 new x0..127 y0..295 as 0 1, 92, 1 ms, 00 1F, 50 97,
      12, 1 ms, wait, 1 ms, 00 1F, 50 97, 01 03 00 2B 2B 03, 06 17 17 17, 00 BF, 30 3C, 61 80 01 28, 82 12, 50 17,
      20 xx*44, 21 xx*42, 22 xx*42, 23 xx*42, 24 xx*42, 91, 90 00 7F 00 00 01 27 01, 13 new x0..127 y0..295 as 0 1, 92,
      1 ms, 02, 1 ms, wait, 02, 1 ms, wait, 07 A5]
