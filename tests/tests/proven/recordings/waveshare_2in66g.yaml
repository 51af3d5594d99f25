driver: Waveshare e-Paper 86aa993, EPD_2in66g.c
author: Waveshare
panels: { waveshare-2in66-g: proof }
chip_select: each-byte
runs:
  - mode: full
    inks: [black, white, yellow, red]
    traffic: [
      20 ms, reset 2 ms, 20 ms, wait, 4D 78, 00 0F 29, 01 07 00, 03 10 54 44, 06 05 00 3F 0A 25 12 1A, 50 37, 60 02 02,
      61 00 B8 01 68, E7 1C, E3 22, B4 D0, B5 03, E9 01, 30 08, 04, wait,
      10 new x0..183 y0..359 as 00 01 10 11, 12 01, wait,
      02 00, wait, 07 A5]
