driver: GxEPD2 1.6.9, GxEPD2_290c
author: Jean-Marc Zingg
panels: { gdew029z10: proof }
chip_select: each-byte
runs:
  - mode: full
    inks: [black, white, accent]
    traffic: [
      10 ms, reset 2 ms, 10 ms, 06 17 17 17, 00 0F 0D, 50 77, 61 80 01 28, 50 F7, 04, 1 ms, wait,
      91, 90 00 7F 00 00 01 27 01, 10 FF*4736, 13 FF*4736, 92, 1 ms, 06 17 17 17, 00 0F 0D, 50 77, 61 80 01 28, 50 F7,
      91, 90 00 7F 00 00 01 27 01, 10 new x0..127 y0..295 as 0 1 1, 13 new x0..127 y0..295 as 1 1 0, 92, 1 ms, 12,
      1 ms, wait, 50 F7, 02, 1 ms, wait, 07 A5]
