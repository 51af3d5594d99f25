# yaml-language-server: $schema=../schema.json
format: 1
panel: gdeh0213b73
doc: >-
  Good Display's 2.13 inch black-white panel. Its waveform is uploaded and does not follow the temperature. It has no
  `partial`, as only GPL code has a waveform for it.
controller: ssd1675b
size: 122x250
diagonal: 2.13 in
markings: [HINK-E0213A22-A0 SLH1914]
needs_waveform: [full, partial]
refresh_timeout: 15 s
busy_times: { full: 3821 ms } # As GxEPD2 records.
sources: ["GxEPD2 1.6.9, GxEPD2_213_B73", "Adafruit_EPD, Adafruit_SSD1675B.cpp"]
waveforms:
  full:
    source: Adafruit_EPD 0c643e3, Adafruit_SSD1675B.cpp
    license: MIT
    steps:
      - lut:
          lut0: [[vsl, vsl], [vsl, vsh1], [vsh1, vsh1]]
          lut1: [[vsh1, vsh1], [vsl, vsh1], [vsl, vsl]]
          lut2: [[vsl, vsl], [vsl, vsh1], [vsh1, vsh1]]
          lut3: [[vsh1, vsh1], [vsl, vsh1], [vsl, vsl]]
          timing: [{ a: 15, b: 15 }, { a: 15, b: 15, repeat: 4 }, { a: 15, b: 15 }]
sequences:
  init:
    after:
      - gate_voltage: 19 V
      - source_voltage: { vsh1: 15 V, vsh2: 5 V, vsl: -15 V }
      - vcom: -2.0 V
      - dummy_lines: 44
      - line_time: 11
  # A measurement loads a waveform from OTP, with its voltages.
  read_temperature: { after: [run: restart] }
  full: [{ run: table_full, waveform: full }]
  write_picture: [run: restore]
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_213_B73
differences:
  temperature_sensor: GxEPD2 does not select the internal sensor (80), which only a measurement uses.
  write_red: { as_in: gdeh0213b72 }
