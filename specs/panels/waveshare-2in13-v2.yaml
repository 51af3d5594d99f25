# yaml-language-server: $schema=../schema.json
format: 1
panel: waveshare-2in13-v2
doc: Waveshare's 2.13 inch V2 black-white panel. It is a GDEH0213B72 with Waveshare's VCOM for `full`.
aliases: [Waveshare 2.13 V2]
extends: gdeh0213b72
sources: ["Waveshare e-Paper 86aa993, EPD_2in13_V2.c", "GxEPD2 1.6.9, GxEPD2_213_B72"]
errata:
  - Waveshare's driver sends rows from the other edge and its examples mirror X, so its pictures are upside down here.
sequences:
  set_vcom:
    - vcom: { code: 0x55, reason: Waveshare's code lies between two of the datasheet's. }
verified: driver
proven_by: Waveshare e-Paper 86aa993, EPD_2in13_V2.c; GxEPD2 1.6.9, GxEPD2_213_B72
evidence: { partial: same-glass }
differences:
  data_entry: Our 03 counts rows upwards, as GxEPD2 does. Waveshare counts them down, with 01.
  y_window: Our 00 00 F9 00 and Waveshare's F9 00 00 00 are the same rows.
  y_counter: We start at the first row, 00, and Waveshare at the last, F9.
  write_red: { as_in: waveshare-2in13-v3 }
  update_control: { as_in: gde0213b1 }
  write_bw: Waveshare's rows have the other orientation; see the errata.
