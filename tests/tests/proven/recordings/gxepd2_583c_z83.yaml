driver: GxEPD2 1.6.9, GxEPD2_583c_Z83
author: Jean-Marc Zingg
panels: { gdew0583z83: proof }
chip_select: block
runs:
  - mode: full
    inks: [black, white, accent]
    traffic: [
      10 ms, reset 2 ms, 10 ms, 01 07 07 3F 3F, 00 0F, 61 02 88 01 E0, 15 00, 50 11 07, 60 22, 04, 1 ms, wait,
      91, 90 00 00 02 87 00 00 01 DF 00, 10 FF*38880, 13 00*38880, 92, 1 ms, 01 07 07 3F 3F, 00 0F, 61 02 88 01 E0,
      15 00, 50 11 07, 60 22, 91, 90 00 00 02 87 00 00 01 DF 00, 10 new x0..647 y0..479 as 0 1 1,
      13 new x0..647 y0..479 as 0 0 1, 92, 1 ms, 12, 1 ms, wait,
      02, 1 ms, wait, 07 A5]
