# yaml-language-server: $schema=../schema.json
format: 1
panel: gdew029m06
doc: Good Display's 2.9-inch black-white DES panel.
controller: uc8151d
diagonal: 2.9 in
markings: [WFT0290CZ10]
size: 128x296
modes: [full, partial]
needs_waveform: [partial]
busy_times: { full: 3528 ms, partial: 538 ms } # As GxEPD2 records; `partial` for a waveform of the same length.
sources: ["GxEPD2 1.6.9, GxEPD2_290_M06", "Adafruit_EPD 0c643e3, ThinkInk_290_Mono_M06.h"]
refresh_timeout: 20 s
waveforms:
  quick:
    source: Adafruit_EPD 0c643e3, ThinkInk_290_Mono_M06.h and Adafruit_UC8151D.h
    license: MIT, copyright 2025 Limor Fried
    steps:
      - power_setting: { vdh: 15 V, vdl: -15 V, vdhr: 3 V }
      - frame_rate: 50 Hz
      - vcom: -1.00 V
      - lut_vcom: { as_in: gdew0213i5f }
      - lut_white_to_white: { as_in: gdew0213i5f }
      - lut_black_to_white: { as_in: gdew0213i5f }
      - lut_white_to_black: { as_in: gdew0213i5f }
      - lut_black_to_black: { as_in: gdew0213i5f }
superseded: { write_planes: write_from_white }
sequences:
  # Spelled out, as an heir may name a controller of its own that lacks `full_from_white`.
  full: [run: prepare, run: write_from_white, run: drive, run: write_planes]
  write_from_white:
    - if: accent
      then: [run: write_planes]
      else: [write_old: { white: 1, black: 1 }, write_new: { white: 1, black: 0 }]
  auto: [run: prepare, run: write_from_white, auto_sequence: standby, wait, run: write_planes]
  partial: [{ run: custom_partial, waveform: quick }]
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_290_M06; Adafruit_EPD 0c643e3, ThinkInk_290_Mono_M06.h
evidence: { partial: documents }
differences:
  vcom: { as_in: gdew0154m10 }
  power_setting: GxEPD2's 03 00 2B 2B 03 is left over in the same way.
  panel_setting: In `partial` we send 3F. Adafruit's BF names a size that the resolution overrides.
  data_interval: >-
    In `partial`, 17 makes a 1 white and floats the border, as in GxEPD2. With Adafruit's 47 a 1 is black and the border
    is driven. Adafruit sends F7 before it powers off.
  write_new: The polarity in `partial` is the opposite.
  partial_window: { as_in: gdew0154t8 }
