# `full` ends before `displayFinish`, which prepares for a partial update. `fast` is the half refresh, after `skipInitialResync`.
driver: FreeInk SDK 1e8ee54, Uc8253X3Driver.cpp
author: FreeInk
panels: { xteink-x3-uc8253: proof }
chip_select: block
runs:
  - mode: full
    upside_down: true
    inks: [black, white]
    traffic: [
      10 ms, reset 10 ms, 60 ms, 00 3F 0A, 61 03 18 02 58, 65 00*4, 03 20, 01 07 17 3F 3F 17, 82 24, 06 25 25 3C 37,
      30 09, E1 02, 10 FF*52272, 11, 13 FF*52272, 11, 50 29 07, 20 00 18 04 0E 0A 01 00 0A 00 00 00 01 00*30,
      21 4A 18 04 0E 0A 01 00 0A 00 00 00 01 00*30, 22 0A 18 04 0E 0A 01 00 0A 00 00 00 01 00*30,
      23 04 18 04 0E 0A 01 40 0A 00 00 00 01 00*30, 24 84 18 04 0E 0A 01 40 0A 00 00 00 01 00*30, 10 FF*52272, 11,
      13 new x0..791 y527..0 as 0 1, 04, wait, 12, wait,
      02, wait, 07 A5]
  - mode: fast
    upside_down: true
    inks: [black, white]
    traffic: [
      10 ms, reset 10 ms, 60 ms, 00 3F 0A, 61 03 18 02 58, 65 00*4, 03 20, 01 07 17 3F 3F 17, 82 24, 06 25 25 3C 37,
      30 09, E1 02, 10 FF*52272, 11, 13 FF*52272, 11, 50 A9 07, 20 00 06 01 06 06 01 00 04 01 01 00 01 00*30,
      21 AA 06 01 06 06 01 A0 04 01 01 00 01 00*30, 22 AA 06 01 06 06 01 A0 04 01 01 00 01 00*30,
      23 55 06 01 06 06 01 50 04 01 01 00 01 00*30, 24 55 06 01 06 06 01 50 04 01 01 00 01 00*30,
      13 new x0..791 y527..0 as 0 1, 04, wait, 12, wait,
      02, wait, 200.002 ms, 10 new x0..791 y527..0 as 0 1, 11, 07 A5]
