driver: GxEPD2 1.6.9, GxEPD2_750c_GDEY075Z08
author: Jean-Marc Zingg
panels: { gdey075z08: proof }
chip_select: block
runs:
  - mode: full
    inks: [black, white, accent]
    traffic: [
      10 ms, reset 2 ms, 10 ms, 01 07 07 3F 3F, 06 17 17 28 17, 00 0F, 61 03 20 01 E0, 15 00, 50 13 07, 60 22,
      90 00 00 03 1F 00 00 01 DF 00, 10 FF*48000, 90 00 00 03 1F 00 00 01 DF 00, 13 FF*48000, 1 ms, 91,
      90 00 00 03 1F 00 00 01 DF 00, 10 new x0..799 y0..479 as 0 1 1, 92, 1 ms, 1 ms, 91,
      90 00 00 03 1F 00 00 01 DF 00, 13 new x0..799 y0..479 as 1 1 0, 92, 1 ms, 00 0F, 50 13 07, E0 00, 41 00, 04,
      1 ms, wait, 12, 1 ms, wait, 02, 1 ms, wait,
      07 A5]
  - mode: fast
    inks: [black, white, accent]
    traffic: [
      10 ms, reset 2 ms, 10 ms, 01 07 07 3F 3F, 06 17 17 28 17, 00 0F, 61 03 20 01 E0, 15 00, 50 13 07, 60 22,
      90 00 00 03 1F 00 00 01 DF 00, 10 FF*48000, 90 00 00 03 1F 00 00 01 DF 00, 13 FF*48000, 1 ms, 91,
      90 00 00 03 1F 00 00 01 DF 00, 10 new x0..799 y0..479 as 0 1 1, 92, 1 ms, 1 ms, 91,
      90 00 00 03 1F 00 00 01 DF 00, 13 new x0..799 y0..479 as 1 1 0, 92, 1 ms, 00 0F, 50 13 07, E0 02, E5 5A, 04,
      1 ms, wait, 12, 1 ms, wait, 02, 1 ms, wait,
      07 A5]
