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
      - lut:
          lut0: [[], [vsh1]]
          lut1: [[vsl], [vsl]]
          lut2: [[vsh1], [vsh1]]
          lut3: [[], [vsl]]
          timing: [{ a: 10, repeat: 3 }, { a: 1 }, { a: 1 }]
          frame_rate: [2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2]
  gray:
    source: Waveshare e-Paper 86aa993, EPD_2in9_V2.c, Gray4
    license: MIT
    steps:
      - lut:
          lut0: [[], [vsh1, vsl]]
          lut1: [[vss, vsl], [vsh1, vsl], [vss, vsh1]]
          lut2: [[vss, vsl, vsl], [vsh1, vsl], [vss, vsh1, vsh1]]
          lut3: [[vss, vsl, vsl, vsl], [vsh1, vsl], [vss, vsh1, vsh1, vsh1]]
          vcom: [[], [vsl, vsh1]]
          timing: [{ b: 2, c: 5, d: 20 }, { a: 30, b: 30, repeat: 2 }, { b: 2, c: 5, d: 20 }]
          frame_rate: [2, 4, 2, 2, 2, 2, 2, 2, 2, 3, 3, 2]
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
  update_control: CF powers off after a partial update. GxEPD2's CC stays on, as ours does when asked to keep power.
  temperature_sensor: >-
    Waveshare does not select the internal sensor (80) for `fast` and `gray`, where no temperature is read.
  write_red: In `fast` we also write the previous picture, for `partial`. The waveform treats both its values alike.
  0x74: Waveshare's 54 in `gray` is for an older chip. Adafruit runs the same waveform without it.
  0x7E: Waveshare's 3B in `gray` is for an older chip too.
