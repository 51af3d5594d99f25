driver: Waveshare e-Paper 86aa993, EPD_7in5_V2_old.c
author: Waveshare
panels: { gdew075t7: same_glass, waveshare-7in5-v2-early: proof }
chip_select: block
runs:
  - mode: fast
    inks: [black, white]
    traffic: [
      20 ms, reset 2 ms, 20 ms, 00 3F, 06 17 17 28 18, 50 22 07, 60 22, 61 03 20 01 E0, 65 00*4, 04, 105 ms, wait,
      5 ms, 52 02, 30 06, 01 17 07 3F 3F 0D, 2A 00 00, 82 1C, 20 00 32 32 00 00 01 00 0A 0A 00*4 28 00*28,
      21 60 32 32 00 00 01 60 0A 0A 00 00 00 80 28 00*28, 22 60 32 32 00 00 01 60 0A 0A 00 00 00 80 28 00*28,
      23 90 32 32 00 00 01 60 0A 0A 00 00 00 40 28 00*28, 24 90 32 32 00 00 01 60 0A 0A 00 00 00 40 28 00*28,
      10 new x0..799 y0..479 as 0 1, 13 new x0..799 y0..479 as 1 0, 12, 105 ms, wait,
      5 ms, 02, 5 ms, wait, 5 ms, 07 A5]
  # The caller inverts the window's pixels, which Waveshare's Python driver does itself.
  - mode: partial
    inks: [black, white]
    window: x16..55 y11..31
    traffic: [
      20 ms, reset 2 ms, 20 ms, 01 17 17 3F 3F 11, 82 24, 06 27 27 2F 17, 30 06, 04, 105 ms, wait,
      5 ms, 00 3F, 61 03 20 01 E0, 15 00, 50 10 00, 60 22, 65 00*4,
      20 00 0F 0F 00 00 01 00 0F 01 0F 01 02 00 0F 0F 00 00 01 00*24,
      21 10 0F 0F 00 00 01 84 0F 01 0F 01 02 20 0F 0F 00 00 01 00*24,
      22 10 0F 0F 00 00 01 84 0F 01 0F 01 02 20 0F 0F 00 00 01 00*24,
      23 80 0F 0F 00 00 01 84 0F 01 0F 01 02 40 0F 0F 00 00 01 00*24,
      24 80 0F 0F 00 00 01 84 0F 01 0F 01 02 40 0F 0F 00 00 01 00*24, 10 old x0..799 y0..479 as 0 1,
      13 old x0..799 y0..479 as 1 0, 12, 105 ms, wait,
      25 ms, reset 2 ms, 20 ms, 00 3F, 06 17 17 28 18, 50 22 07, 60 22, 61 03 20 01 E0, 65 00*4, 04, 105 ms, wait,
      5 ms, 52 02, 30 06, 01 17 07 3F 3F 0D, 2A 00 00, 82 1C, 20 00 14 02 00 00 01 00*36, 21 20 14 02 00 00 01 00*36,
      22 80 14 02 00 00 01 00*36, 23 40 14 02 00 00 01 00*36, 24 00 14 02 00 00 01 00*36, 91,
      90 00 10 00 37 00 0B 00 1F 01, 13 new x16..55 y11..31 as 1 0, 12, 105 ms, wait,
      5 ms, 92, 02, 5 ms, wait, 5 ms, 07 A5]
---
driver: Waveshare e-Paper 86aa993, EPD_7in5_V2_old.c
author: Waveshare
panels: { waveshare-7in5-v2-early: proof }
chip_select: block
runs:
  - mode: full
    inks: [black, white]
    traffic: [
      20 ms, reset 2 ms, 20 ms, 01 17 17 3F 3F 11, 82 24, 06 27 27 2F 17, 30 06, 04, 105 ms, wait,
      5 ms, 00 3F, 61 03 20 01 E0, 15 00, 50 10 00, 60 22, 65 00*4,
      20 00 0F 0F 00 00 01 00 0F 01 0F 01 02 00 0F 0F 00 00 01 00*24,
      21 10 0F 0F 00 00 01 84 0F 01 0F 01 02 20 0F 0F 00 00 01 00*24,
      22 10 0F 0F 00 00 01 84 0F 01 0F 01 02 20 0F 0F 00 00 01 00*24,
      23 80 0F 0F 00 00 01 84 0F 01 0F 01 02 40 0F 0F 00 00 01 00*24,
      24 80 0F 0F 00 00 01 84 0F 01 0F 01 02 40 0F 0F 00 00 01 00*24, 10 new x0..799 y0..479 as 0 1,
      13 new x0..799 y0..479 as 1 0, 12, 105 ms, wait,
      5 ms, 02, 5 ms, wait, 5 ms, 07 A5]
