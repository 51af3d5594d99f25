driver: Waveshare e-Paper 86aa993, EPD_3in6e.c
author: Waveshare
panels: { waveshare-3in6-e: proof }
chip_select: each-byte
runs:
  - mode: full
    inks: [black, white, yellow, red, blue, green]
    traffic: [
      200 ms, reset 20 ms, 200 ms, wait, 130 ms, AA 49 55 20 08 09 18, 01 3F, 00 5F 69, 05 40 1F 1F 2C, 08 6F 1F 1F 22,
      06 6F 1F 17 17, 03 00 54 00 44, 60 02 00, 30 08, 50 3F, 61 01 90 02 58, E3 2F, 84 01, wait,
      100 ms, 10 new x0..399 y0..599 as 0000 0001 0010 0011 0101 0110, 04, wait,
      300 ms, 06 6F 1F 16 29, 200 ms, 12 00, wait,
      100 ms, 02 00, wait, 100 ms, 07 A5]
