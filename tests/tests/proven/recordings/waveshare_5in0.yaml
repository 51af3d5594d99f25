driver: Waveshare e-Paper 86aa993, EPD_5in0.c
author: Waveshare
panels: { waveshare-5in0: stand_in }
chip_select: each-byte
runs:
  - mode: full
    inks: [black, white]
    inexact: It starts at the last row of its window and wraps, so on the simulator the picture is moved by a row.
    traffic: [
      20 ms, reset 2 ms, 20 ms, wait, 12, wait,
      18 80, 0C AE C7 C3 C0 80, 01 27 02 02, 11 01, 44 00 00 BF 03, 45 27 02 00 00, 4E 00 00, 4F 00 00, wait,
      3C 01, 24 new x0..959 y0..551 as 0 1, 22 F7, 20, wait,
      10 01, 100 ms]
  - mode: partial
    inks: [black, white]
    window: x16..55 y11..31
    inexact: It starts at the last row of its window and wraps, so on the simulator the picture is moved by a row.
    traffic: [
      20 ms, reset 2 ms, 20 ms, wait, 12, wait,
      18 80, 0C AE C7 C3 C0 80, 01 27 02 02, 11 01, 44 00 00 BF 03, 45 27 02 00 00, 4E 00 00, 4F 00 00, wait,
      3C 01, 24 old x0..959 y0..551 as 0 1, 26 old x0..959 y0..551 as 0 1, 22 F7, 20, wait,
      20 ms, reset 2 ms, 20 ms, 18 80, 3C 80, 44 10 00 30 00, 45 1F 00 0B 00, 4E 10 00, 4F 0B 00,
      24 new x16..55 y11..31 as 0 1, 22 FF, 20, wait,
      10 01, 100 ms]
