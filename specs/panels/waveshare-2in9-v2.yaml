# yaml-language-server: $schema=../schema.json
format: 1
panel: waveshare-2in9-v2
doc: >-
  Waveshare's 2.9 inch V2 black-white panel, a GDEM029T94 with Waveshare's own voltages. All of its waveforms are
  uploaded, and none follows the temperature.
aliases: [Waveshare 2.9 V2]
controller: ssd1680
size: 128x296
diagonal: 2.9 in
markings: [FPC-7519 rev.b]
modes: [full, fast, partial, gray]
needs_waveform: [full, fast, partial, gray]
refresh_timeout: 20 s
busy_times: { full: 4012 ms, partial: 737 ms } # As GxEPD2 records, with OTP's waveform for `full`.
sources: ["GxEPD2 1.6.9, GxEPD2_290_T94_V2", "Waveshare e-Paper, EPD_2in9_V2.c"]
waveforms:
  full:
    source: Waveshare e-Paper 86aa993, EPD_2in9_V2.c, WS_20_30
    license: MIT
    steps:
      - lut:
          lut0: [[vsl], [vsh1, vsl, vsh1, vsl], [], [], [], [], [], [], [vsh1]]
          lut1: [[vss, vsh1], [vsh1, vsl, vsh1, vsl], [], [], [], [], [], [], [vss, vsl]]
          lut2: [[vsl], [vsh1, vsl, vsh1, vsl], [], [], [], [], [], [], [vsh1]]
          lut3: [[vss, vsh1], [vsh1, vsl, vsh1, vsl], [], [], [], [], [], [], [vss, vsl]]
          timing:
            - { a: 20, b: 8, repeat: 2 }
            - { a: 10, b: 10, c: 10, d: 10, repeat: 2 }
            - {}
            - {}
            - {}
            - {}
            - {}
            - {}
            - { a: 20, b: 8, c: 1, repeat: 2 }
            - { repeat: 2 }
          frame_rate: [4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4]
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
  init:
    after:
      - lut_end: normal
      - gate_voltage: { vgh: code 0x17 }
      - source_voltage:
          vsh1: 15 V
          vsh2: { code: 0x00, reason: "Waveshare sends it, and no phase uses this level." }
          vsl: -15 V
      - vcom: { code: 0x36, reason: Waveshare's code lies between two of the datasheet's. }
  # A measurement loads a waveform from OTP, with its voltages.
  read_temperature: { after: [run: restart] }
  full: [{ run: table_full, waveform: full }]
  fast: [{ run: custom_full, waveform: fast }]
  partial: [border: { drive: vcom }, { run: table_partial, waveform: partial }, run: set_border]
  gray: [{ run: custom_gray, waveform: gray }]
verified: driver
proven_by: Waveshare e-Paper 86aa993, EPD_2in9_V2.c
differences:
  update_control: { as_in: waveshare-2in13-v3 }
  temperature_sensor: Waveshare does not select the internal sensor (80), which only a measurement uses.
  write_red: >-
    We also write the previous picture, for `partial`. The waveforms of `full` and `fast` treat both its values alike.
  0x74: { as_in: depg0290bs }
  0x7E: { as_in: depg0290bs }
  display_options: { as_in: waveshare-2in13-v3 }
  border: In `full`, 05 makes the border white, as Waveshare does in `fast`. Here it leaves it floating.
