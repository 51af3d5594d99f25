# yaml-language-server: $schema=../schema.json
format: 1
panel: waveshare-2in9-v2
doc: Waveshare's 2.9 inch V2 black-white panel, a GDEM029T94 whose OTP holds only the waveform for `full`.
aliases: [Waveshare 2.9 V2]
controller: ssd1680
size: 128x296
diagonal: 2.9 in
markings: [FPC-7519 rev.b]
modes: [full, fast, partial, gray]
needs_waveform: [fast, partial, gray]
refresh_timeout: 20 s
busy_times: { full: 4012 ms, partial: 737 ms } # As GxEPD2 records.
sources: ["GxEPD2 1.6.9, GxEPD2_290_T94_V2", "Waveshare e-Paper, EPD_2in9_V2.c"]
waveforms:
  fast:
    source: Waveshare e-Paper 86aa993, EPD_2in9_V2.c, WF_FULL
    license: MIT
    steps:
      - lut:
          lut0: [[vsl, vsh1]]
          lut1: [[vsh1, vsl]]
          lut2: [[vsl, vsh1]]
          lut3: [[vsh1, vsl]]
          timing: [{ a: 25, b: 25 }]
          frame_rate: [2, 4, 4, 2, 2, 2, 2, 2, 2, 3, 3, 2]
      - lut_end: normal
      - gate_voltage: { vgh: code 0x17 }
      - source_voltage: { vsh1: 15 V, vsh2: 5.6 V, vsl: -15 V }
      - vcom: -1.4 V
  partial:
    source: Waveshare e-Paper 86aa993, EPD_2in9_V2.c, _WF_PARTIAL_2IN9
    license: MIT
    steps:
      - lut: { as_in: depg0213bn }
  gray:
    source: Waveshare e-Paper 86aa993, EPD_2in9_V2.c, Gray4
    license: MIT
    steps:
      - lut: { as_in: gdey029t94 }
      - lut_end: normal
      - gate_voltage: { vgh: code 0x17 }
      - source_voltage: { vsh1: 15 V, vsh2: 5.6 V, vsl: -15 V }
      - vcom: -1.0 V
sequences:
  fast: [{ run: custom_full, waveform: fast }]
  partial: [{ run: table_partial, waveform: partial }]
  gray: [{ run: custom_gray, waveform: gray }]
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_290_T94_V2; Waveshare e-Paper 86aa993, EPD_2in9_V2.c
differences:
  update_control: { as_in: depg0290bs }
  temperature_sensor: { as_in: depg0290bs }
  write_red: { as_in: depg0290bs }
  0x74: { as_in: depg0290bs }
  0x7E: { as_in: depg0290bs }
