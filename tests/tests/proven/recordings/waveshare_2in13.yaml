driver: Waveshare e-Paper 86aa993, EPD_2in13.c
author: Waveshare
panels: { gde0213b1: second_opinion }
chip_select: each-byte
differences:
  lut: Waveshare sends the same table, with a zero after its end (2DE07991).
runs:
  - mode: full
    inks: [black, white]
    traffic: [
      200 ms, reset 2 ms, 200 ms, 01 F9 00 00, 0C D7 D6 9D, 2C A8, 3A 1A, 3B 08, 3C 63, 11 03,
      32 22 55 AA 55 AA 55 AA 11 00*8 1E*8 01 00*5, 44 00 0F, 45 00 00 FA 00,
      for 250 rows 4E 00; 4F LO HI; 24 new x0..127 yROW as 0 1, 22 C4, 20, FF, wait,
      10 01]
