# Its tables for a partial update are withheld. It loads them to write pixels, but does not refresh with them here.
driver: GxEPD2 1.6.9, GxEPD2_260
author: Jean-Marc Zingg
panels: { gdew026t0: proof }
chip_select: block
runs:
  - mode: full
    inks: [black, white]
    traffic: [
      10 ms, reset 2 ms, 10 ms, 01 03 00 2B 2B 03, 06 17 17 17, 00 BF 0D, 30 3A, 61 98 01 28, 82 1C, 50 17, 20 xx*44,
      21 xx*42, 22 xx*42, 23 xx*42, 24 xx*42, 04, 1 ms, wait,
      10 FF*5624, 13 FF*5624, 1 ms, 91, 90 00 97 00 00 01 27 00, 13 new x0..151 y0..295 as 0 1, 92, 1 ms,
      01 03 00 2B 2B 03, 06 17 17 17, 00 BF 0D, 30 3A, 61 98 01 28, 82 1C, 50 17,
      20 00 08 00 00 00 02 60 28 28 00 00 01 00 14 00 00 00 01 00 12 12 00 00 01 00*20,
      21 40 08 00 00 00 02 90 28 28 00 00 01 40 14 00 00 00 01 A0 12 12 00 00 01 00*18,
      22 40 08 00 00 00 02 90 28 28 00 00 01 40 14 00 00 00 01 A0 12 12 00 00 01 00*18,
      23 80 08 00 00 00 02 90 28 28 00 00 01 80 14 00 00 00 01 50 12 12 00 00 01 00*18,
      24 80 08 00 00 00 02 90 28 28 00 00 01 80 14 00 00 00 01 50 12 12 00 00 01 00*18, 12, 1 ms, wait,
      1 ms, 01 03 00 2B 2B 03, 06 17 17 17, 00 BF 0D, 30 3A, 61 98 01 28, 82 1C, 50 17, 20 xx*44, 21 xx*42, 22 xx*42,
      23 xx*42, 24 xx*42, 91, 90 00 97 00 00 01 27 00, 13 new x0..151 y0..295 as 0 1, 92, 1 ms, 02, 1 ms, wait,
      02, 1 ms, wait, 07 A5]
