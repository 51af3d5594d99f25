driver: GxEPD2 1.6.9, GxEPD2_154_Z90c
author: Jean-Marc Zingg
panels: { gdeh0154z90: proof, tse0154a44: stand_in }
chip_select: each-byte
runs:
  - mode: full
    inks: [black, white, accent]
    traffic: [
      10 ms, reset 2 ms, 10 ms, 12, 1 ms, wait,
      01 C7 00 00, 11 03, 3C 05, 18 80, 44 00 18, 45 00 00 C7 00, 4E 00, 4F 00 00, 44 00 18, 45 00 00 C7 00, 4E 00,
      4F 00 00, 24 FF*5000, 26 00*5000, 1 ms, 12, 1 ms, wait,
      01 C7 00 00, 11 03, 3C 05, 18 80, 44 00 18, 45 00 00 C7 00, 4E 00, 4F 00 00, 44 00 18, 45 00 00 C7 00, 4E 00,
      4F 00 00, 24 new x0..199 y0..199 as 0 1 1, 26 new x0..199 y0..199 as 0 0 1, 1 ms, 22 F7, 20, 1 ms, wait,
      10 01]
