driver: GxEPD2 1.6.9, GxEPD2_1160c_GDEY116Z91
author: Jean-Marc Zingg
panels: { gdey116z91: proof }
chip_select: block
runs:
  - mode: full
    inks: [black, white, accent]
    traffic: [
      10 ms, reset 2 ms, 10 ms, 12, 1 ms, wait,
      3C 01, 11 03, 44 00 00 BF 03, 45 00 00 7F 02, 4E 00 00, 4F 00 00, 24 FF*76800, 11 03, 44 00 00 BF 03,
      45 00 00 7F 02, 4E 00 00, 4F 00 00, 26 00*76800, 1 ms, 11 03, 44 00 00 BF 03, 45 00 00 7F 02, 4E 00 00, 4F 00 00,
      24 new x0..959 y0..639 as 0 1 1, 1 ms, 1 ms, 11 03, 44 00 00 BF 03, 45 00 00 7F 02, 4E 00 00, 4F 00 00,
      26 new x0..959 y0..639 as 0 0 1, 1 ms, 22 F7, 20, 1 ms, wait,
      10 11]
