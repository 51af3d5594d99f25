driver: GxEPD2 1.6.9, GxEPD2_426_GDEQ0426T82
author: Jean-Marc Zingg
panels: { gdeq0426t82: proof }
chip_select: block
runs:
  - mode: full
    inks: [black, white]
    inexact: It is not as the class ships, but built with useFastFullUpdate = false.
    traffic: [
      10 ms, reset 2 ms, 21 ms, 12, 10 ms, 18 80, 0C AE C7 C3 C0 80, 01 DF 01 02, 3C 01, 11 01, 44 00 00 1F 03,
      45 DF 01 00 00, 4E 00 00, 4F DF 01, 11 01, 44 00 00 1F 03, 45 DF 01 00 00, 4E 00 00, 4F DF 01, 26 FF*48000,
      11 01, 44 00 00 1F 03, 45 DF 01 00 00, 4E 00 00, 4F DF 01, 24 FF*48000, 21 40 00, 22 F7, 20, 1 ms, wait,
      11 01, 44 00 00 1F 03, 45 DF 01 00 00, 4E 00 00, 4F DF 01, 26 new x0..799 y0..479 as 0 1, 1 ms, 1 ms, 11 01,
      44 00 00 1F 03, 45 DF 01 00 00, 4E 00 00, 4F DF 01, 24 new x0..799 y0..479 as 0 1, 1 ms, 21 40 00, 22 F7, 20,
      1 ms, wait, 1 ms, 11 01, 44 00 00 1F 03, 45 DF 01 00 00, 4E 00 00, 4F DF 01, 26 new x0..799 y0..479 as 0 1, 1 ms,
      1 ms, 11 01, 44 00 00 1F 03, 45 DF 01 00 00, 4E 00 00, 4F DF 01, 24 new x0..799 y0..479 as 0 1, 1 ms, 10 01]
  - mode: fast
    inks: [black, white]
    traffic: [
      10 ms, reset 2 ms, 21 ms, 12, 10 ms, 18 80, 0C AE C7 C3 C0 80, 01 DF 01 02, 3C 01, 11 01, 44 00 00 1F 03,
      45 DF 01 00 00, 4E 00 00, 4F DF 01, 11 01, 44 00 00 1F 03, 45 DF 01 00 00, 4E 00 00, 4F DF 01, 26 FF*48000,
      11 01, 44 00 00 1F 03, 45 DF 01 00 00, 4E 00 00, 4F DF 01, 24 FF*48000, 21 40 00, 1A 5A, 22 D7, 20, 1 ms, wait,
      11 01, 44 00 00 1F 03, 45 DF 01 00 00, 4E 00 00, 4F DF 01, 26 new x0..799 y0..479 as 0 1, 1 ms, 1 ms, 11 01,
      44 00 00 1F 03, 45 DF 01 00 00, 4E 00 00, 4F DF 01, 24 new x0..799 y0..479 as 0 1, 1 ms, 21 40 00, 1A 5A, 22 D7,
      20, 1 ms, wait, 1 ms, 11 01, 44 00 00 1F 03, 45 DF 01 00 00, 4E 00 00, 4F DF 01, 26 new x0..799 y0..479 as 0 1,
      1 ms, 1 ms, 11 01, 44 00 00 1F 03, 45 DF 01 00 00, 4E 00 00, 4F DF 01, 24 new x0..799 y0..479 as 0 1, 1 ms,
      10 01]
  - mode: partial
    inks: [black, white]
    window: x16..55 y11..31
    traffic: [
      10 ms, reset 2 ms, 21 ms, 12, 10 ms, 18 80, 0C AE C7 C3 C0 80, 01 DF 01 02, 3C 01, 11 01, 44 00 00 1F 03,
      45 DF 01 00 00, 4E 00 00, 4F DF 01, 11 01, 44 00 00 1F 03, 45 DF 01 00 00, 4E 00 00, 4F DF 01, 26 FF*48000,
      11 01, 44 00 00 1F 03, 45 DF 01 00 00, 4E 00 00, 4F DF 01, 24 FF*48000, 21 40 00, 1A 5A, 22 D7, 20, 1 ms, wait,
      11 01, 44 00 00 1F 03, 45 DF 01 00 00, 4E 00 00, 4F DF 01, 26 old x0..799 y0..479 as 0 1, 1 ms, 1 ms, 11 01,
      44 00 00 1F 03, 45 DF 01 00 00, 4E 00 00, 4F DF 01, 24 old x0..799 y0..479 as 0 1, 1 ms, 21 40 00, 1A 5A, 22 D7,
      20, 1 ms, wait, 1 ms, 11 01, 44 00 00 1F 03, 45 DF 01 00 00, 4E 00 00, 4F DF 01, 26 old x0..799 y0..479 as 0 1,
      1 ms, 1 ms, 11 01, 44 00 00 1F 03, 45 DF 01 00 00, 4E 00 00, 4F DF 01, 24 old x0..799 y0..479 as 0 1, 1 ms, 1 ms,
      11 01, 44 10 00 37 00, 45 D4 01 C0 01, 4E 10 00, 4F D4 01, 24 new x16..55 y11..31 as 0 1, 1 ms, 11 01,
      44 10 00 37 00, 45 D4 01 C0 01, 4E 10 00, 4F D4 01, 21 00 00, 22 FC, 20, 1 ms, wait,
      1 ms, 11 01, 44 10 00 37 00, 45 D4 01 C0 01, 4E 10 00, 4F D4 01, 24 new x16..55 y11..31 as 0 1, 1 ms, 1 ms,
      11 01, 44 10 00 37 00, 45 D4 01 C0 01, 4E 10 00, 4F D4 01, 26 new x16..55 y11..31 as 0 1, 1 ms, 22 83, 20, 1 ms,
      wait, 10 01]
