driver: GxEPD2 1.6.9, GxEPD2_213_Z98c
author: Jean-Marc Zingg
panels: { gdey0213z98: proof }
chip_select: each-byte
runs:
  - mode: full
    inks: [black, white, accent]
    traffic: [
      10 ms, reset 2 ms, 20 ms, 12, 10 ms, 01 F9 00 00, 11 03, 3C 05, 18 80, 21 00 80, 44 00 0F, 45 00 00 F9 00, 4E 00,
      4F 00 00, 44 00 0F, 45 00 00 F9 00, 4E 00, 4F 00 00, 24 FF*4000, 26 00*4000, 11 ms, 12, 10 ms, 01 F9 00 00,
      11 03, 3C 05, 18 80, 21 00 80, 44 00 0F, 45 00 00 F9 00, 4E 00, 4F 00 00, 44 00 0F, 45 00 00 F9 00, 4E 00,
      4F 00 00, 24 new x0..127 y0..249 as 0 1 1, 26 new x0..127 y0..249 as 0 0 1, 1 ms, 22 F7, 20, 1 ms, wait,
      10 01]
