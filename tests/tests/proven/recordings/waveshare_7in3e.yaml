driver: Waveshare e-Paper 86aa993, EPD_7in3e.c
author: Waveshare
panels: { waveshare-7in3-e: proof }
chip_select: each-byte
runs:
  - mode: full
    inks: [black, white, yellow, red, blue, green]
    traffic: [
      20 ms, reset 2 ms, 20 ms, wait, 30 ms, AA 49 55 20 08 09 18, 01 3F, 00 5F 69, 03 00 54 00 44, 05 40 1F 1F 2C,
      06 6F 1F 17 49, 08 6F 1F 1F 22, 30 03, 50 3F, 60 02 00, 61 03 20 01 E0, 84 01, E3 2F, 04, wait,
      10 new x0..799 y0..479 as 0000 0001 0010 0011 0101 0110, 04, wait,
      06 6F 1F 17 49, 12 00, wait, 02 00, wait,
      02 00, wait, 07 A5]
