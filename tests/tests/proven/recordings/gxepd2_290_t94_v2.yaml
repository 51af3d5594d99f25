# The table is the one that Waveshare's EPD_2in9_V2.c has under the MIT licence.
driver: GxEPD2 1.6.9, GxEPD2_290_T94_V2
author: Jean-Marc Zingg
panels: { waveshare-2in9-v2: second_opinion }
chip_select: block
differences:
  lut: We upload Waveshare's table for `full`, where GxEPD2 takes OTP's (7681A157).
  lut_end: We send Waveshare's 22, with its own tables. GxEPD2 leaves this to OTP.
  gate_voltage: We send Waveshare's 17, with its own tables. GxEPD2 leaves this to OTP.
  source_voltage: We send Waveshare's 41 00 32, with its own tables. GxEPD2 leaves this to OTP.
  vcom: We send Waveshare's 36, with its own tables. GxEPD2 leaves this to OTP.
runs:
  - mode: full
    inks: [black, white]
    traffic: [
      10 ms, reset 2 ms, 21 ms, 12, 10 ms, 01 27 01 00, 11 03, 3C 05, 21 00 80, 18 80, 11 03, 44 00 0F, 45 00 00 27 01,
      4E 00, 4F 00 00, 11 03, 44 00 0F, 45 00 00 27 01, 4E 00, 4F 00 00, 26 FF*4736, 11 03, 44 00 0F, 45 00 00 27 01,
      4E 00, 4F 00 00, 24 FF*4736, 22 F7, 20, 1 ms, wait,
      11 03, 44 00 0F, 45 00 00 27 01, 4E 00, 4F 00 00, 26 new x0..127 y0..295 as 0 1, 1 ms, 1 ms, 11 03, 44 00 0F,
      45 00 00 27 01, 4E 00, 4F 00 00, 24 new x0..127 y0..295 as 0 1, 1 ms, 22 F7, 20, 1 ms, wait,
      1 ms, 11 03, 44 00 0F, 45 00 00 27 01, 4E 00, 4F 00 00, 26 new x0..127 y0..295 as 0 1, 1 ms, 1 ms, 11 03,
      44 00 0F, 45 00 00 27 01, 4E 00, 4F 00 00, 24 new x0..127 y0..295 as 0 1, 1 ms, 10 01]
  - mode: partial
    inks: [black, white]
    window: x16..55 y11..31
    traffic: [
      10 ms, reset 2 ms, 21 ms, 12, 10 ms, 01 27 01 00, 11 03, 3C 05, 21 00 80, 18 80, 11 03, 44 00 0F, 45 00 00 27 01,
      4E 00, 4F 00 00, 11 03, 44 00 0F, 45 00 00 27 01, 4E 00, 4F 00 00, 26 FF*4736, 11 03, 44 00 0F, 45 00 00 27 01,
      4E 00, 4F 00 00, 24 FF*4736, 22 F7, 20, 1 ms, wait,
      11 03, 44 00 0F, 45 00 00 27 01, 4E 00, 4F 00 00, 26 old x0..127 y0..295 as 0 1, 1 ms, 1 ms, 11 03, 44 00 0F,
      45 00 00 27 01, 4E 00, 4F 00 00, 24 old x0..127 y0..295 as 0 1, 1 ms, 22 F7, 20, 1 ms, wait,
      1 ms, 11 03, 44 00 0F, 45 00 00 27 01, 4E 00, 4F 00 00, 26 old x0..127 y0..295 as 0 1, 1 ms, 1 ms, 11 03,
      44 00 0F, 45 00 00 27 01, 4E 00, 4F 00 00, 24 old x0..127 y0..295 as 0 1, 1 ms, 1 ms, 11 03, 44 02 06,
      45 0B 00 1F 00, 4E 02, 4F 0B 00, 24 new x16..55 y11..31 as 0 1, 1 ms, 11 03, 44 02 06, 45 0B 00 1F 00, 4E 02,
      4F 0B 00, 32 00 40 00*10 80 80 00*10 40 40 00*11 80 00*22 0A 00*5 02 01 00*6 01 00*69 22*6 00 00 00, 22 CC, 20,
      1 ms, wait, 1 ms, 11 03, 44 02 06, 45 0B 00 1F 00, 4E 02, 4F 0B 00, 26 new x16..55 y11..31 as 0 1, 1 ms, 1 ms,
      11 03, 44 02 06, 45 0B 00 1F 00, 4E 02, 4F 0B 00, 24 new x16..55 y11..31 as 0 1, 1 ms, 22 83, 20, 1 ms, wait,
      10 01]
