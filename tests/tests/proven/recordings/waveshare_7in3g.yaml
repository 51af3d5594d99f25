driver: Waveshare e-Paper 86aa993, EPD_7in3g.c
author: Waveshare
panels: { waveshare-7in3-g: proof }
chip_select: each-byte
runs:
  - mode: full
    inks: [black, white, yellow, red]
    traffic: [
      20 ms, reset 2 ms, 20 ms, wait, 30 ms, AA 49 55 20 08 09 18, 01 3F, 00 4F 69, 05 40 1F 1F 2C, 08 6F 1F 1F 22,
      06 6F 1F 14 14, 03 00 54 00 44, 60 02 00, 30 08, 50 3F, 61 03 20 01 E0, E3 2F, 84 01, 04, wait,
      10 new x0..799 y0..479 as 00 01 10 11, 12 00, wait,
      02 00, wait, 02 00, 07 A5]
