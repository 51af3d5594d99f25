driver: GxEPD2 1.6.9, GxEPD2_1330c_GDEM133Z91
author: Jean-Marc Zingg
panels: { gdem133z91: proof }
chip_select: block
runs:
  - mode: full
    inks: [black, white, accent]
    traffic: [
      10 ms, reset 2 ms, 20 ms, 12, 10 ms, 0C AE C7 C3 C0 80, 01 A7 02 00, 3C 01, 18 80, 11 03, 44 00 00 BF 03,
      45 00 00 A7 02, 4E 00 00, 4F 00 00, 11 03, 44 00 00 BF 03, 45 00 00 A7 02, 4E 00 00, 4F 00 00, 24 FF*81600,
      11 03, 44 00 00 BF 03, 45 00 00 A7 02, 4E 00 00, 4F 00 00, 26 00*81600, 1 ms, 11 03, 44 00 00 BF 03,
      45 00 00 A7 02, 4E 00 00, 4F 00 00, 24 new x0..959 y0..679 as 0 1 1, 1 ms, 1 ms, 11 03, 44 00 00 BF 03,
      45 00 00 A7 02, 4E 00 00, 4F 00 00, 26 new x0..959 y0..679 as 0 0 1, 1 ms, 22 F7, 20, 1 ms, wait,
      10 11]
