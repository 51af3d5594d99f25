driver: GxEPD2 1.6.9, GxEPD2_420c
author: Jean-Marc Zingg
panels: { gdew042z15: proof }
chip_select: block
runs:
  - mode: full
    inks: [black, white, accent]
    traffic: [
      10 ms, reset 2 ms, 10 ms, 06 17 17 17, 00 0F, 61 01 90 01 2C, 50 F7, 04, 1 ms, wait,
      91, 90 00 00 01 8F 00 00 01 2B 00, 10 FF*15000, 13 FF*15000, 92, 1 ms, 06 17 17 17, 00 0F, 61 01 90 01 2C, 50 F7,
      91, 90 00 00 01 8F 00 00 01 2B 00, 10 new x0..399 y0..299 as 0 1 1, 13 new x0..399 y0..299 as 1 1 0, 92, 1 ms,
      12, 1 ms, wait, 02, 1 ms, wait, 07 A5]
