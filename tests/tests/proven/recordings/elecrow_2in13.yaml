driver: Elecrow's CrowPanel 2.13 examples ca6f62e, EPD_Init.cpp
author: Elecrow
panels: { crowpanel-2in13-ssd1680: proof }
chip_select: each-byte
runs:
  - mode: full
    inks: [black, white]
    traffic: [
      110 ms, reset 10 ms, 10 ms, wait, 0.1 ms, 12, wait,
      0.1 ms, 01 F9 00 00, 11 03, 44 00 0F, 45 00 00 F9 00, 3C 01, wait,
      0.1 ms, 18 80, 4E 00, 4F 00 00, wait, 0.1 ms, 3C 01, 24 new x0..127 y0..249 as 0 1, 22 F4, 20, wait,
      0.1 ms, 10 01, 3C 01, 20 ms]
  - mode: partial
    inks: [black, white]
    traffic: [
      110 ms, reset 10 ms, 10 ms, wait, 0.1 ms, 12, wait,
      0.1 ms, 01 F9 00 00, 11 03, 44 00 0F, 45 00 00 F9 00, 3C 01, wait,
      0.1 ms, 18 80, 4E 00, 4F 00 00, wait, 0.1 ms, 3C 01, 24 FF*4000, wait,
      0.1 ms, 22 F4, 20, wait, 0.1 ms, 26 FF*4000, wait,
      0.1 ms, 3C 01, 24 new x0..127 y0..249 as 0 1, 22 FC, 20, wait,
      0.1 ms, 3C 01, 10 01, 3C 01, 20 ms]
