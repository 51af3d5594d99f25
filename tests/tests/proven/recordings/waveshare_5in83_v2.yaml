driver: Waveshare e-Paper 86aa993, EPD_5in83_V2.c
author: Waveshare
panels: { gdeq0583t31: same_glass }
chip_select: each-byte
runs:
  - mode: full
    inks: [black, white]
    traffic: [
      200 ms, reset 2 ms, 200 ms, 00 1F, 50 21 07, 04, 110 ms, wait,
      10 new x0..647 y0..479 as 0 1, 13 new x0..647 y0..479 as 0 1, 12, 110 ms, wait,
      50 F7, 02, 10 ms, wait, 07 A5]
  - mode: gray
    inks: [black, dark, light, white]
    traffic: [
      200 ms, reset 2 ms, 200 ms, 00 1F, 06 27 27 18 17, 50 21 07, E0 02, E5 5F, 04, 110 ms, wait,
      10 new x0..647 y0..479 as 0 1 0 1, 13 new x0..647 y0..479 as 0 0 1 1, 12, 110 ms, wait,
      50 F7, 02, 10 ms, wait, 07 A5]
