driver: Waveshare e-Paper 86aa993, EPD_13in3e.c
author: Waveshare
panels: { waveshare-13in3-e: proof }
chip_select: command
runs:
  - mode: full
    inks: [black, white, yellow, red, blue, green]
    traffic: [
      30 ms, reset 30 ms, 30 ms, reset 30 ms, 30 ms, wait,
      20 ms, select first, 74 C0 1C 1C CC CC CC 15 15 55, select both, F0 49 55 13 5D 05 10, 00 DF 69, 50 F7, 60 03 03,
      86 10, E3 22, E0 01, 61 04 B0 03 20, select first, 01 0F 00 28 2C 28 38, B6 07, 06 E8 28, B7 01, 05 E8 28, B0 01,
      B1 02, 10 new x0..599 y0..1599 as 0000 0001 0010 0011 0101 0110, select second,
      10 new x600..1199 y0..1599 as 0000 0001 0010 0011 0101 0110, select both, 04, wait,
      70 ms, 12 00, wait, 20 ms, 02 00, 07 A5]
