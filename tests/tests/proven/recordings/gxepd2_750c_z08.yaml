driver: GxEPD2 1.6.9, GxEPD2_750c_Z08
author: Jean-Marc Zingg
panels: { gdew075z08: proof }
chip_select: block
runs:
  - mode: full
    inks: [black, white, accent]
    traffic: [
      10 ms, reset 2 ms, 10 ms, 01 07 07 3F 3F, 00 0F, 61 03 20 01 E0, 15 00, 50 11 07, 60 22, 04, 1 ms, wait,
      91, 90 00 00 03 1F 00 00 01 DF 00, 10 FF*48000, 13 00*48000, 92, 1 ms, 01 07 07 3F 3F, 00 0F, 61 03 20 01 E0,
      15 00, 50 11 07, 60 22, 91, 90 00 00 03 1F 00 00 01 DF 00, 10 new x0..799 y0..479 as 0 1 1,
      13 new x0..799 y0..479 as 0 0 1, 92, 1 ms, 12, 1 ms, wait,
      02, 1 ms, wait, 07 A5]
  - mode: partial
    inks: [black, white, accent]
    window: x16..55 y11..31
    traffic: [
      10 ms, reset 2 ms, 10 ms, 01 07 07 3F 3F, 00 0F, 61 03 20 01 E0, 15 00, 50 11 07, 60 22, 04, 1 ms, wait,
      91, 90 00 00 03 1F 00 00 01 DF 00, 10 FF*48000, 13 00*48000, 92, 1 ms, 01 07 07 3F 3F, 00 0F, 61 03 20 01 E0,
      15 00, 50 11 07, 60 22, 91, 90 00 00 03 1F 00 00 01 DF 00, 10 old x0..799 y0..479 as 0 1 1,
      13 old x0..799 y0..479 as 0 0 1, 92, 1 ms, 12, 1 ms, wait,
      02, 1 ms, wait, 1 ms, 01 07 07 3F 3F, 00 0F, 61 03 20 01 E0, 15 00, 50 11 07, 60 22, 04, 1 ms, wait,
      91, 90 00 10 00 37 00 0B 00 1F 00, 10 new x16..55 y11..31 as 0 1 1, 13 new x16..55 y11..31 as 0 0 1, 92, 1 ms,
      01 07 07 3F 3F, 00 0F, 61 03 20 01 E0, 15 00, 50 11 07, 60 22, 91, 90 00 10 00 37 00 0B 00 1F 00, 12, 1 ms, wait,
      92, 02, 1 ms, wait, 07 A5]
