# The pictures are mirrored in X, as in Waveshare's example.
driver: Waveshare e-Paper 86aa993, EPD_2in13_V2.c
author: Waveshare
panels: { waveshare-2in13-v2: proof }
chip_select: each-byte
runs:
  - mode: full
    inks: [black, white]
    upside_down: true
    traffic: [
      200 ms, reset 2 ms, 200 ms, wait, 12, wait,
      74 54, 7E 3B, 01 F9 00 00, 11 01, 44 00 0F, 45 F9 00 00 00, 3C 03, 2C 55, 03 15, 04 41 A8 32, 3A 30, 3B 0A,
      32 80 60 40 00*4 10 60 20 00*4 80 60 40 00*4 10 60 20 00*11 03 03 00 00 02 09 09 00 00 02 03 03 00 00 02 00*20,
      4E 00, 4F F9 00, wait, 24 new x121..-6 y0..249 as 0 1, 22 C7, 20, wait,
      22 C3, 20, 10 01, 100 ms]
---
driver: Waveshare e-Paper 86aa993, EPD_2in13_V2.c
author: Waveshare
panels: { waveshare-2in13-v2: second_opinion }
chip_select: each-byte
runs:
  - mode: partial
    inks: [black, white]
    upside_down: true
    traffic: [
      200 ms, reset 2 ms, 200 ms, wait, 12, wait,
      74 54, 7E 3B, 01 F9 00 00, 11 01, 44 00 0F, 45 F9 00 00 00, 3C 03, 2C 55, 03 15, 04 41 A8 32, 3A 30, 3B 0A,
      32 80 60 40 00*4 10 60 20 00*4 80 60 40 00*4 10 60 20 00*11 03 03 00 00 02 09 09 00 00 02 03 03 00 00 02 00*20,
      4E 00, 4F F9 00, wait, 24 old x121..-6 y0..249 as 0 1, 26 old x121..-6 y0..249 as 0 1, 22 C7, 20, wait,
      200 ms, reset 2 ms, 200 ms, 2C 26, wait, 32 00*7 80 00*6 40 00*20 0A 00*34, 37 00*4 40 00 00, 22 C0, 20, wait,
      3C 01, 24 new x121..-6 y0..249 as 0 1, 22 0C, 20, wait,
      22 C3, 20, 10 01, 100 ms]
