driver: Waveshare e-Paper 86aa993, EPD_7in5b_V2.c
author: Waveshare
panels: { gdey075z08: second_opinion }
chip_select: each-byte
differences:
  power_setting: >-
    In `fast` we keep the 07 07 3F 3F that Waveshare sends only for `full`. The waveform from OTP brings its own
    voltages.
  booster: >-
    In `fast` we keep 17 17 28 17 as GxEPD2 does, and Waveshare has 27 27 18 17. These shape the soft start and set no
    level.
runs:
  - mode: full
    inks: [black, white, accent]
    traffic: [
      200 ms, reset 5 ms, 200 ms, 01 07 07 3F 3F, 06 17 17 28 17, 04, 100 ms, wait,
      20 ms, 00 0F, 61 03 20 01 E0, 15 00, 50 11 07, 60 22, 10 new x0..799 y0..479 as 0 1 1,
      13 new x0..799 y0..479 as 0 0 1, 12, 10 ms, wait,
      20 ms, 50 F7, 02, wait, 20 ms, 07 A5]
  - mode: fast
    inks: [black, white, accent]
    traffic: [
      200 ms, reset 5 ms, 200 ms, 00 0F, 04, 100 ms, wait,
      20 ms, 06 27 27 18 17, E0 02, E5 5A, 50 11 07, 10 new x0..799 y0..479 as 0 1 1, 13 new x0..799 y0..479 as 0 0 1,
      12, 10 ms, wait, 20 ms, 50 F7, 02, wait, 20 ms, 07 A5]
