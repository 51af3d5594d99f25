driver: GxEPD2 1.6.9, GxEPD2_370_GDEY037T03
author: Jean-Marc Zingg
panels: { gdey037t03: proof }
chip_select: block
runs:
  - mode: full
    inks: [black, white]
    inexact: It is not as the class ships, but built with useFastFullUpdate = false.
    traffic: [
      10 ms, reset 2 ms, 11 ms, 00 1E 0D, 1 ms, 00 1F 0D, 10 FF*12480, 13 FF*12480, 50 97, 04, 1 ms, wait,
      12, 1 ms, wait, 02, 1 ms, wait, 91, 90 00 EF 00 00 01 9F 01, 10 new x0..239 y0..415 as 0 1, 92, 1 ms, 1 ms, 91,
      90 00 EF 00 00 01 9F 01, 13 new x0..239 y0..415 as 0 1, 92, 1 ms, 50 97, 04, 1 ms, wait,
      12, 1 ms, wait, 02, 1 ms, wait, 1 ms, 91, 90 00 EF 00 00 01 9F 01, 10 new x0..239 y0..415 as 0 1, 92, 1 ms,
      07 A5]
  - mode: fast
    inks: [black, white]
    traffic: [
      10 ms, reset 2 ms, 11 ms, 00 1E 0D, 1 ms, 00 1F 0D, 10 FF*12480, 13 FF*12480, E0 02, E5 5A, 50 97, 04, 1 ms,
      wait, 12, 1 ms, wait, 02, 1 ms, wait, 00 1E 0D, 1 ms, 00 1F 0D, 91, 90 00 EF 00 00 01 9F 01,
      10 new x0..239 y0..415 as 0 1, 92, 1 ms, 1 ms, 91, 90 00 EF 00 00 01 9F 01, 13 new x0..239 y0..415 as 0 1, 92,
      1 ms, E0 02, E5 5A, 50 97, 04, 1 ms, wait,
      12, 1 ms, wait, 02, 1 ms, wait, 00 1E 0D, 1 ms, 00 1F 0D, 1 ms, 91, 90 00 EF 00 00 01 9F 01,
      10 new x0..239 y0..415 as 0 1, 92, 1 ms, 07 A5]
  - mode: partial
    inks: [black, white]
    window: x16..55 y11..31
    traffic: [
      10 ms, reset 2 ms, 11 ms, 00 1E 0D, 1 ms, 00 1F 0D, 10 FF*12480, 13 FF*12480, E0 02, E5 5A, 50 97, 04, 1 ms,
      wait, 12, 1 ms, wait, 02, 1 ms, wait, 00 1E 0D, 1 ms, 00 1F 0D, 91, 90 00 EF 00 00 01 9F 01,
      10 old x0..239 y0..415 as 0 1, 92, 1 ms, 1 ms, 91, 90 00 EF 00 00 01 9F 01, 13 old x0..239 y0..415 as 0 1, 92,
      1 ms, E0 02, E5 5A, 50 97, 04, 1 ms, wait,
      12, 1 ms, wait, 02, 1 ms, wait, 00 1E 0D, 1 ms, 00 1F 0D, 1 ms, 91, 90 00 EF 00 00 01 9F 01,
      10 old x0..239 y0..415 as 0 1, 92, 1 ms, 1 ms, 91, 90 10 37 00 0B 00 1F 01, 13 new x16..55 y11..31 as 0 1, 92,
      1 ms, 91, 90 10 37 00 0B 00 1F 01, E0 02, E5 6E, 50 D7, 04, 1 ms, wait,
      12, 1 ms, wait, 02, 1 ms, wait, 00 1E 0D, 1 ms, 00 1F 0D, 92, 1 ms, 91, 90 10 37 00 0B 00 1F 01,
      10 new x16..55 y11..31 as 0 1, 92, 1 ms, 07 A5]
