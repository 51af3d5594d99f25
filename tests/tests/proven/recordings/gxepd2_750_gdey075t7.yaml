driver: GxEPD2 1.6.9, GxEPD2_750_GDEY075T7
author: Jean-Marc Zingg
panels: { gdey075t7: proof }
chip_select: block
runs:
  - mode: full
    inks: [black, white]
    inexact: It is not as the class ships, but built with useFastFullUpdate = false.
    traffic: [
      10 ms, reset 2 ms, 10 ms, 00 1F, 01 07 07 3F 3F 09, 06 17 17 28 17, 61 03 20 01 E0, 15 00, 50 29 07, 60 22,
      E3 22, E0 02, E5 6E, 04, 1 ms, wait, 13 FF*48000, 10 00*48000, 1 ms, 91, 90 00 00 03 1F 00 00 01 DF 01,
      13 new x0..799 y0..479 as 0 1, 92, 1 ms, 00 1F, 01 07 07 3F 3F 09, 06 17 17 28 17, 61 03 20 01 E0, 15 00,
      50 29 07, 60 22, E3 22, 00 1F, E0 00, 41 00, 12, 1 ms, wait,
      02, 1 ms, wait, 07 A5]
  - mode: fast
    inks: [black, white]
    traffic: [
      10 ms, reset 2 ms, 10 ms, 00 1F, 01 07 07 3F 3F 09, 06 17 17 28 17, 61 03 20 01 E0, 15 00, 50 29 07, 60 22,
      E3 22, E0 02, E5 6E, 04, 1 ms, wait, 13 FF*48000, 10 00*48000, 1 ms, 91, 90 00 00 03 1F 00 00 01 DF 01,
      13 new x0..799 y0..479 as 0 1, 92, 1 ms, 00 1F, 01 07 07 3F 3F 09, 06 17 17 28 17, 61 03 20 01 E0, 15 00,
      50 29 07, 60 22, E3 22, 00 1F, E0 02, E5 5A, 12, 1 ms, wait,
      02, 1 ms, wait, 07 A5]
  - mode: partial
    inks: [black, white]
    window: x16..55 y11..31
    traffic: [
      10 ms, reset 2 ms, 10 ms, 00 1F, 01 07 07 3F 3F 09, 06 17 17 28 17, 61 03 20 01 E0, 15 00, 50 29 07, 60 22,
      E3 22, E0 02, E5 6E, 04, 1 ms, wait, 13 FF*48000, 10 00*48000, 1 ms, 91, 90 00 00 03 1F 00 00 01 DF 01,
      13 old x0..799 y0..479 as 0 1, 92, 1 ms, 00 1F, 01 07 07 3F 3F 09, 06 17 17 28 17, 61 03 20 01 E0, 15 00,
      50 29 07, 60 22, E3 22, 00 1F, E0 02, E5 5A, 12, 1 ms, wait,
      02, 1 ms, wait, 1 ms, 00 1F, 01 07 07 3F 3F 09, 06 17 17 28 17, 61 03 20 01 E0, 15 00, 50 29 07, 60 22, E3 22,
      E0 02, E5 6E, 04, 1 ms, wait, 91, 90 00 10 00 37 00 0B 00 1F 01, 13 new x16..55 y11..31 as 0 1, 92, 1 ms,
      90 00 10 00 37 00 0B 00 1F 01, 12, 1 ms, wait,
      02, 1 ms, wait, 07 A5]
