driver: Waveshare e-Paper 86aa993, EPD_5in79.c
author: Waveshare
panels: { gdey0579t93: same_glass }
chip_select: each-byte
runs:
  - mode: full
    inks: [black, white]
    traffic: [
      200 ms, reset 1 ms, 200 ms, wait, 210 ms, 12, wait,
      210 ms, 11 01, 44 00 31, 45 0F 01 00 00, 4E 00, 4F 0F 01, wait,
      210 ms, 91 00, C4 31 00, C5 0F 01 00 00, CE 31, CF 0F 01, wait,
      210 ms, 24 new x0..399 y0..271 as 0 1, 26 00*13600, A4 new x392..791 y0..271 as 0 1, A6 00*13600, 22 F7, 20,
      100 ms, wait, 210 ms, 10 01]
  - mode: fast
    inks: [black, white]
    traffic: [
      200 ms, reset 1 ms, 200 ms, wait, 210 ms, 12, wait,
      210 ms, 18 80, 22 B1, 20, wait, 210 ms, 1A 64 00, 22 91, 20, wait,
      210 ms, 11 01, 44 00 31, 45 0F 01 00 00, 4E 00, 4F 0F 01, wait,
      210 ms, 91 00, C4 31 00, C5 0F 01 00 00, CE 31, CF 0F 01, wait,
      210 ms, 24 new x0..399 y0..271 as 0 1, 26 00*13600, A4 new x392..791 y0..271 as 0 1, A6 00*13600, 22 C7, 20,
      100 ms, wait, 210 ms, 10 01]
  - mode: gray
    inks: [black, dark, light, white]
    traffic: [
      200 ms, reset 1 ms, 200 ms, wait, 210 ms, 12, wait,
      210 ms, 0C 8B 9C A6 0F, 3C 81, wait, 210 ms, 11 01, 44 00 31, 45 0F 01 00 00, 4E 00, 4F 0F 01, wait,
      210 ms, 91 00, C4 31 00, C5 0F 01 00 00, CE 31, CF 0F 01,
      32 00*42 01 4A 00 00 00 01 00 01 82 42 00 00 10 00 01 8A 00 00 00 01 00*22 01 41 00 00 00 01 00 01 82 42 00 00 10
        00 01 81 00 00 00 01 00*22 01 81 00 00 00 01 00 01 82 42 00 00 10 00 01 41 00 00 00 01 00*22 01 8A 00 00 00 01
        00 01 82 42 00 00 10 00 01 4A 00 00 00 01 00*36 02 00 00,
      3F 22, 03 17, 04 41 A8 32, 2C 40, 24 new x0..399 y0..271 as 0 1 0 1, 26 new x0..399 y0..271 as 0 0 1 1,
      A4 new x392..791 y0..271 as 0 1 0 1, A6 new x392..791 y0..271 as 0 0 1 1, 22 CF, 20, 100 ms, wait,
      210 ms, 10 01]
