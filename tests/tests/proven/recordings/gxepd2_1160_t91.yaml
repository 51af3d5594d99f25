driver: GxEPD2 1.6.9, GxEPD2_1160_T91
author: Jean-Marc Zingg
panels: { gdeh116t91: proof }
chip_select: block
runs:
  - mode: full
    inks: [black, white]
    traffic: [
      10 ms, reset 2 ms, 21 ms, 12, 10 ms, 0C AE C7 C3 C0 40, 01 7F 02 00, 3C 01, 18 80, 22 B1, 20, 1 ms, wait,
      11 03, 44 00 00 BF 03, 45 00 00 7F 02, 4E 00 00, 4F 00 00, 11 03, 44 00 00 BF 03, 45 00 00 7F 02, 4E 00 00,
      4F 00 00, 26 FF*76800, 11 03, 44 00 00 BF 03, 45 00 00 7F 02, 4E 00 00, 4F 00 00, 24 FF*76800, 22 C0, 20, 1 ms,
      wait, 22 F4, 20, 1 ms, wait, 11 03, 44 00 00 BF 03, 45 00 00 7F 02, 4E 00 00, 4F 00 00,
      26 new x0..959 y0..639 as 0 1, 1 ms, 1 ms, 11 03, 44 00 00 BF 03, 45 00 00 7F 02, 4E 00 00, 4F 00 00,
      24 new x0..959 y0..639 as 0 1, 1 ms, 22 F4, 20, 1 ms, wait,
      1 ms, 11 03, 44 00 00 BF 03, 45 00 00 7F 02, 4E 00 00, 4F 00 00, 26 new x0..959 y0..639 as 0 1, 1 ms, 1 ms,
      11 03, 44 00 00 BF 03, 45 00 00 7F 02, 4E 00 00, 4F 00 00, 24 new x0..959 y0..639 as 0 1, 1 ms, 22 83, 20, 1 ms,
      wait, 10 03]
