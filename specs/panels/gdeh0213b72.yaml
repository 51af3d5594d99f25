# yaml-language-server: $schema=../schema.json
format: 1
panel: gdeh0213b72
doc: Good Display's 2.13 inch black-white panel. Both of its waveforms are uploaded, and neither follows the temperature.
controller: ssd1675a
size: 122x250
diagonal: 2.13 in
markings: [HINK-E0213A22-A0 SLH1852]
modes: [full, partial]
needs_waveform: [full, partial]
refresh_timeout: 15 s
busy_times: { full: 1950 ms, partial: 457 ms } # As GxEPD2 records, with power-on and power-off added.
sources: ["GxEPD2 1.6.9, GxEPD2_213_B72", "Waveshare e-Paper, EPD_2in13_V2.c"]
waveforms:
  full:
    source: Waveshare e-Paper 86aa993, EPD_2in13_V2.c, EPD_2IN13_V2_lut_full_update
    license: MIT
    steps:
      - lut:
          lut0: [[vsl], [vsh1, vsl], [vsh1]]
          lut1: [[vss, vsh1], [vsh1, vsl], [vss, vsl]]
          lut2: [[vsl], [vsh1, vsl], [vsh1]]
          lut3: [[vss, vsh1], [vsh1, vsl], [vss, vsl]]
          timing: [{ a: 3, b: 3, repeat: 3 }, { a: 9, b: 9, repeat: 3 }, { a: 3, b: 3, repeat: 3 }]
  partial:
    source: Waveshare e-Paper 86aa993, EPD_2in13_V2.c, EPD_2IN13_V2_lut_partial_update
    license: MIT
    steps:
      - lut:
          lut1: [[vsl]]
          lut2: [[vsh1]]
          timing: [{ a: 10 }]
      - vcom: { code: 0x26, reason: Both drivers' code lies between two of the datasheet's. }
sequences:
  init:
    after:
      - gate_voltage: 19 V
      - source_voltage: { vsh1: 15 V, vsh2: 5 V, vsl: -15 V }
      - dummy_lines: 48
      - line_time: 10
      - run: set_vcom
  set_vcom:
    - vcom: { code: 0x70, reason: GxEPD2's code lies between two of the datasheet's. }
  full: [{ run: table_full, waveform: full }]
  partial: [{ run: table_partial, waveform: partial }, run: set_vcom]
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_213_B72
differences:
  update_control: { as_in: gde0213b1 }
  activate: { as_in: depg0213bn }
  write_red: >-
    We write the previous picture before a full refresh, and GxEPD2 after it. The waveform treats both its values alike.
