driver: Waveshare e-Paper 86aa993, EPD_13in3b.c
author: Waveshare
panels: { gdem133z91: same_glass }
chip_select: each-byte
runs:
  - mode: full
    inks: [black, white, accent]
    traffic: [
      100 ms, reset 2 ms, 200 ms, wait, 20 ms, 12, wait,
      20 ms, 0C AE C7 C3 C0 80, 01 A7 02 00, 11 03, 44 00 00 BF 03, 45 00 00 A7 02, 3C 01, 18 80, 4E 00 00, 4F 00 00,
      wait, 20 ms, 24 new x0..959 y0..679 as 0 1 1, 26 new x0..959 y0..679 as 0 0 1, 22 F7, 20, wait,
      20 ms, 10 03, 100 ms]
  - mode: partial
    inks: [black, white]
    window: x16..55 y11..31
    traffic: [
      100 ms, reset 2 ms, 200 ms, wait, 20 ms, 12, wait,
      20 ms, 0C AE C7 C3 C0 80, 01 A7 02 00, 11 03, 44 00 00 BF 03, 45 00 00 A7 02, 3C 01, 18 80, 4E 00 00, 4F 00 00,
      wait, 20 ms, 24 old x0..959 y0..679 as 0 1, 26 00*81600, 22 F7, 20, wait,
      20 ms, 26 old x0..959 y0..679 as 0 1, 3C 80, 44 10 00 37 00, 45 0B 00 1F 00, 4E 10 00, 4F 0B 00,
      24 new x16..55 y11..31 as 0 1, 22 FF, 20, wait,
      20 ms, 26 new x16..55 y11..31 as 0 1, 10 03, 100 ms]
