driver: GxEPD2 1.6.9, GxEPD2_583_GDEQ0583T31
author: Jean-Marc Zingg
panels: { gdeq0583t31: proof }
chip_select: block
runs:
  - mode: full
    inks: [black, white]
    inexact: It is not as the class ships, but built with useFastFullUpdate = false.
    traffic: [
      10 ms, reset 2 ms, 10 ms, 00 1F, 50 29 07, E0 02, E5 6E, 04, 1 ms, wait,
      13 FF*38880, 10 00*38880, 1 ms, 91, 90 00 00 02 87 00 00 01 DF 01, 10 new x0..647 y0..479 as 0 1, 92, 1 ms, 1 ms,
      91, 90 00 00 02 87 00 00 01 DF 01, 13 new x0..647 y0..479 as 0 1, 92, 1 ms, 00 1F, 50 29 07, 12, 1 ms, wait,
      02, 1 ms, wait, 07 A5]
  - mode: fast
    inks: [black, white]
    traffic: [
      10 ms, reset 2 ms, 10 ms, 00 1F, 50 29 07, E0 02, E5 6E, 04, 1 ms, wait,
      13 FF*38880, 10 00*38880, 1 ms, 91, 90 00 00 02 87 00 00 01 DF 01, 10 new x0..647 y0..479 as 0 1, 92, 1 ms, 1 ms,
      91, 90 00 00 02 87 00 00 01 DF 01, 13 new x0..647 y0..479 as 0 1, 92, 1 ms, 00 1F, 50 29 07, E0 02, E5 5A, 12,
      1 ms, wait, 02, 1 ms, wait, 07 A5]
  - mode: partial
    inks: [black, white]
    window: x16..55 y11..31
    traffic: [
      10 ms, reset 2 ms, 10 ms, 00 1F, 50 29 07, E0 02, E5 6E, 04, 1 ms, wait,
      13 FF*38880, 10 00*38880, 1 ms, 91, 90 00 00 02 87 00 00 01 DF 01, 10 old x0..647 y0..479 as 0 1, 92, 1 ms, 1 ms,
      91, 90 00 00 02 87 00 00 01 DF 01, 13 old x0..647 y0..479 as 0 1, 92, 1 ms, 00 1F, 50 29 07, E0 02, E5 5A, 12,
      1 ms, wait, 02, 1 ms, wait, 1 ms, 00 1F, 50 29 07, E0 02, E5 6E, 04, 1 ms, wait,
      91, 90 00 10 00 37 00 0B 00 1F 01, 13 new x16..55 y11..31 as 0 1, 92, 1 ms, 90 00 10 00 37 00 0B 00 1F 01, 12,
      1 ms, wait, 02, 1 ms, wait, 07 A5]
