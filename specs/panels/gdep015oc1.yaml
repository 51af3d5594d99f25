# yaml-language-server: $schema=../schema.json
format: 1
panel: gdep015oc1
doc: Good Display's 1.54 inch black-white panel. Both of its waveforms are uploaded, and neither follows the temperature.
aliases: [Waveshare 1.54 V1, Waveshare 1.54]
controller: ssd1607
size: 200x200
diagonal: 1.54 in
markings: [WFC0000CZ07]
modes: [full, partial]
needs_waveform: [full, partial]
refresh_timeout: 15 s
busy_times: { partial: 434 ms } # As GxEPD2 records, with power-on and power-off added.
sources: ["Waveshare e-Paper, EPD_1in54.c", "GxEPD2 1.6.9, GxEPD2_154"]
errata: ["GxEPD2 sends this panel the GDEH029A1's waveform for `full`, and 0x9B for VCOM."]
waveforms:
  full:
    source: Waveshare e-Paper 86aa993, EPD_1in54.c, EPD_1IN54_lut_full_update
    license: MIT
    steps:
      - lut:
          phases:
            - { stays_black: vsl }
            - { stays_black: vsl }
            - { stays_black: vsh }
            - { to_black: vsh, stays_black: vsh }
            - { to_black: vsh, stays_black: vsl }
            - { to_black: vsh, stays_black: vsl }
            - { to_black: vsl, stays_black: vsl }
            - { to_black: vsl, stays_black: vsl }
            - { stays_white: vsh, to_black: vsl, to_white: vsh, stays_black: vsl }
            - { stays_white: vsh, to_black: vsl, to_white: vsl, stays_black: vsh }
            - { stays_white: vsh, to_black: vsl, to_white: vsl, stays_black: vsh }
            - { stays_white: vsh, to_black: vsh, to_white: vsl, stays_black: vsh }
            - { stays_white: vsh, to_black: vsh, to_white: vsl }
            - { stays_white: vsl, to_black: vsh, to_white: vsl, stays_black: vsh }
            - { stays_white: vsl, to_black: vsh, to_white: vsl, stays_black: vsh }
            - { stays_white: vsl, to_white: vsl }
          timing:
            - { a: 8, b: 15 }
            - { a: 4, b: 11 }
            - { a: 3, b: 1 }
            - { a: 1, b: 5 }
            - { a: 5, b: 3 }
            - { a: 1, b: 5 }
            - { a: 1, b: 5 }
            - { a: 9, b: 1 }
            - { a: 1 }
  partial:
    source: Waveshare e-Paper 86aa993, EPD_1in54.c, EPD_1IN54_lut_partial_update
    license: MIT
    steps:
      - lut: { as_in: gdeh029a1 }
sequences:
  init:
    after:
      - soft_start: { as_bytes: D7 D6 9D }
      - vcom: 0xA8
      - dummy_lines: 26
      - line_time: 62 us
  full: [{ run: table_full, waveform: full }]
  partial: [{ run: table_partial, waveform: partial }]
verified: driver
proven_by: Waveshare e-Paper 86aa993, EPD_1in54.c
differences:
  update_control: >-
    C7 also powers off, and with `keep_power` we do so before sleep with C3, as GxEPD2 does. Waveshare refreshes with
    C4, and goes to sleep with high voltage on.
  border: 03 makes the border white, as Waveshare does on its 2.9 inch panel. Here it leaves it floating.
  nop: Waveshare sends this, which does nothing, after each refresh.
  write_bw: Waveshare sends each row of 25 bytes by itself, into a window that is a byte too wide and a row too tall.
