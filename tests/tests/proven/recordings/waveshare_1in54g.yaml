driver: Waveshare e-Paper 86aa993, EPD_1in54g.c
author: Waveshare
panels: { gdem0154f51h: same_glass }
chip_select: each-byte
runs:
  - mode: full
    inks: [black, white, yellow, red]
    traffic: [
      200 ms, reset 2 ms, 200 ms, 4D 78, 00 0F 29, 06 0D 12 30 20 19 2A 22, 50 37, 61 00 C8 00 C8, E9 01, 30 08, 04,
      100 ms, wait, 10 new x0..199 y0..199 as 00 01 10 11, 12 00, 100 ms, wait,
      02 00, 100 ms, wait, 07 A5]
  - mode: fast
    inks: [black, white, yellow, red]
    traffic: [
      200 ms, reset 2 ms, 200 ms, 4D 78, 00 0F 29, 06 0D 12 30 20 19 2A 22, 50 37, 61 00 C8 00 C8, E9 01, 30 08, 04,
      100 ms, wait, E0 02, E6 5D, A5 00, 100 ms, wait,
      10 new x0..199 y0..199 as 00 01 10 11, 12 00, 100 ms, wait,
      02 00, 100 ms, wait, 07 A5]
