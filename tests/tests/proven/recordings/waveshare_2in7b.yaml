driver: waveshare-epaper 1.4.0, epd2in7b.py
author: Waveshare
panels: { gdew027c44: same_glass }
chip_select: each-byte
runs:
  - mode: full
    inks: [black, white, accent]
    traffic: [
      200 ms, reset 2 ms, 200 ms, 04, wait, 00 AF, 30 3A, 01 03 00 2B 2B 09, 06 07 07 17, F8 60 A5, F8 89 A5, F8 90 00,
      F8 93 2A, F8 73 41, 82 12, 50 87,
      20 00 00 00 1A 1A 00 00 01 00 0A 0A 00 00 08 00 0E 01 0E 01 10 00 0A 0A 00 00 08 00 04 10 00 00 05 00 03 0E 00 00
        0A 00 23 00 00 00 01,
      21 90 1A 1A 00 00 01 40 0A 0A 00 00 08 84 0E 01 0E 01 10 80 0A 0A 00 00 08 00 04 10 00 00 05 00 03 0E 00 00 0A 00
        23 00 00 00 01,
      22 A0 1A 1A 00 00 01 00 0A 0A 00 00 08 84 0E 01 0E 01 10 90 0A 0A 00 00 08 B0 04 10 00 00 05 B0 03 0E 00 00 0A C0
        23 00 00 00 01,
      23 90 1A 1A 00 00 01 40 0A 0A 00 00 08 84 0E 01 0E 01 10 80 0A 0A 00 00 08 00 04 10 00 00 05 00 03 0E 00 00 0A 00
        23 00 00 00 01,
      24 90 1A 1A 00 00 01 20 0A 0A 00 00 08 84 0E 01 0E 01 10 10 0A 0A 00 00 08 00 04 10 00 00 05 00 03 0E 00 00 0A 00
        23 00 00 00 01,
      16 00, 10 new x0..175 y0..263 as 1 0 0, 11, 13 new x0..175 y0..263 as 0 0 1, 11, 12, wait,
      50 F7, 02, 07 A5, 2000 ms]
---
# Waveshare's C driver takes the waveform from OTP, and on the simulator its picture is a negative.
driver: Waveshare e-Paper 86aa993, EPD_2in7b.c
author: Waveshare
panels: { gdew027c44: second_opinion }
chip_select: each-byte
differences:
  lut_vcom: We follow Waveshare's Python driver and GxEPD2, which upload their tables (993EE32D).
  lut_white_to_white: We follow Waveshare's Python driver and GxEPD2, which upload their tables (57F8C67A).
  lut_black_to_white: We follow Waveshare's Python driver and GxEPD2, which upload their tables (84BE5888).
  lut_white_to_black: We follow Waveshare's Python driver and GxEPD2, which upload their tables (57F8C67A).
  lut_black_to_black: We follow Waveshare's Python driver and GxEPD2, which upload their tables (71D393DA).
  power_setting: Our 09 for the third colour goes with those tables, and the 2B here with OTP's.
  frame_rate: Our 3A goes with those tables.
  vcom: Our 12 goes with those tables.
runs:
  - mode: full
    inks: [black, white, accent]
    traffic: [
      200 ms, reset 2 ms, 200 ms, 06 07 07 17, 04, wait,
      00 0F, 16 00, F8 60 A5, F8 90 00, F8 93 2A, 01 03 00 2B 2B 2B, 10 new x0..175 y0..263 as 1 0 0, 11,
      13 new x0..175 y0..263 as 0 0 1, 11, 12, wait,
      50 F7, 02, 07 A5]
