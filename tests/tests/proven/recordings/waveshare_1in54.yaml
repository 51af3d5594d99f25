driver: Waveshare e-Paper 86aa993, EPD_1in54.c
author: Waveshare
panels: { gdep015oc1: proof }
chip_select: each-byte
runs:
  - mode: full
    inks: [black, white]
    traffic: [
      200 ms, reset 2 ms, 200 ms, 01 C7 00 00, 0C D7 D6 9D, 2C A8, 3A 1A, 3B 08, 11 03,
      32 02 02 01 11 12 12 22 22 66 69 69 59 58 99 99 88 00*4 F8 B4 13 51 35 51 51 19 01 00, 44 00 19, 45 00 00 C8 00,
      for 200 rows 4E 00; 4F LO HI; 24 new x0..199 yROW as 0 1, 22 C4, 20, FF, wait,
      10 01]
  - mode: partial
    inks: [black, white]
    traffic: [
      200 ms, reset 2 ms, 200 ms, 01 C7 00 00, 0C D7 D6 9D, 2C A8, 3A 1A, 3B 08, 11 03,
      32 02 02 01 11 12 12 22 22 66 69 69 59 58 99 99 88 00*4 F8 B4 13 51 35 51 51 19 01 00, 44 00 19, 45 00 00 C8 00,
      for 200 rows 4E 00; 4F LO HI; 24 old x0..199 yROW as 0 1, 22 C4, 20, FF, wait,
      44 00 19, 45 00 00 C8 00, for 200 rows 4E 00; 4F LO HI; 24 old x0..199 yROW as 0 1, 22 C4, 20, FF, wait,
      200 ms, reset 2 ms, 200 ms, 01 C7 00 00, 0C D7 D6 9D, 2C A8, 3A 1A, 3B 08, 11 03,
      32 10 18 18 08 18 18 08 00*13 13 14 44 12 00*6, 44 00 19, 45 00 00 C8 00,
      for 200 rows 4E 00; 4F LO HI; 24 new x0..199 yROW as 0 1, 22 C4, 20, FF, wait,
      10 01]
