driver: GxEPD2 1.6.9, GxEPD2_750c_Z90
author: Jean-Marc Zingg
panels: { gdeh075z90: proof }
chip_select: block
runs:
  - mode: full
    inks: [black, white, accent]
    traffic: [
      10 ms, reset 2 ms, 10 ms, 12, 1 ms, wait,
      0C AE C7 C3 C0 40, 01 0F 02 00, 11 03, 44 00 00 6F 03, 45 00 00 0F 02, 4E 00 00, 4F 00 00, 3C 01, 18 80, 22 B1,
      20, 1 ms, wait, 11 03, 44 00 00 6F 03, 45 00 00 0F 02, 4E 00 00, 4F 00 00, 24 FF*58080, 26 00*58080, 1 ms, 12,
      1 ms, wait, 0C AE C7 C3 C0 40, 01 0F 02 00, 11 03, 44 00 00 6F 03, 45 00 00 0F 02, 4E 00 00, 4F 00 00, 3C 01,
      18 80, 22 B1, 20, 1 ms, wait, 11 03, 44 00 00 6F 03, 45 00 00 0F 02, 4E 00 00, 4F 00 00,
      24 new x0..879 y0..527 as 0 1 1, 26 new x0..879 y0..527 as 0 0 1, 1 ms, 22 C7, 20, 1 ms, wait,
      10 11]
