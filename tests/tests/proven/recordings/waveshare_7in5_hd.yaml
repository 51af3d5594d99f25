driver: Waveshare e-Paper 86aa993, EPD_7in5_HD.c
author: Waveshare
panels: { waveshare-7in5-hd: stand_in }
chip_select: each-byte
runs:
  - mode: full
    inks: [black, white]
    inexact: Its window lies outside RAM, and the simulator does not give the picture.
    traffic: [
      200 ms, reset 2 ms, 210 ms, wait, 200 ms, 12, 10 ms, wait,
      200 ms, 46 F7, 10 ms, wait, 200 ms, 47 F7, 10 ms, wait,
      200 ms, 0C AE C7 C3 C0 40, 01 AF 02 01, 11 01, 44 00 00 6F 03, 45 FF 03 00 00, 3C 05, 18 80, 22 B1, 20, 10 ms,
      wait, 200 ms, 4E 00 00, 4F 00 00, 4F 00 00, 24 new x0..879 y0..527 as 0 1, 26 FF*58080, 22 F7, 20, 20 ms, wait,
      200 ms, 10 01]
