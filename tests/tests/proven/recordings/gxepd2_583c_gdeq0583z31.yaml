driver: GxEPD2 1.6.9, GxEPD2_583c_GDEQ0583Z31
author: Jean-Marc Zingg
panels: { gdeq0583z31: proof }
chip_select: block
runs:
  - mode: full
    inks: [black, white, accent]
    traffic: [
      10 ms, reset 2 ms, 11 ms, wait, 00 0F, 50 11 07, 10 FF*38880, 13 00*38880, 1 ms, 91,
      90 00 00 02 87 00 00 01 DF 01, 10 new x0..647 y0..479 as 0 1 1, 92, 1 ms, 1 ms, 91,
      90 00 00 02 87 00 00 01 DF 01, 13 new x0..647 y0..479 as 0 0 1, 92, 1 ms, 04, 1 ms, wait,
      12, 1 ms, wait, 02, 1 ms, wait, 07 A5]
