driver: GxEPD2 1.6.9, GxEPD2_750_T7
author: Jean-Marc Zingg
panels: { gdew075t7: proof, hink-e075a41: stand_in }
chip_select: block
runs:
  - mode: full
    inks: [black, white]
    traffic: [
      10 ms, reset 2 ms, 10 ms, 01 07 07 3F 3F, 00 1F, 61 03 20 01 E0, 15 00, 50 29 07, 60 22, 00 3F, 82 26, 50 39 07,
      20 xx*42, 21 xx*42, 22 xx*42, 23 xx*42, 24 xx*42, 25 xx*42, 04, 1 ms, wait,
      13 FF*48000, 10 FF*48000, 1 ms, 91, 90 00 00 03 1F 00 00 01 DF 01, 13 new x0..799 y0..479 as 0 1, 92, 1 ms,
      01 07 07 3F 3F, 00 1F, 61 03 20 01 E0, 15 00, 50 29 07, 60 22, 00 1F, 12, 1 ms, wait,
      02, 1 ms, wait, 07 A5]
---
driver: GxEPD2 1.6.9, GxEPD2_750_T7
author: Jean-Marc Zingg
panels: { hink-e075a41: stand_in }
chip_select: block
runs:
  # Built with hasFastPartialUpdate = false and usePartialUpdateWindow = true: a window with the waveform in OTP.
  - mode: partial
    inks: [black, white]
    window: x16..55 y11..31
    traffic: [
      10 ms, reset 2 ms, 10 ms, 01 07 07 3F 3F, 00 1F, 61 03 20 01 E0, 15 00, 50 29 07, 60 22, 00 1F, 82 26, 50 39 07,
      20 xx*42, 21 xx*42, 22 xx*42, 23 xx*42, 24 xx*42, 25 xx*42, 04, 1 ms, wait,
      13 FF*48000, 10 FF*48000, 1 ms, 91, 90 00 00 03 1F 00 00 01 DF 01, 13 old x0..799 y0..479 as 0 1, 92, 1 ms,
      01 07 07 3F 3F, 00 1F, 61 03 20 01 E0, 15 00, 50 29 07, 60 22, 00 1F, 12, 1 ms, wait,
      02, 1 ms, wait, 1 ms, 01 07 07 3F 3F, 00 1F, 61 03 20 01 E0, 15 00, 50 29 07, 60 22, 00 1F, 82 26, 50 39 07,
      20 xx*42, 21 xx*42, 22 xx*42, 23 xx*42, 24 xx*42, 25 xx*42, 04, 1 ms, wait,
      91, 90 00 10 00 37 00 0B 00 1F 01, 13 new x16..55 y11..31 as 0 1, 92, 1 ms, 91, 90 00 10 00 37 00 0B 00 1F 01,
      12, 1 ms, wait, 92, 02, 1 ms, wait, 07 A5]
