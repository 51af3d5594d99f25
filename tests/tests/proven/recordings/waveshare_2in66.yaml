driver: Waveshare e-Paper 86aa993, EPD_2in66.c
author: Waveshare
panels: { waveshare-2in66: stand_in }
chip_select: each-byte
runs:
  - mode: full
    inks: [black, white]
    inexact: It starts at the last row of its window and wraps, so on the simulator the picture is moved by two rows.
    traffic: [
      200 ms, reset 2 ms, 220 ms, wait, 10 ms, 12, 20 ms, wait,
      10 ms, 11 03, 44 01 13, 45 00 00 28 01, 3C 01, 4E 01, 4F 27 01, 20 ms, wait,
      10 ms, 24 new x0..151 y0..295 as 0 1, 20, 20 ms, wait,
      10 ms, 10 01]
  - mode: partial
    inks: [black, white]
    inexact: It starts at the last row of its window and wraps, so on the simulator the picture is moved by two rows.
    traffic: [
      200 ms, reset 2 ms, 220 ms, wait, 10 ms, 12, 20 ms, wait,
      10 ms, 11 03, 44 01 13, 45 00 00 28 01, 3C 01, 4E 01, 4F 27 01, 20 ms, wait,
      10 ms, 24 old x0..151 y0..295 as 0 1, 20, 20 ms, wait,
      210 ms, reset 2 ms, 220 ms, wait, 10 ms, 12, 20 ms, wait,
      10 ms, 32 00 40 00*10 80 80 00*10 40 40 00*11 80 00*22 0A 00*5 02 01 00*6 01 00*69 22*6 00 00 00, 20 ms, wait,
      10 ms, 37 00*5 40 00*4, 11 03, 44 01 13, 45 00 00 28 01, 3C 80, 22 CF, 20, 20 ms, wait,
      10 ms, 4E 01, 4F 27 01, 20 ms, wait, 10 ms, 24 new x0..151 y0..295 as 0 1, 20, 20 ms, wait,
      10 ms, 10 01]
