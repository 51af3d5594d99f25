driver: Waveshare e-Paper 86aa993, EPD_2in9.c
author: Waveshare
panels: { gdeh029a1: second_opinion }
chip_select: each-byte
runs:
  - mode: full
    inks: [black, white]
    traffic: [
      200 ms, reset 2 ms, 200 ms, 01 27 01 00, 0C D7 D6 9D, 2C A8, 3A 1A, 3B 08, 3C 03, 11 03,
      32 50 AA 55 AA 11 00*15 FF FF 1F 00*7, 44 00 10, 45 00 00 28 01,
      for 296 rows 4E 00; 4F LO HI; 24 new x0..127 yROW as 0 1, 22 C4, 20, FF, 100 ms, wait,
      10 01]
  - mode: partial
    inks: [black, white]
    traffic: [
      200 ms, reset 2 ms, 200 ms, 01 27 01 00, 0C D7 D6 9D, 2C A8, 3A 1A, 3B 08, 3C 03, 11 03,
      32 50 AA 55 AA 11 00*15 FF FF 1F 00*7, 44 00 10, 45 00 00 28 01,
      for 296 rows 4E 00; 4F LO HI; 24 old x0..127 yROW as 0 1, 22 C4, 20, FF, 100 ms, wait,
      44 00 10, 45 00 00 28 01, for 296 rows 4E 00; 4F LO HI; 24 old x0..127 yROW as 0 1, 22 C4, 20, FF, 100 ms, wait,
      200 ms, reset 2 ms, 200 ms, 01 27 01 00, 0C D7 D6 9D, 2C A8, 3A 1A, 3B 08, 3C 03, 11 03,
      32 10 18 18 08 18 18 08 00*13 13 14 44 12 00*6, 44 00 10, 45 00 00 28 01,
      for 296 rows 4E 00; 4F LO HI; 24 new x0..127 yROW as 0 1, 22 C4, 20, FF, 100 ms, wait,
      10 01]
