driver: GxEPD2 1.6.9, GxEPD2_583
author: Jean-Marc Zingg
panels: { gdew0583t7: proof }
chip_select: block
runs:
  - mode: full
    inks: [black, white]
    traffic: [
      10 ms, reset 2 ms, 10 ms, 01 37 00, 00 CF 08, 06 C7 CC 28, 30 3A, 41 00, 50 77, 60 22, 61 02 58 01 C0, 82 28,
      E5 03, 04, 1 ms, wait, 10 33*134400, 1 ms, 91, 90 00 00 02 57 00 00 01 BF 01,
      10 new x0..599 y0..447 as 0000 0011, 92, 1 ms, 01 37 00, 00 CF 08, 06 C7 CC 28, 30 3A, 41 00, 50 77, 60 22,
      61 02 58 01 C0, 82 28, E5 03, 12, 1 ms, wait,
      02, 1 ms, wait, 02, 1 ms, wait, 07 A5]
