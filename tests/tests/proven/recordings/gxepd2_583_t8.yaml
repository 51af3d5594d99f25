driver: GxEPD2 1.6.9, GxEPD2_583_T8
author: Jean-Marc Zingg
panels: { gdew0583t8: proof }
chip_select: block
runs:
  - mode: full
    inks: [black, white]
    traffic: [
      10 ms, reset 2 ms, 10 ms, 01 07 07 3F 3F, 00 1F, 61 02 88 01 E0, 15 00, 50 29 07, 60 22, 00 3F, 82 26, 50 39 07,
      20 xx*42, 21 xx*42, 22 xx*42, 23 xx*42, 24 xx*42, 25 xx*42, 04, 1 ms, wait,
      13 FF*38880, 10 FF*38880, 1 ms, 91, 90 00 00 02 87 00 00 01 DF 00, 13 new x0..647 y0..479 as 0 1, 92, 1 ms,
      01 07 07 3F 3F, 00 1F, 61 02 88 01 E0, 15 00, 50 29 07, 60 22, 00 1F, 12, 1 ms, wait,
      02, 1 ms, wait, 07 A5]
