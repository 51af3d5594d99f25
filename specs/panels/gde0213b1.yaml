# yaml-language-server: $schema=../schema.json
format: 1
panel: gde0213b1
doc: Good Display's 2.13 inch black-white panel. Both of its waveforms are uploaded, and neither follows the temperature.
aliases: [Waveshare 2.13 V1, Waveshare 2.13]
controller: ssd1673
size: 122x250
diagonal: 2.13 in
markings: [HINK-E0213-G01]
modes: [full, partial]
needs_waveform: [full, partial]
refresh_timeout: 15 s
busy_times: { full: 4093 ms, partial: 477 ms } # As GxEPD2 records, with power-on and power-off added.
sources: ["GxEPD2 1.6.9, GxEPD2_213", "Waveshare e-Paper, EPD_2in13.c"]
waveforms:
  full:
    source: Waveshare e-Paper 86aa993, EPD_2in13.c, EPD_2IN13_lut_full_update
    license: MIT
    steps:
      - lut:
          phases:
            - { to_black: vsl, stays_black: vsl }
            - { stays_white: vsh, to_black: vsh, to_white: vsh, stays_black: vsh }
            - { stays_white: vsl, to_black: vsl, to_white: vsl, stays_black: vsl }
            - { stays_white: vsh, to_black: vsh, to_white: vsh, stays_black: vsh }
            - { stays_white: vsl, to_black: vsl, to_white: vsl, stays_black: vsl }
            - { stays_white: vsh, to_black: vsh, to_white: vsh, stays_black: vsh }
            - { stays_white: vsl, to_black: vsl, to_white: vsl, stays_black: vsl }
            - { to_black: vsh, stays_black: vsh }
          timing: [{ a: 30, b: 30 }, { a: 30, b: 30 }, { a: 30, b: 30 }, { a: 30, b: 30 }, { a: 1 }]
  partial:
    source: Waveshare e-Paper 86aa993, EPD_2in13.c, EPD_2IN13_lut_partial_update
    license: MIT
    steps:
      - lut:
          phases: [{ to_black: vsh, to_white: vsl }]
          timing: [{ a: 15, b: 1 }]
sequences:
  init:
    after:
      - raw: { bytes: 0C D7 D6 9D, reason: "The SSD1608's soft start, which GxEPD2 and Waveshare send." }
      - vcom: { code: 0xA8, reason: GxEPD2 and Waveshare send it. The table ends at 0x9B. }
      - dummy_lines: 26
      - line_time: 8
  full: [{ run: table_full, waveform: full }]
  partial: [{ run: table_partial, waveform: partial }]
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_213
differences:
  update_control: >-
    C7 powers on, refreshes and powers off. GxEPD2 powers on with C0, refreshes with C4 or 04, and powers off with C3.
  activate: { as_in: depg0213bn }
  driver_output: GxEPD2 sends a third byte, 00, which this chip lacks.
  data_entry: Our 03 sends rows from the top. GxEPD2 flips its buffer and sends them from the bottom, with 01.
  y_window: >-
    The chip takes a byte for each end, here 00 to F9 or 0B to 1F. GxEPD2 sends two, and counts from the other edge (F9,
    EE and DA).
  y_counter: Our 00 and 0B are one byte. GxEPD2 sends two, and counts from the other edge (F9 and EE).
  border: >-
    03 makes the border white through the waveform, and Waveshare through a fixed level. GxEPD2 leaves it floating.
  0xFF: GxEPD2 sends the SSD1608's empty command after each refresh.
