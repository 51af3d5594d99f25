driver: Waveshare e-Paper 86aa993, EPD_3in97g.c
author: Waveshare
panels: { waveshare-3in97-g: proof }
chip_select: each-byte
runs:
  - mode: full
    inks: [black, white, yellow, red]
    traffic: [
      200 ms, reset 2 ms, 200 ms, 00 2B 29, 06 0F 8B 93 C1, 50 37, 30 08, 61 03 20 02 A8, 62 76 76 76 5A 9D 8A 76 62,
      65 00*4, E0 10, E7 A4, E9 01, 04, 100 ms, wait,
      10 new x0..799 y0..479 as 00 01 10 11, 12 00, 100 ms, wait,
      02 00, 07 A5]
  - mode: fast
    inks: [black, white, yellow, red]
    traffic: [
      200 ms, reset 2 ms, 200 ms, 00 2B 29, 06 0F 8B 93 C1, 50 37, 30 08, 61 03 20 02 A8, 62 76 76 76 5A 9D 8A 76 62,
      65 00*4, E0 10, E7 A4, E9 01, EF 01, F6 20, EF 00, E0 12, E6 5C, A5 00, 100 ms, wait,
      04, 100 ms, wait, 10 new x0..799 y0..479 as 00 01 10 11, 12 00, 100 ms, wait,
      02 00, 07 A5]
