driver: GxEPD2 1.6.9, GxEPD2_290_I6FD
author: Jean-Marc Zingg
panels: { gdew029i6fd: proof }
chip_select: block
runs:
  - mode: full
    inks: [black, white]
    traffic: [
      10 ms, reset 2 ms, 10 ms, 00 1F, 61 80 01 28, 50 97, 00 BF, 82 08, 50 17, 20 xx*44, 21 xx*42, 22 xx*42, 23 xx*42,
      24 xx*42, 04, 1 ms, wait, 10 FF*4736, 13 FF*4736, 1 ms, 91, 90 00 7F 00 00 01 27 01,
      10 new x0..127 y0..295 as 0 1, 92, 1 ms, 1 ms, 91, 90 00 7F 00 00 01 27 01, 13 new x0..127 y0..295 as 0 1, 92,
      1 ms, 00 1F, 61 80 01 28, 50 97, 12, 1 ms, wait,
      1 ms, 00 1F, 61 80 01 28, 50 97, 00 BF, 82 08, 50 17, 20 xx*44, 21 xx*42, 22 xx*42, 23 xx*42, 24 xx*42, 91,
      90 00 7F 00 00 01 27 01, 13 new x0..127 y0..295 as 0 1, 92, 1 ms, 02, 1 ms, wait,
      02, 1 ms, wait, 07 A5]
