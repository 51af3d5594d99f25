driver: Waveshare e-Paper 86aa993, EPD_4in01f.c
author: Waveshare
panels: { waveshare-4in01-f: proof }
chip_select: each-byte
runs:
  # It clears the glass first, and pauses longer for that.
  - mode: full
    inks: [black, white, green, blue, red, yellow, orange]
    traffic: [
      200 ms, reset 2 ms, 200 ms, wait, 00 2F 00, 01 37 00 05 05, 03 00, 06 C7 C7 1D, 41 00, 50 37, 60 22,
      61 02 80 01 90, E3 AA, 61 02 80 01 90, 10 11*128000, 500 ms, 04, wait,
      12, wait, 02, 200 ms, reset 2 ms, 200 ms, wait,
      00 2F 00, 01 37 00 05 05, 03 00, 06 C7 C7 1D, 41 00, 50 37, 60 22, 61 02 80 01 90, E3 AA, 61 02 80 01 90,
      10 new x0..639 y0..399 as 0000 0001 0010 0011 0100 0101 0110, 04, wait,
      12, wait, 02, 07 A5]
