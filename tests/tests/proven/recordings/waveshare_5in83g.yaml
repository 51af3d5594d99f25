driver: Waveshare e-Paper 86aa993, EPD_5in83g.c
author: Waveshare
panels: { waveshare-5in83-g: proof }
chip_select: each-byte
runs:
  - mode: full
    inks: [black, white, yellow, red]
    traffic: [
      200 ms, reset 2 ms, 200 ms, 4D 78, 00 2F 29, E3 88, 50 37, 61 02 88 01 E0, 65 00 10 00 00, E9 01, 30 08, 04,
      100 ms, wait, 10 new x0..647 y0..479 as 00 01 10 11, 12 00, 100 ms, wait,
      02 00, 100 ms, wait, 07 A5]
  - mode: fast
    inks: [black, white, yellow, red]
    traffic: [
      200 ms, reset 2 ms, 200 ms, 4D 78, 00 2F 29, E3 88, 50 37, 61 02 88 01 E0, 65 00 10 00 00, E9 01, 04, 100 ms,
      wait, E0 02, E6 68, A5, 100 ms, wait, 10 new x0..647 y0..479 as 00 01 10 11, 12 00, 100 ms, wait,
      02 00, 100 ms, wait, 07 A5]
