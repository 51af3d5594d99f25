# The table is the one that Waveshare's EPD_2in66.c and EPD_2in9_V2.c have under the MIT licence.
driver: GxEPD2 1.6.9, GxEPD2_213_BN
author: Jean-Marc Zingg
panels: { depg0213bn: proof }
chip_select: block
runs:
  - mode: full
    inks: [black, white]
    traffic: [
      10 ms, reset 2 ms, 21 ms, 12, 10 ms, 01 27 01 00, 11 03, 3C 05, 21 00 80, 18 80, 11 03, 44 00 0F, 45 00 00 F9 00,
      4E 00, 4F 00 00, 11 03, 44 00 0F, 45 00 00 F9 00, 4E 00, 4F 00 00, 26 FF*4000, 11 03, 44 00 0F, 45 00 00 F9 00,
      4E 00, 4F 00 00, 24 FF*4000, 22 F8, 20, 1 ms, wait,
      22 F4, 20, 1 ms, wait, 11 03, 44 00 0F, 45 00 00 F9 00, 4E 00, 4F 00 00, 26 new x0..127 y0..249 as 0 1, 1 ms,
      1 ms, 11 03, 44 00 0F, 45 00 00 F9 00, 4E 00, 4F 00 00, 24 new x0..127 y0..249 as 0 1, 1 ms, 22 F4, 20, 1 ms,
      wait, 1 ms, 11 03, 44 00 0F, 45 00 00 F9 00, 4E 00, 4F 00 00, 26 new x0..127 y0..249 as 0 1, 1 ms, 1 ms, 11 03,
      44 00 0F, 45 00 00 F9 00, 4E 00, 4F 00 00, 24 new x0..127 y0..249 as 0 1, 1 ms, 22 83, 20, 1 ms, wait,
      10 01]
  - mode: partial
    inks: [black, white]
    window: x16..55 y11..31
    inexact: After it uploads the table it asks OTP for another (22 F8), and nothing shows which the chip then runs.
    traffic: [
      10 ms, reset 2 ms, 21 ms, 12, 10 ms, 01 27 01 00, 11 03, 3C 05, 21 00 80, 18 80, 11 03, 44 00 0F, 45 00 00 F9 00,
      4E 00, 4F 00 00, 11 03, 44 00 0F, 45 00 00 F9 00, 4E 00, 4F 00 00, 26 FF*4000, 11 03, 44 00 0F, 45 00 00 F9 00,
      4E 00, 4F 00 00, 24 FF*4000, 22 F8, 20, 1 ms, wait,
      22 F4, 20, 1 ms, wait, 11 03, 44 00 0F, 45 00 00 F9 00, 4E 00, 4F 00 00, 26 old x0..127 y0..249 as 0 1, 1 ms,
      1 ms, 11 03, 44 00 0F, 45 00 00 F9 00, 4E 00, 4F 00 00, 24 old x0..127 y0..249 as 0 1, 1 ms, 22 F4, 20, 1 ms,
      wait, 1 ms, 11 03, 44 00 0F, 45 00 00 F9 00, 4E 00, 4F 00 00, 26 old x0..127 y0..249 as 0 1, 1 ms, 1 ms, 11 03,
      44 00 0F, 45 00 00 F9 00, 4E 00, 4F 00 00, 24 old x0..127 y0..249 as 0 1, 1 ms, 22 83, 20, 1 ms, wait,
      1 ms, 11 03, 44 02 06, 45 0B 00 1F 00, 4E 02, 4F 0B 00, 24 new x16..55 y11..31 as 0 1, 1 ms, 11 03, 44 02 06,
      45 0B 00 1F 00, 4E 02, 4F 0B 00,
      32 00 40 00*10 80 80 00*10 40 40 00*11 80 00*22 0A 00*5 02 01 00*6 01 00*69 22*6 00 00 00, 22 F8, 20, 1 ms, wait,
      22 CC, 20, 1 ms, wait, 1 ms, 11 03, 44 02 06, 45 0B 00 1F 00, 4E 02, 4F 0B 00, 26 new x16..55 y11..31 as 0 1,
      1 ms, 1 ms, 11 03, 44 02 06, 45 0B 00 1F 00, 4E 02, 4F 0B 00, 24 new x16..55 y11..31 as 0 1, 1 ms, 22 83, 20,
      1 ms, wait, 10 01]
