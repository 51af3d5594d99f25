driver: GxEPD2 1.6.9, GxEPD2_750
author: Jean-Marc Zingg
panels: { gdew075t8: proof }
chip_select: block
runs:
  - mode: full
    inks: [black, white]
    traffic: [
      10 ms, reset 2 ms, 10 ms, 65 01, AB, 65 00, 01 37 00, 00 CF 08, 06 C7 CC 28, 30 3C, 41 00, 50 77, 60 22,
      61 02 80 01 80, 82 1E, E5 03, 04, 1 ms, wait,
      10 33*122880, 1 ms, 91, 90 00 00 02 7F 00 00 01 7F 01, 10 new x0..639 y0..383 as 0000 0011, 92, 1 ms, 65 01, AB,
      65 00, 01 37 00, 00 CF 08, 06 C7 CC 28, 30 3C, 41 00, 50 77, 60 22, 61 02 80 01 80, 82 1E, E5 03, 12, 1 ms, wait,
      02, 1 ms, wait, 02, 1 ms, wait, 07 A5]
