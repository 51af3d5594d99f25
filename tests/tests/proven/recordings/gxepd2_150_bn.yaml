driver: GxEPD2 1.6.9, GxEPD2_150_BN
author: Jean-Marc Zingg
panels: { depg0150bn: proof }
chip_select: block
runs:
  - mode: full
    inks: [black, white]
    traffic: [
      10 ms, reset 2 ms, 21 ms, 12, 10 ms, 01 C7 00 00, 3C 05, 18 80, 11 03, 44 00 18, 45 00 00 C7 00, 4E 00, 4F 00 00,
      11 03, 44 00 18, 45 00 00 C7 00, 4E 00, 4F 00 00, 26 FF*5000, 11 03, 44 00 18, 45 00 00 C7 00, 4E 00, 4F 00 00,
      24 FF*5000, 22 F8, 20, 1 ms, wait, 22 F7, 20, 1 ms, wait,
      11 03, 44 00 18, 45 00 00 C7 00, 4E 00, 4F 00 00, 26 new x0..199 y0..199 as 0 1, 1 ms, 1 ms, 11 03, 44 00 18,
      45 00 00 C7 00, 4E 00, 4F 00 00, 24 new x0..199 y0..199 as 0 1, 1 ms, 22 F8, 20, 1 ms, wait,
      22 F7, 20, 1 ms, wait, 1 ms, 11 03, 44 00 18, 45 00 00 C7 00, 4E 00, 4F 00 00, 26 new x0..199 y0..199 as 0 1,
      1 ms, 1 ms, 11 03, 44 00 18, 45 00 00 C7 00, 4E 00, 4F 00 00, 24 new x0..199 y0..199 as 0 1, 1 ms, 10 01]
