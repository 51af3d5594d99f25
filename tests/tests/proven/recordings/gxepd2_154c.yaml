driver: GxEPD2 1.6.9, GxEPD2_154c
author: Jean-Marc Zingg
panels: { gdew0154z04: proof }
chip_select: block
runs:
  - mode: full
    inks: [black, white, accent]
    traffic: [
      10 ms, reset 2 ms, 11 ms, 01 07 00 08 00, 06 07 07 07, 04, 1 ms, wait,
      00 CF, 50 37, 30 39, 61 C8 00 C8, 82 0E, 20 0E 14 01 0A 06 04 0A 0A 0F 03 03 0C 06 0A 00,
      21 0E 14 01 0A 46 04 8A 4A 0F 83 43 0C 86 0A 04, 22 0E 14 01 8A 06 04 8A 4A 0F 83 43 0C 06 4A 04,
      23 8E 94 01 8A 06 04 8A 4A 0F 83 43 0C 06 0A 04, 24 8E 94 01 8A 06 04 8A 4A 0F 83 43 0C 06 0A 04,
      25 03 1D 01 01 08 23 37 37 01 00*6, 26 83 5D 01 81 48 23 77 77 01 00*6, 27 03 1D 01 01 08 23 37 37 01 00*6,
      10 new x0..199 y0..199 as 00 11 11, 13 new x0..199 y0..199 as 1 1 0, 1 ms, 12, 1 ms, wait,
      50 17, 82 00, 01 02 00 00 00, 1500 ms, 02, 07 A5]
