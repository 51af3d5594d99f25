driver: Waveshare e-Paper 86aa993, EPD_3in97.c
author: Waveshare
panels: { gdem0397t81: same_glass }
chip_select: each-byte
runs:
  - mode: gray
    inks: [black, dark, light, white]
    inexact: It starts at the last row of its window and wraps, so on the simulator the picture is moved by a row.
    traffic: [
      20 ms, reset 2 ms, 20 ms, wait, 12, wait,
      0C AE C7 C3 C0 80, 01 DF 01 02, 11 01, 44 00 00 1F 03, 45 DF 01 00 00, 4E 00 00, 4F 00 00, wait,
      3C 01, 18 80, 1A 5A, 24 new x0..799 y0..479 as 1 0 1 0, 26 new x0..799 y0..479 as 1 1 0 0, 22 D7, 20, wait,
      10 01, 100 ms]
---
driver: Waveshare e-Paper 86aa993, EPD_3in97.c
author: Waveshare
panels: { gdem0397t81: second_opinion }
chip_select: each-byte
runs:
  - mode: full
    inks: [black, white]
    traffic: [
      20 ms, reset 2 ms, 20 ms, wait, 12, wait,
      18 80, 0C AE C7 C3 C0 80, 01 DF 01 02, 3C 01, 11 01, 44 00 00 1F 03, 45 DF 01 00 00, 4E 00 00, 4F 00 00, wait,
      24 new x0..799 y0..479 as 0 1, 22 F7, 20, wait,
      10 01, 100 ms]
  - mode: fast
    inks: [black, white]
    traffic: [
      20 ms, reset 2 ms, 20 ms, wait, 12, wait,
      0C AE C7 C3 C0 80, 01 DF 01 02, 11 01, 44 00 00 1F 03, 45 DF 01 00 00, 4E 00 00, 4F 00 00, wait,
      3C 01, 18 80, 1A 6A, 24 new x0..799 y0..479 as 0 1, 22 D7, 20, wait,
      10 01, 100 ms]
