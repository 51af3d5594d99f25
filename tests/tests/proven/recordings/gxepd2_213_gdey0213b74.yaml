driver: GxEPD2 1.6.9, GxEPD2_213_GDEY0213B74
author: Jean-Marc Zingg
panels: { gdey0213b74: proof }
chip_select: block
runs:
  - mode: full
    inks: [black, white]
    inexact: It is not as the class ships, but built with useFastFullUpdate = false.
    traffic: [
      10 ms, reset 2 ms, 21 ms, 12, 10 ms, 01 F9 00 00, 11 01, 3C 05, 21 00 80, 18 80, 11 03, 44 00 0F, 45 00 00 F9 00,
      4E 00, 4F 00 00, 11 03, 44 00 0F, 45 00 00 F9 00, 4E 00, 4F 00 00, 26 FF*4000, 11 03, 44 00 0F, 45 00 00 F9 00,
      4E 00, 4F 00 00, 24 FF*4000, 22 F7, 20, 1 ms, wait,
      11 03, 44 00 0F, 45 00 00 F9 00, 4E 00, 4F 00 00, 26 new x0..127 y0..249 as 0 1, 1 ms, 1 ms, 11 03, 44 00 0F,
      45 00 00 F9 00, 4E 00, 4F 00 00, 24 new x0..127 y0..249 as 0 1, 1 ms, 22 F7, 20, 1 ms, wait,
      1 ms, 11 03, 44 00 0F, 45 00 00 F9 00, 4E 00, 4F 00 00, 24 new x0..127 y0..249 as 0 1, 1 ms, 10 01]
  - mode: fast
    inks: [black, white]
    traffic: [
      10 ms, reset 2 ms, 21 ms, 12, 10 ms, 01 F9 00 00, 11 01, 3C 05, 21 00 80, 18 80, 11 03, 44 00 0F, 45 00 00 F9 00,
      4E 00, 4F 00 00, 11 03, 44 00 0F, 45 00 00 F9 00, 4E 00, 4F 00 00, 26 FF*4000, 11 03, 44 00 0F, 45 00 00 F9 00,
      4E 00, 4F 00 00, 24 FF*4000, 1A 64, 22 D7, 20, 1 ms, wait,
      11 03, 44 00 0F, 45 00 00 F9 00, 4E 00, 4F 00 00, 26 new x0..127 y0..249 as 0 1, 1 ms, 1 ms, 11 03, 44 00 0F,
      45 00 00 F9 00, 4E 00, 4F 00 00, 24 new x0..127 y0..249 as 0 1, 1 ms, 1A 64, 22 D7, 20, 1 ms, wait,
      1 ms, 11 03, 44 00 0F, 45 00 00 F9 00, 4E 00, 4F 00 00, 24 new x0..127 y0..249 as 0 1, 1 ms, 10 01]
  - mode: partial
    inks: [black, white]
    window: x16..55 y11..31
    traffic: [
      10 ms, reset 2 ms, 21 ms, 12, 10 ms, 01 F9 00 00, 11 01, 3C 05, 21 00 80, 18 80, 11 03, 44 00 0F, 45 00 00 F9 00,
      4E 00, 4F 00 00, 11 03, 44 00 0F, 45 00 00 F9 00, 4E 00, 4F 00 00, 26 FF*4000, 11 03, 44 00 0F, 45 00 00 F9 00,
      4E 00, 4F 00 00, 24 FF*4000, 1A 64, 22 D7, 20, 1 ms, wait,
      11 03, 44 00 0F, 45 00 00 F9 00, 4E 00, 4F 00 00, 26 old x0..127 y0..249 as 0 1, 1 ms, 1 ms, 11 03, 44 00 0F,
      45 00 00 F9 00, 4E 00, 4F 00 00, 24 old x0..127 y0..249 as 0 1, 1 ms, 1A 64, 22 D7, 20, 1 ms, wait,
      1 ms, 11 03, 44 00 0F, 45 00 00 F9 00, 4E 00, 4F 00 00, 24 old x0..127 y0..249 as 0 1, 1 ms, 1 ms, 11 03,
      44 02 06, 45 0B 00 1F 00, 4E 02, 4F 0B 00, 24 new x16..55 y11..31 as 0 1, 1 ms, 11 03, 44 02 06, 45 0B 00 1F 00,
      4E 02, 4F 0B 00, 22 FC, 20, 1 ms, wait, 1 ms, 11 03, 44 02 06, 45 0B 00 1F 00, 4E 02, 4F 0B 00,
      24 new x16..55 y11..31 as 0 1, 1 ms, 22 83, 20, 1 ms, wait,
      10 01]
