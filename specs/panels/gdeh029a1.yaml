# yaml-language-server: $schema=../schema.json
format: 1
panel: gdeh029a1
doc: Good Display's 2.9 inch black-white panel. Both of its waveforms are uploaded, and neither follows the temperature.
aliases: [Waveshare 2.9 V1, Waveshare 2.9]
controller: ssd1608
size: 128x296
diagonal: 2.9 in
markings: [E029A01-FPC-A1]
modes: [full, partial]
needs_waveform: [full, partial]
refresh_timeout: 15 s
busy_times: { full: 1741 ms, partial: 579 ms } # As GxEPD2 records, with power-on and power-off added.
sources: ["GxEPD2 1.6.9, GxEPD2_290", "Waveshare e-Paper, EPD_2in9.c"]
waveforms:
  full:
    source: Waveshare e-Paper 86aa993, EPD_2in9.c, EPD_2IN9_lut_full_update
    license: MIT
    steps:
      - lut:
          phases:
            - { stays_white: vsh, to_black: vsh }
            - { stays_white: vsl, to_black: vsl, to_white: vsl, stays_black: vsl }
            - { stays_white: vsh, to_black: vsh, to_white: vsh, stays_black: vsh }
            - { stays_white: vsl, to_black: vsl, to_white: vsl, stays_black: vsl }
            - { to_black: vsh, stays_black: vsh }
          timing: [{ a: 15, b: 15 }, { a: 15, b: 15 }, { a: 15, b: 1 }]
  partial:
    source: Waveshare e-Paper 86aa993, EPD_2in9.c, EPD_2IN9_lut_partial_update
    license: MIT
    steps:
      - lut:
          phases:
            - { to_black: vsh }
            - { to_black: vsh, to_white: vsl }
            - { to_black: vsh, to_white: vsl }
            - { to_white: vsl }
            - { to_black: vsh, to_white: vsl }
            - { to_black: vsh, to_white: vsl }
            - { to_white: vsl }
          timing: [{ a: 3, b: 1 }, { a: 4, b: 1 }, { a: 4, b: 4 }, { a: 2, b: 1 }]
sequences:
  init:
    after:
      - soft_start: { phase1: 0x57, phase2: 0x56, phase3: 0x1D }
      - vcom: 0xA8
      - dummy_lines: 26
      - line_time: 62 us
  full: [{ run: table_full, waveform: full }]
  partial: [{ run: table_partial, waveform: partial }]
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_290
differences:
  update_control: { as_in: gde0213b1 }
  activate: { as_in: depg0213bn }
  border: 03 makes the border white, as Waveshare does. GxEPD2 leaves it floating.
  nop: GxEPD2 sends this, which does nothing, after each refresh.
