driver: GxEPD2 1.6.9, GxEPD2_371
author: Jean-Marc Zingg
panels: { gdew0371w7: proof }
chip_select: block
runs:
  - mode: full
    inks: [black, white]
    traffic: [
      10 ms, reset 2 ms, 10 ms, 01 07 07 3F 3F, 06 17 17 1D, 04, 1 ms, wait,
      00 1F, 61 F0 01 A0, 82 1C, 50 29 07, 00 3F, 50 39 07, 20 xx*42, 21 xx*42, 22 xx*42, 23 xx*42, 24 xx*42, 25 xx*42,
      13 FF*12480, 10 FF*12480, 1 ms, 91, 90 00 EF 00 00 01 9F 01, 13 new x0..239 y0..415 as 0 1, 92, 1 ms,
      01 07 07 3F 3F, 06 17 17 1D, 00 1F, 61 F0 01 A0, 82 1C, 50 29 07, 00 1F, 12, 1 ms, wait,
      03 30, 02, 1 ms, wait, 07 A5]
