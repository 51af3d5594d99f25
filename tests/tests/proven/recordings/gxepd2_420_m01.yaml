driver: GxEPD2 1.6.9, GxEPD2_420_M01
author: Jean-Marc Zingg
panels: { gdew042m01: proof }
chip_select: block
runs:
  - mode: full
    inks: [black, white]
    traffic: [
      10 ms, reset 2 ms, 10 ms, 00 1F 0D, 50 97, 01 03 00 2B 2B, 06 17 17 17, 00 3F, 30 3A, 61 01 90 01 2C, 82 1A,
      50 D7, 20 xx*44, 21 xx*42, 22 xx*42, 23 xx*42, 24 xx*42, 04, 1 ms, wait,
      10 FF*15000, 13 FF*15000, 1 ms, 91, 90 00 00 01 8F 00 00 01 2B 01, 13 new x0..399 y0..299 as 0 1, 92, 1 ms,
      00 1F 0D, 50 97, 12, 1 ms, wait, 1 ms, 00 1F 0D, 50 97, 01 03 00 2B 2B, 06 17 17 17, 00 3F, 30 3A,
      61 01 90 01 2C, 82 1A, 50 D7, 20 xx*44, 21 xx*42, 22 xx*42, 23 xx*42, 24 xx*42, 91,
      90 00 00 01 8F 00 00 01 2B 01, 13 new x0..399 y0..299 as 0 1, 92, 1 ms, 02, 1 ms, wait,
      02, 1 ms, wait, 07 A5]
