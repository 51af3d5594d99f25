driver: GxEPD2 1.6.9, GxEPD2_290_Z13c
author: Jean-Marc Zingg
panels: { gdeh029z13: proof }
chip_select: each-byte
runs:
  - mode: full
    inks: [black, white, accent]
    traffic: [
      10 ms, reset 2 ms, 10 ms, 00 8F, 61 80 01 28, 50 77, 04, 1 ms, wait,
      91, 90 00 7F 00 00 01 27 00, 10 FF*4736, 13 FF*4736, 92, 1 ms, 00 8F, 61 80 01 28, 50 77, 91,
      90 00 7F 00 00 01 27 00, 10 new x0..127 y0..295 as 0 1 1, 92, 1 ms, 1 ms, 00 8F, 61 80 01 28, 50 77, 91,
      90 00 7F 00 00 01 27 00, 13 new x0..127 y0..295 as 1 1 0, 92, 1 ms, 12, 1 ms, wait,
      50 F7, 02, 1 ms, wait, 07 A5]
