# yaml-language-server: $schema=../schema.json
format: 1
panel: gdew0215t12
doc: Good Display's 2.15-inch black-white panel. The waveform for `partial` is uploaded.
aliases: [GDEW0215T11]
controller: uc8151d
size: 112x208
diagonal: 2.15 in
modes: [full, partial]
needs_waveform: [partial]
write_clock: 10 MHz
refresh_timeout: 20 s
reset: { low: 10 ms }
sources: ["epdsi 0.9.4, gdew0215t12.rs and uc8151d.rs", "Waveshare e-Paper 86aa993, EPD_2in13d.c"]
settings: { panel_setting: { vendor: 0x0D } }
waveforms:
  quick:
    doc: Waveshare published the tables for its flexible panels, and Good Display's demo and epdsi send them to this one.
    source: Waveshare e-Paper 86aa993, EPD_2in13d.c
    license: MIT, by Waveshare
    steps:
      - power_setting: { vdh: 15 V, vdl: -15 V, vdhr: 3 V }
      - frame_rate: 50 Hz
      - vcom: -1.00 V
      - lut_vcom: { as_in: gdew0213i5f }
      - lut_white_to_white: { as_in: gdew0213i5f }
      - lut_black_to_white: { as_in: gdew0213i5f }
      - lut_white_to_black: { as_in: gdew0213i5f }
      - lut_black_to_black: { as_in: gdew0213i5f }
sequences:
  wake: { before: [reset, reset] } # Good Display and epdsi pulse the line three times.
  full: [run: full_from_white]
  auto: []
  partial: [{ run: custom_partial, waveform: quick }]
  still_border: [data_interval]
  drive_window:
    - partial_in
    - partial_window: { x_start: x_start, x_end: x_end, y_start: y_start, y_end: y_end, scan_all: false }
    - write_new: { white: 1, black: 0 }
    - run: drive
    - run: write_planes
    - partial_out
  power_off: { before: [data_interval: { border: lut3, accent_is_zero: true }] }
  sleep: { before: [delay: 100 ms] }
verified: driver
proven_by: epdsi 0.9.4, GDEW0215T12
differences:
  panel_setting: In `partial` we send 3F. epdsi's BF names a size that the resolution overrides.
  partial_window: Our last byte is 00. epdsi's 28 differs only in unused bits.
