driver: Waveshare e-Paper 86aa993, EPD_7in3f.c
author: Waveshare
panels: { waveshare-7in3-f: proof }
chip_select: each-byte
runs:
  - mode: full
    inks: [black, white, green, blue, red, yellow, orange]
    traffic: [
      20 ms, reset 2 ms, 20 ms, wait, 30 ms, AA 49 55 20 08 09 18, 01 3F 00 32 2A 0E 2A, 00 5F 69, 03 00 54 00 44,
      05 40 1F 1F 2C, 06 6F 1F 1F 22, 08 6F 1F 1F 22, 13 00 04, 30 3C, 41 00, 50 3F, 60 02 00, 61 03 20 01 E0, 82 1E,
      84 00, 86 00, E3 2F, E0 00, E6 00, 10 new x0..799 y0..479 as 0000 0001 0010 0011 0100 0101 0110, 04, wait,
      12 00, wait, 02 00, wait, 07 A5]
