# yaml-language-server: $schema=../schema.json
format: 1
panel: gdew029i6fd
doc: Good Display's flexible 2.9-inch black-white panel.
aliases: [Waveshare 2.9 (D)]
controller: uc8151d
size: 128x296
diagonal: 2.9 in
markings: [WFT0290CZ10]
modes: [full, partial]
needs_waveform: [partial]
busy_times: { full: 3548 ms, partial: 381 ms } # As GxEPD2 records; `partial` for a longer waveform.
sources: ["GxEPD2 1.6.9, GxEPD2_290_I6FD", "Waveshare e-Paper 86aa993, EPD_2in9d.c"]
refresh_timeout: 20 s
waveforms:
  quick:
    source: Waveshare e-Paper 86aa993, EPD_2in9d.c
    license: MIT, by Waveshare
    steps:
      - power_setting: { vdh: 15 V, vdl: -15 V, vdhr: 3 V }
      - frame_rate: 100 Hz
      - vcom: -1.00 V
      - lut_vcom: { as_in: gdew0213i5f }
      - lut_white_to_white: { as_in: gdew0213i5f }
      - lut_black_to_white: { as_in: gdew0213i5f }
      - lut_white_to_black: { as_in: gdew0213i5f }
      - lut_black_to_black: { as_in: gdew0213i5f }
sequences:
  partial: [{ run: custom_partial, waveform: quick }]
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_290_I6FD; Waveshare e-Paper 86aa993, EPD_2in9d.c
evidence: { partial: same-glass }
differences:
  vcom: { as_in: gdew0213t5d }
  panel_setting: In `partial` we send 3F. Waveshare's BF names a size that the resolution overrides.
  data_interval: In `partial` our 17 floats the border, as GxEPD2's does. Waveshare drives it with 97, and sends F7 before it powers off.
  partial_window: { as_in: gdew0213i5f }
