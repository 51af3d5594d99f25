driver: Waveshare e-Paper 86aa993, EPD_13in3k.c
author: Waveshare
panels: { gdem133t91: same_glass, waveshare-13in3-k: proof }
chip_select: each-byte
runs:
  - mode: gray
    inks: [black, dark, light, white]
    traffic: [
      100 ms, reset 2 ms, 200 ms, wait, 20 ms, 12, wait,
      20 ms, 0C AE C7 C3 C0 80, 01 A7 02 00, 11 03, 44 00 00 BF 03, 45 00 00 A7 02, 3C 00, 18 80, 4E 00 00, 4F 00 00,
      32 80 48 4A 22 00*6 0A 48 68 00*7 88 48 60 00*7 A8 48 45 00*17 07 23 17 02 00 05 01 05 01 02 08 02 01 04 04 00 02
        00 02 01 00*29 01 22*5,
      03 17, 04 41 A8 32, 2C 30, wait, 20 ms, 24 new x0..959 y0..679 as 1 0 1 0, 26 new x0..959 y0..679 as 1 1 0 0,
      22 C7, 20, wait, 20 ms, 10 03, 100 ms]
---
driver: Waveshare e-Paper 86aa993, EPD_13in3k.c
author: Waveshare
panels: { waveshare-13in3-k: proof }
chip_select: each-byte
runs:
  - mode: full
    inks: [black, white]
    traffic: [
      100 ms, reset 2 ms, 200 ms, wait, 20 ms, 12, wait,
      20 ms, 0C AE C7 C3 C0 80, 01 A7 02 00, 11 03, 44 00 00 BF 03, 45 00 00 A7 02, 3C 01, 18 80, 4E 00 00, 4F 00 00,
      wait, 20 ms, 24 new x0..959 y0..679 as 0 1, 22 F7, 20, wait,
      20 ms, 10 03, 100 ms]
  - mode: partial
    inks: [black, white]
    window: x16..55 y11..31
    traffic: [
      100 ms, reset 2 ms, 200 ms, wait, 20 ms, 12, wait,
      20 ms, 0C AE C7 C3 C0 80, 01 A7 02 00, 11 03, 44 00 00 BF 03, 45 00 00 A7 02, 3C 01, 18 80, 4E 00 00, 4F 00 00,
      wait, 20 ms, 24 old x0..959 y0..679 as 0 1, 26 old x0..959 y0..679 as 0 1, 22 F7, 20, wait,
      120 ms, reset 2 ms, 200 ms, 3C 80,
      32 15 00*9 2A 88 00*8 15 44 00*9 08 00*19 01 01 01 00 0A 00 05 00*40 01 01 22*5, 03 17, 04 41 A8 32, 2C 18,
      37 00*5 40 00*4, 3C 80, 22 C0, 20, wait, 20 ms, 44 10 00 30 00, 45 0B 00 1F 00, 4E 10 00, 4F 0B 00,
      24 new x16..55 y11..31 as 0 1, 22 CF, 20, wait,
      20 ms, 10 03, 100 ms]
