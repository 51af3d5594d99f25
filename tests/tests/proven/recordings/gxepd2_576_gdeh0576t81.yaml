driver: GxEPD2 1.6.9, GxEPD2_576_GDEH0576T81
author: Jean-Marc Zingg
panels: { gdeh0576t81: proof }
chip_select: block
runs:
  - mode: full
    inks: [black, white]
    traffic: [
      10 ms, reset 2 ms, 111 ms, reset 10 ms, 10 ms, 00 2F 0E, 06 0F 8B 9C C1, E7 C1, 30 08, 50 77, 61 03 98 02 A8,
      62 98 98 98 75 CA B2 98 7E, 65 00*4, E9 01, 40, 5 ms, E0 02, E6 F1, A5, 2 ms, 04, 1 ms, wait,
      83 00 00 03 97 00 00 02 A7 00, 10 FF*156400, 83 00 00 03 97 00 00 02 A7 01, 10 new x0..919 y0..679 as 00 11,
      1 ms, 83 00 00 03 97 00 00 02 A7 01, 50 77, 12 00, 1 ms, 1 ms, wait,
      1 ms, 83 00 00 03 97 00 00 02 A7 01, 10 new x0..919 y0..679 as 00 11, 1 ms, 02 00, 1 ms, wait,
      07 A5]
