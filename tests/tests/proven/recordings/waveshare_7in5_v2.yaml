driver: Waveshare e-Paper 86aa993, EPD_7in5_V2.c
author: Waveshare
panels: { gdey075t7: same_glass }
chip_select: block
runs:
  - mode: full
    inks: [black, white]
    traffic: [
      20 ms, reset 2 ms, 20 ms, 01 07 07 3F 3F, 06 17 17 28 17, 04, 105 ms, wait,
      5 ms, 00 1F, 61 03 20 01 E0, 15 00, 50 10 07, 60 22, 10 new x0..799 y0..479 as 0 1,
      13 new x0..799 y0..479 as 1 0, 12, 105 ms, wait,
      5 ms, 50 F7, 02, 5 ms, wait, 5 ms, 07 A5]
  - mode: gray
    inks: [black, dark, light, white]
    traffic: [
      20 ms, reset 2 ms, 20 ms, 00 1F, 50 10 07, 04, 105 ms, wait,
      5 ms, 06 27 27 18 17, E0 02, E5 5F, 10 new x0..799 y0..479 as 1 0 1 0, 13 new x0..799 y0..479 as 1 1 0 0, 12,
      105 ms, wait, 5 ms, 50 F7, 02, 5 ms, wait,
      5 ms, 07 A5]
---
driver: Waveshare e-Paper 86aa993, EPD_7in5_V2.c
author: Waveshare
panels: { gdey075t7: second_opinion }
chip_select: block
differences:
  power_setting: We send GxEPD2's 07 07 3F 3F 09, and Waveshare nothing. The waveform from OTP brings its own voltages.
  booster: >-
    We keep 17 17 28 17 as GxEPD2 does, and Waveshare does in `full`. It has 27 27 18 17 in `fast`, and nothing in
    `partial`. These shape the soft start and set no level.
  power_saving: The 22 is GxEPD2's.
runs:
  - mode: fast
    inks: [black, white]
    traffic: [
      20 ms, reset 2 ms, 20 ms, 00 1F, 50 10 07, 04, 105 ms, wait,
      5 ms, 06 27 27 18 17, E0 02, E5 5A, 10 new x0..799 y0..479 as 0 1, 13 new x0..799 y0..479 as 1 0, 12, 105 ms,
      wait, 5 ms, 50 F7, 02, 5 ms, wait, 5 ms, 07 A5]
  - mode: partial
    inks: [black, white]
    window: x16..55 y11..31
    traffic: [
      20 ms, reset 2 ms, 20 ms, 01 07 07 3F 3F, 06 17 17 28 17, 04, 105 ms, wait,
      5 ms, 00 1F, 61 03 20 01 E0, 15 00, 50 10 07, 60 22, 10 old x0..799 y0..479 as 0 1,
      13 old x0..799 y0..479 as 1 0, 12, 105 ms, wait,
      25 ms, reset 2 ms, 20 ms, 00 1F, 04, 105 ms, wait,
      5 ms, E0 02, E5 6E, 50 A9 07, 91, 90 00 10 00 37 00 0B 00 1F 01, 13 new x16..55 y11..31 as 0 1, 12, 105 ms, wait,
      5 ms, 50 F7, 02, 5 ms, wait, 5 ms, 07 A5]
