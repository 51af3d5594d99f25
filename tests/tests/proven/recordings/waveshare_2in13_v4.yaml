driver: Waveshare e-Paper 86aa993, EPD_2in13_V4.c
author: Waveshare
panels: { gdey0213b74: same_glass }
chip_select: each-byte
runs:
  - mode: full
    inks: [black, white]
    traffic: [
      20 ms, reset 2 ms, 20 ms, wait, 10 ms, 12, wait,
      10 ms, 01 F9 00 00, 11 03, 44 00 0F, 45 00 00 F9 00, 4E 00, 4F 00 00, 3C 05, 21 00 80, 18 80, wait,
      10 ms, 24 new x0..127 y0..249 as 0 1, 22 F7, 20, wait,
      10 ms, 10 01, 100 ms]
---
driver: Waveshare e-Paper 86aa993, EPD_2in13_V4.c
author: Waveshare
panels: { gdey0213b74: second_opinion }
chip_select: each-byte
runs:
  - mode: fast
    inks: [black, white]
    traffic: [
      20 ms, reset 2 ms, 20 ms, 12, wait, 10 ms, 18 80, 11 03, 44 00 0F, 45 00 00 F9 00, 4E 00, 4F 00 00, 22 B1, 20,
      wait, 10 ms, 1A 64 00, 22 91, 20, wait, 10 ms, 24 new x0..127 y0..249 as 0 1, 22 C7, 20, wait,
      10 ms, 10 01, 100 ms]
  - mode: partial
    inks: [black, white]
    traffic: [
      20 ms, reset 2 ms, 20 ms, wait, 10 ms, 12, wait,
      10 ms, 01 F9 00 00, 11 03, 44 00 0F, 45 00 00 F9 00, 4E 00, 4F 00 00, 3C 05, 21 00 80, 18 80, wait,
      10 ms, 24 old x0..127 y0..249 as 0 1, 26 old x0..127 y0..249 as 0 1, 22 F7, 20, wait,
      10 ms, reset 1 ms, 3C 80, 01 F9 00 00, 11 03, 44 00 0F, 45 00 00 F9 00, 4E 00, 4F 00 00,
      24 new x0..127 y0..249 as 0 1, 22 FF, 20, wait,
      10 ms, 10 01, 100 ms]
