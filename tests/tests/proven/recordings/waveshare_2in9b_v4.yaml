driver: Waveshare e-Paper 86aa993, EPD_2in9b_V4.c
author: Waveshare
panels: { waveshare-2in9-b-v4: proof }
chip_select: each-byte
runs:
  - mode: full
    inks: [black, white, accent]
    traffic: [
      200 ms, reset 2 ms, 200 ms, wait, 200 ms, 12, wait,
      200 ms, 01 27 01 00, 11 03, 44 00 0F, 45 00 00 27 01, 3C 05, 21 00 80, 18 80, 4E 00, 4F 00 00, wait,
      200 ms, 24 new x0..127 y0..295 as 0 1 1, 26 new x0..127 y0..295 as 0 0 1, 22 F7, 20, wait,
      200 ms, 10 01, 100 ms]
  - mode: fast
    inks: [black, white, accent]
    traffic: [
      200 ms, reset 2 ms, 200 ms, wait, 200 ms, 12, wait,
      200 ms, 18 80, 22 B1, 20, wait, 200 ms, 1A 5A 00, 22 91, 20, wait,
      200 ms, 01 27 01 00, 11 03, 44 00 0F, 45 00 00 27 01, 4E 00, 4F 00 00, wait,
      200 ms, 24 new x0..127 y0..295 as 0 1 1, 26 new x0..127 y0..295 as 0 0 1, 22 C7, 20, wait,
      200 ms, 10 01, 100 ms]
  - mode: partial
    inks: [black, white]
    window: x16..55 y11..31
    traffic: [
      200 ms, reset 2 ms, 200 ms, wait, 200 ms, 12, wait,
      200 ms, 01 27 01 00, 11 03, 44 00 0F, 45 00 00 27 01, 3C 05, 21 00 80, 18 80, 4E 00, 4F 00 00, wait,
      200 ms, 24 old x0..127 y0..295 as 0 1, 26 00*4736, 22 F4, 20, wait,
      200 ms, 24 old x0..127 y0..295 as 0 1, 26 old x0..127 y0..295 as 0 1, 44 02 06, 45 0B 00 1F 00, 4E 02, 4F 0B 00,
      24 new x16..55 y11..31 as 0 1, 22 1C, 20, wait,
      200 ms, 10 01, 100 ms]
