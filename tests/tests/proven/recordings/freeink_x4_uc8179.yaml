driver: FreeInk SDK 1e8ee54, Uc8179Driver.cpp
author: FreeInk
panels: { xteink-x4-uc8179: proof }
chip_select: block
runs:
  - mode: full
    upside_down: true
    inks: [black, white]
    traffic: [
      10 ms, reset 10 ms, 60 ms, 00 3F 0A, 61 03 20 02 58, 65 00*4, 03 20, 06 25 25 3C 25, E1 02, E3 22,
      13 new x0..799 y479..0 as 0 1 then FF*12000, 10 FF*60000, 50 29 07, E0 02, E5 1E, 00 1F 0A, 04, 1.001 ms, wait,
      12, wait, 50 A9 07, 10 new x0..799 y479..0 as 0 1 then FF*12000, 02, 1.001 ms, wait,
      07 A5]
  - mode: partial
    upside_down: true
    inks: [black, white]
    traffic: [
      10 ms, reset 10 ms, 60 ms, 00 3F 0A, 61 03 20 02 58, 65 00*4, 03 20, 06 25 25 3C 25, E1 02, E3 22,
      13 old x0..799 y479..0 as 0 1 then FF*12000, 10 FF*60000, 50 29 07, E0 02, E5 1E, 00 1F 0A, 04, 1.001 ms, wait,
      12, wait, 50 A9 07, 10 old x0..799 y479..0 as 0 1 then FF*12000, 02, 1.001 ms, wait,
      13 new x0..799 y479..0 as 0 1 then FF*12000, 50 29 07, E0 02, E5 5A, 00 1F 0A, 03 20, E1 02, 04, 1.001 ms, wait,
      91, 12, wait, 92, 50 A9 07, 10 new x0..799 y479..0 as 0 1 then FF*12000, 02, 1.001 ms, wait,
      07 A5]
