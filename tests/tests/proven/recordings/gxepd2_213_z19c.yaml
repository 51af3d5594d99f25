driver: GxEPD2 1.6.9, GxEPD2_213_Z19c
author: Jean-Marc Zingg
panels: { gdew0213z19: proof }
chip_select: each-byte
runs:
  - mode: full
    inks: [black, white, accent]
    traffic: [
      10 ms, reset 2 ms, 10 ms, 00 8F, 61 68 00 D4, 50 77, 04, 1 ms, wait,
      91, 90 00 67 00 00 00 D3 01, 10 FF*2756, 13 FF*2756, 92, 1 ms, 00 8F, 61 68 00 D4, 50 77, 91,
      90 00 67 00 00 00 D3 01, 10 new x0..103 y0..211 as 0 1 1, 92, 1 ms, 1 ms, 00 8F, 61 68 00 D4, 50 77, 91,
      90 00 67 00 00 00 D3 01, 13 new x0..103 y0..211 as 1 1 0, 92, 1 ms, 12, 1 ms, wait,
      02, 1 ms, wait, 07 A5]
