driver: Waveshare e-Paper 86aa993, EPD_2in9d.c
author: Waveshare
panels: { gdew029i6fd: same_glass }
chip_select: each-byte
runs:
  - mode: partial
    inks: [black, white]
    traffic: [
      20 ms, reset 2 ms, 20 ms, reset 2 ms, 20 ms, reset 2 ms, 20 ms, 04, 71, wait,
      20 ms, 00 1F, 61 80 01 28, 50 97, 10 00*4736, 13 old x0..127 y0..295 as 0 1, 12, 10 ms, 71, wait,
      20 ms, 01 03 00 2B 2B 03, 06 17 17 17, 04, 71, wait,
      20 ms, 00 BF, 30 3A, 61 80 01 28, 82 12, 50 97, 20 00 19 01 00 00 01 00*38, 21 00 19 01 00 00 01 00*36,
      22 80 19 01 00 00 01 00*36, 23 40 19 01 00 00 01 00*36, 24 00 19 01 00 00 01 00*36, 91, 90 00 7F 00 00 01 27 28,
      13 new x0..127 y0..295 as 0 1, 12, 10 ms, 71, wait,
      20 ms, 50 F7, 02, 71, wait, 20 ms, 07 A5]
---
driver: Waveshare e-Paper 86aa993, EPD_2in9d.c
author: Waveshare
panels: { gdew029i6fd: second_opinion }
chip_select: each-byte
runs:
  - mode: full
    inks: [black, white]
    traffic: [
      20 ms, reset 2 ms, 20 ms, reset 2 ms, 20 ms, reset 2 ms, 20 ms, 04, 71, wait,
      20 ms, 00 1F, 61 80 01 28, 50 97, 10 00*4736, 13 new x0..127 y0..295 as 0 1, 12, 10 ms, 71, wait,
      20 ms, 50 F7, 02, 71, wait, 20 ms, 07 A5]
