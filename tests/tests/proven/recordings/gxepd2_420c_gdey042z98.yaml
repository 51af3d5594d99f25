driver: GxEPD2 1.6.9, GxEPD2_420c_GDEY042Z98
author: Jean-Marc Zingg
panels: { gdey042z98: proof }
chip_select: block
runs:
  - mode: full
    inks: [black, white, accent]
    traffic: [
      10 ms, reset 2 ms, 10 ms, 12, 10 ms, 01 2B 01 00, 3C 05, 18 80, 11 03, 44 00 31, 45 00 00 2B 01, 4E 00, 4F 00 00,
      11 03, 44 00 31, 45 00 00 2B 01, 4E 00, 4F 00 00, 24 FF*15000, 11 03, 44 00 31, 45 00 00 2B 01, 4E 00, 4F 00 00,
      26 00*15000, 1 ms, 11 03, 44 00 31, 45 00 00 2B 01, 4E 00, 4F 00 00, 24 new x0..399 y0..299 as 0 1 1, 1 ms, 1 ms,
      11 03, 44 00 31, 45 00 00 2B 01, 4E 00, 4F 00 00, 26 new x0..399 y0..299 as 0 0 1, 1 ms, 22 F7, 20, 1 ms, wait,
      10 11]
  - mode: fast
    inks: [black, white, accent]
    traffic: [
      10 ms, reset 2 ms, 10 ms, 12, 10 ms, 01 2B 01 00, 3C 05, 18 80, 11 03, 44 00 31, 45 00 00 2B 01, 4E 00, 4F 00 00,
      11 03, 44 00 31, 45 00 00 2B 01, 4E 00, 4F 00 00, 24 FF*15000, 11 03, 44 00 31, 45 00 00 2B 01, 4E 00, 4F 00 00,
      26 00*15000, 1 ms, 11 03, 44 00 31, 45 00 00 2B 01, 4E 00, 4F 00 00, 24 new x0..399 y0..299 as 0 1 1, 1 ms, 1 ms,
      11 03, 44 00 31, 45 00 00 2B 01, 4E 00, 4F 00 00, 26 new x0..399 y0..299 as 0 0 1, 1 ms, 1A 5A 00, 22 91, 20,
      2 ms, 22 C7, 20, 1 ms, wait, 10 11]
  - mode: partial
    inks: [black, white]
    window: x16..55 y11..31
    inexact: It counts on the temperature that its fast update forces, where ours measures it.
    traffic: [
      10 ms, reset 2 ms, 10 ms, 11 03, 44 00 31, 45 00 00 2B 01, 4E 00, 4F 00 00, 26 FF*15000, 12, 10 ms, 01 2B 01 00,
      3C 05, 18 80, 11 03, 44 00 31, 45 00 00 2B 01, 4E 00, 4F 00 00, 11 03, 44 00 31, 45 00 00 2B 01, 4E 00, 4F 00 00,
      24 FF*15000, 11 03, 44 00 31, 45 00 00 2B 01, 4E 00, 4F 00 00, 26 00*15000, 1 ms, 11 03, 44 00 31,
      45 00 00 2B 01, 4E 00, 4F 00 00, 24 old x0..399 y0..299 as 0 1, 1 ms, 1A 5A 00, 22 91, 20, 2 ms, 22 C7, 20, 1 ms,
      wait, 1 ms, 11 03, 44 00 31, 45 00 00 2B 01, 4E 00, 4F 00 00, 26 old x0..399 y0..299 as 0 1, 1 ms, 1 ms, 11 03,
      44 02 06, 45 0B 00 1F 00, 4E 02, 4F 0B 00, 24 new x16..55 y11..31 as 0 1, 1 ms, 11 03, 44 02 06, 45 0B 00 1F 00,
      4E 02, 4F 0B 00, 22 DC, 20, 1 ms, wait, 1 ms, 11 03, 44 02 06, 45 0B 00 1F 00, 4E 02, 4F 0B 00,
      26 new x16..55 y11..31 as 0 1, 1 ms, 10 11]
