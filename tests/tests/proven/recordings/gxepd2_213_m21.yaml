driver: GxEPD2 1.6.9, GxEPD2_213_M21
author: Jean-Marc Zingg
panels: { gdew0213m21: proof }
chip_select: block
runs:
  - mode: full
    inks: [black, white]
    traffic: [
      10 ms, reset 2 ms, 10 ms, 00 1F, 50 97, 06 17 17 1F, 01 03 00 2B 2B, 00 BF, 30 3C, 61 68 00 D4, 82 12, 50 17,
      20 xx*44, 21 xx*42, 22 xx*42, 23 xx*42, 24 xx*42, 04, 1 ms, wait,
      13 FF*2756, 10 FF*2756, 1 ms, 91, 90 00 67 00 00 00 D3 01, 13 new x0..103 y0..211 as 0 1, 92, 1 ms, 00 1F, 50 97,
      12, 1 ms, wait, 1 ms, 00 1F, 50 97, 06 17 17 1F, 01 03 00 2B 2B, 00 BF, 30 3C, 61 68 00 D4, 82 12, 50 17,
      20 xx*44, 21 xx*42, 22 xx*42, 23 xx*42, 24 xx*42, 91, 90 00 67 00 00 00 D3 01, 13 new x0..103 y0..211 as 0 1, 92,
      1 ms, 02, 1 ms, wait, 02, 1 ms, wait, 07 A5]
