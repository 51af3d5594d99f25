driver: GxEPD2 1.6.9, GxEPD2_1085_GDEM1085T51
author: Jean-Marc Zingg
panels: { gdem1085t51: proof }
chip_select: block
runs:
  - mode: full
    inks: [black, white]
    traffic: [
      10 ms, reset 2 ms, 11 ms, 4D 55, A6 38, B4 5D, B6 80, B7 00, F7 02, select second, AE A0, select both, E0 01,
      00 9F 0D, 06 57 24 28 32 08 48, 50 97, 60 31, 61 02 A8 01 E0, 62 00*4, 10 FF*40800, 13 FF*40800, 04, 1 ms, wait,
      E0 01, E8 01, 12, 1 ms, wait, select first, 91, 90 00 00 02 A7 00 00 01 DF 01, 13 new x0..679 y0..479 as 0 1, 92,
      select second, 91, 90 00 00 02 A7 00 00 01 DF 01, 13 new x680..1359 y0..479 as 0 1, 92, 1 ms, select both, E0 01,
      E8 01, 12, 1 ms, wait, 1 ms, select first, 91, 90 00 00 02 A7 00 00 01 DF 01, 10 new x0..679 y0..479 as 0 1, 92,
      select second, 91, 90 00 00 02 A7 00 00 01 DF 01, 10 new x680..1359 y0..479 as 0 1, 92, 1 ms, 1 ms, select first,
      91, 90 00 00 02 A7 00 00 01 DF 01, 13 new x0..679 y0..479 as 0 1, 92, select second, 91,
      90 00 00 02 A7 00 00 01 DF 01, 13 new x680..1359 y0..479 as 0 1, 92, 1 ms, select both, 02, 1 ms, wait,
      select first, 07 A5]
  - mode: partial
    inks: [black, white]
    window: x16..55 y11..31
    traffic: [
      10 ms, reset 2 ms, 11 ms, 4D 55, A6 38, B4 5D, B6 80, B7 00, F7 02, select second, AE A0, select both, E0 01,
      00 9F 0D, 06 57 24 28 32 08 48, 50 97, 60 31, 61 02 A8 01 E0, 62 00*4, 10 FF*40800, 13 FF*40800, 04, 1 ms, wait,
      E0 01, E8 01, 12, 1 ms, wait, select first, 91, 90 00 00 02 A7 00 00 01 DF 01, 13 old x0..679 y0..479 as 0 1, 92,
      select second, 91, 90 00 00 02 A7 00 00 01 DF 01, 13 old x680..1359 y0..479 as 0 1, 92, 1 ms, select both, E0 01,
      E8 01, 12, 1 ms, wait, 1 ms, select first, 91, 90 00 00 02 A7 00 00 01 DF 01, 10 old x0..679 y0..479 as 0 1, 92,
      select second, 91, 90 00 00 02 A7 00 00 01 DF 01, 10 old x680..1359 y0..479 as 0 1, 92, 1 ms, 1 ms, select first,
      91, 90 00 00 02 A7 00 00 01 DF 01, 13 old x0..679 y0..479 as 0 1, 92, select second, 91,
      90 00 00 02 A7 00 00 01 DF 01, 13 old x680..1359 y0..479 as 0 1, 92, 1 ms, select both, 02, 1 ms, wait,
      1 ms, select first, 91, 90 00 10 00 37 00 0B 00 1F 01, 13 new x16..55 y11..31 as 0 1, 92, 1 ms, select both,
      00 9E, 2 ms, 00 9F, 1 ms, wait, 4D 55, A6 38, B4 5D, B6 80, B7 00, F7 02, select second, AE A0, select both,
      E0 01, 00 9F 0D, 06 57 24 28 32 08 48, 50 97, 60 31, 61 02 A8 01 E0, 62 00*4, E0 03, E5 64, 04, 1 ms, wait,
      90 00 00 02 A7 00 00 01 DF 01, 12, 1 ms, wait,
      1 ms, select first, 91, 90 00 10 00 37 00 0B 00 1F 01, 10 new x16..55 y11..31 as 0 1, 92, 1 ms, select both, 02,
      1 ms, wait, select first, 07 A5]
