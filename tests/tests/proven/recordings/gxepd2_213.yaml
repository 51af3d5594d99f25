# The tables are those that Waveshare's EPD_2in13.c has under the MIT licence.
driver: GxEPD2 1.6.9, GxEPD2_213
author: Jean-Marc Zingg
panels: { gde0213b1: proof }
chip_select: block
runs:
  - mode: full
    inks: [black, white]
    traffic: [
      10 ms, reset 2 ms, 10 ms, 01 F9 00 00, 0C D7 D6 9D, 2C A8, 3A 1A, 3B 08, 11 01, 44 00 0F, 45 F9 00 00 00, 4E 00,
      4F F9 00, 32 22 55 AA 55 AA 55 AA 11 00*8 1E*8 01 00*4, 22 C0, 20, 1 ms, wait,
      11 01, 44 00 0F, 45 F9 00 00 00, 4E 00, 4F F9 00, 24 FF*4000, 22 C4, 20, 1 ms, wait,
      FF, 01 F9 00 00, 0C D7 D6 9D, 2C A8, 3A 1A, 3B 08, 11 01, 44 00 0F, 45 F9 00 00 00, 4E 00, 4F F9 00,
      32 18 00*15 0F 01 00*11, 11 01, 44 00 0F, 45 F9 00 00 00, 4E 00, 4F F9 00, 24 FF*4000, 22 04, 20, 1 ms, wait,
      FF, 1 ms, 11 01, 44 00 0F, 45 F9 00 00 00, 4E 00, 4F F9 00, 24 new x0..127 y249..0 as 0 1, 1 ms, 01 F9 00 00,
      0C D7 D6 9D, 2C A8, 3A 1A, 3B 08, 11 01, 44 00 0F, 45 F9 00 00 00, 4E 00, 4F F9 00,
      32 22 55 AA 55 AA 55 AA 11 00*8 1E*8 01 00*4, 22 C4, 20, 1 ms, wait,
      FF, 1 ms, 01 F9 00 00, 0C D7 D6 9D, 2C A8, 3A 1A, 3B 08, 11 01, 44 00 0F, 45 F9 00 00 00, 4E 00, 4F F9 00,
      32 18 00*15 0F 01 00*11, 11 01, 44 00 0F, 45 F9 00 00 00, 4E 00, 4F F9 00, 24 new x0..127 y249..0 as 0 1, 1 ms,
      22 C3, 20, 1 ms, wait, 10 01]
  # Over the whole glass, as on the simulator a smaller window lands at the other end.
  - mode: partial
    inks: [black, white]
    traffic: [
      10 ms, reset 2 ms, 10 ms, 01 F9 00 00, 0C D7 D6 9D, 2C A8, 3A 1A, 3B 08, 11 01, 44 00 0F, 45 F9 00 00 00, 4E 00,
      4F F9 00, 32 22 55 AA 55 AA 55 AA 11 00*8 1E*8 01 00*4, 22 C0, 20, 1 ms, wait,
      11 01, 44 00 0F, 45 F9 00 00 00, 4E 00, 4F F9 00, 24 FF*4000, 22 C4, 20, 1 ms, wait,
      FF, 01 F9 00 00, 0C D7 D6 9D, 2C A8, 3A 1A, 3B 08, 11 01, 44 00 0F, 45 F9 00 00 00, 4E 00, 4F F9 00,
      32 18 00*15 0F 01 00*11, 11 01, 44 00 0F, 45 F9 00 00 00, 4E 00, 4F F9 00, 24 FF*4000, 22 04, 20, 1 ms, wait,
      FF, 1 ms, 11 01, 44 00 0F, 45 F9 00 00 00, 4E 00, 4F F9 00, 24 old x0..127 y249..0 as 0 1, 1 ms, 01 F9 00 00,
      0C D7 D6 9D, 2C A8, 3A 1A, 3B 08, 11 01, 44 00 0F, 45 F9 00 00 00, 4E 00, 4F F9 00,
      32 22 55 AA 55 AA 55 AA 11 00*8 1E*8 01 00*4, 22 C4, 20, 1 ms, wait,
      FF, 1 ms, 01 F9 00 00, 0C D7 D6 9D, 2C A8, 3A 1A, 3B 08, 11 01, 44 00 0F, 45 F9 00 00 00, 4E 00, 4F F9 00,
      32 18 00*15 0F 01 00*11, 11 01, 44 00 0F, 45 F9 00 00 00, 4E 00, 4F F9 00, 24 old x0..127 y249..0 as 0 1, 1 ms,
      22 C3, 20, 1 ms, wait, 1 ms, 01 F9 00 00, 0C D7 D6 9D, 2C A8, 3A 1A, 3B 08, 11 01, 44 00 0F, 45 F9 00 00 00,
      4E 00, 4F F9 00, 32 18 00*15 0F 01 00*11, 22 C0, 20, 1 ms, wait,
      11 01, 44 00 0F, 45 F9 00 00 00, 4E 00, 4F F9 00, 24 new x0..127 y249..0 as 0 1, 1 ms, 11 01, 44 00 0F,
      45 F9 00 00 00, 4E 00, 4F F9 00, 22 04, 20, 1 ms, wait,
      FF, 1 ms, 11 01, 44 00 0F, 45 F9 00 00 00, 4E 00, 4F F9 00, 24 new x0..127 y249..0 as 0 1, 1 ms, 22 C3, 20, 1 ms,
      wait, 10 01]
