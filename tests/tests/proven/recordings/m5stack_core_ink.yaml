driver: M5Core-Ink 8276d8b, Ink_eSPI.cpp
author: M5Stack
panels: { gdew0154m09: proof }
chip_select: each-byte
runs:
  - mode: full
    inks: [black, white]
    traffic: [
      10 ms, reset 100 ms, 100 ms, wait, 00 DF 0E, 4D 55, AA 0F, E9 02, B6 11, F3 0A, 61 C8 00 C8, 60 00, 50 D7, E3 00,
      04, 100 ms, wait, 10 FF*5000, 2 ms, 13 new x0..199 y0..199 as 0 1, 2 ms, 12, wait,
      50 F7, 02, wait, 07 A5]
  # Over the whole glass, as its window is one row too tall.
  - mode: partial
    inks: [black, white]
    traffic: [
      10 ms, reset 100 ms, 100 ms, wait, 00 DF 0E, 4D 55, AA 0F, E9 02, B6 11, F3 0A, 61 C8 00 C8, 60 00, 50 D7, E3 00,
      04, 100 ms, wait, 10 FF*5000, 2 ms, 13 old x0..199 y0..199 as 0 1, 2 ms, 12, wait,
      10 00*5000, 2 ms, 13 FF*5000, 10 00*5000, 2 ms, 13 FF*5000, 10 ms, reset 100 ms, 100 ms, wait,
      00 DF 0E, 4D 55, AA 0F, E9 02, B6 11, F3 0A, 61 C8 00 C8, 60 00, 50 D7, E3 00, 04, 100 ms, wait,
      00 FF 0E, 20 01 04 04 03 01 01 01 00*5 01 00*29, 21 01 04 04 03 01 01 01 00*35, 22 01 84 84 83 01 01 01 00*35,
      23 01 44 44 43 01 01 01 00*35, 24 01 04 04 03 01 01 01 00*35, 91, 90 00 C7 00 00 00 C8 01,
      10 old x0..199 y0..199 as 0 1, 13 new x0..199 y0..199 as 0 1, 12, 100 ms, wait,
      50 F7, 02, wait, 07 A5]
