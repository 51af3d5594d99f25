driver: Waveshare e-Paper 86aa993, EPD_5in65f.c
author: Waveshare
panels: { waveshare-5in65-f: proof }
chip_select: each-byte
runs:
  - mode: full
    inks: [black, white, green, blue, red, yellow, orange]
    traffic: [
      200 ms, reset 2 ms, 200 ms, wait, 00 EF 08, 01 37 00 23 23, 03 00, 06 C7 C7 1D, 30 39, 41 00, 50 37, 60 22,
      61 02 58 01 C0, E3 AA, 100 ms, 50 37, 61 02 58 01 C0,
      10 new x0..599 y0..447 as 0000 0001 0010 0011 0100 0101 0110, 04, wait,
      12, wait, 02, 300 ms, 07 A5, 100 ms]
