driver: Elecrow's CrowPanel 2.9 examples 5aa0a1f, EPD_Init.cpp
author: Elecrow
panels: { crowpanel-2in9: proof }
chip_select: each-byte
runs:
  - mode: full
    inks: [black, white]
    traffic: [
      110 ms, reset 10 ms, 10 ms, wait, 0.1 ms, 12, wait,
      0.1 ms, 01 27 01 00, 11 03, 44 00 0F, 45 00 00 27 01, 3C 01, 18 80, 4E 00, 4F 00 00, wait,
      0.1 ms, 3C 01, 24 new x0..127 y0..295 as 0 1, 22 F4, 20, wait,
      0.1 ms, 10 01, 100 ms]
  - mode: fast
    inks: [black, white]
    traffic: [
      110 ms, reset 10 ms, 10 ms, wait, 0.1 ms, 12, wait,
      0.1 ms, 01 27 01 00, 11 03, 44 00 0F, 45 00 00 27 01, 3C 01, 18 80, 4E 00, 4F 00 00, wait,
      0.1 ms, 3C 01, 24 FF*4736, wait, 0.1 ms, 22 F4, 20, wait,
      0.1 ms, 26 FF*4736, wait, 0.1 ms, 3C 01, 24 new x0..127 y0..295 as 0 1, 110 ms, reset 10 ms, 10 ms, wait,
      0.1 ms, 22 B1, 20, wait, 0.1 ms, 1A 64 00, 22 91, 20, wait,
      0.1 ms, 22 C7, 20, wait, 0.1 ms, 10 01, 100 ms]
  - mode: partial
    inks: [black, white]
    traffic: [
      110 ms, reset 10 ms, 10 ms, wait, 0.1 ms, 12, wait,
      0.1 ms, 01 27 01 00, 11 03, 44 00 0F, 45 00 00 27 01, 3C 01, 18 80, 4E 00, 4F 00 00, wait,
      0.1 ms, 3C 01, 24 FF*4736, wait, 0.1 ms, 22 F4, 20, wait,
      0.1 ms, 26 FF*4736, wait, 0.1 ms, 3C 01, 24 new x0..127 y0..295 as 0 1, 22 FC, 20, wait,
      0.1 ms, 10 01, 100 ms]
