driver: Waveshare e-Paper 86aa993, EPD_4in26.c
author: Waveshare
panels: { gdeq0426t82: same_glass }
chip_select: each-byte
runs:
  - mode: gray
    inks: [black, dark, light, white]
    inexact: It starts at the last row of its window and wraps, so on the simulator the picture is moved by a row.
    traffic: [
      100 ms, reset 2 ms, 200 ms, wait, 20 ms, 12, wait,
      20 ms, 18 80, 0C AE C7 C3 C0 80, 01 1F 03 02, 3C 01, 11 01, 44 00 00 1F 03, 45 DF 01 00 00, 4E 00 00, 4F 00 00,
      wait, 20 ms,
      32 80 48 4A 22 00*6 0A 48 68 00*7 88 48 60 00*7 A8 48 45 00*17 07 1E 1C 02 00 05 01 05 01 02 08 01 01 04 04 00 02
        00 02 01 00*29 01 22*5,
      03 17, 04 41 A8 32, 2C 30, 24 new x0..799 y0..479 as 1 0 1 0, 26 new x0..799 y0..479 as 1 1 0 0, 22 C7, 20, wait,
      20 ms, 10 03, 100 ms]
