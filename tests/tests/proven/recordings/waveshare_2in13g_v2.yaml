# It is for this very panel, but sends rows of another length than we do. So it shows no more than a stand-in.
driver: Waveshare e-Paper 86aa993, EPD_2in13g_V2.c
author: Waveshare
panels: { waveshare-2in13-g-v2: stand_in }
chip_select: each-byte
runs:
  - mode: full
    inks: [black, white, yellow, red]
    traffic: [
      200 ms, reset 2 ms, 300 ms, wait, 61 00 7C 00 FA, E9 01, 04, 100 ms, wait,
      10 new x0..123 y0..249 as 00 01 10 11, 12 00, 100 ms, wait,
      02 00, 100 ms, wait, 100 ms, 07 A5]
  - mode: fast
    inks: [black, white, yellow, red]
    traffic: [
      200 ms, reset 2 ms, 300 ms, wait, 61 00 7C 00 FA, E0 02, E6 5A, A5, 100 ms, wait,
      E9 01, 04, 100 ms, wait, 10 new x0..123 y0..249 as 00 01 10 11, 12 00, 100 ms, wait,
      02 00, 100 ms, wait, 100 ms, 07 A5]
