# yaml-language-server: $schema=../schema.json
format: 1
panel: waveshare-13in3-k
doc: >-
  Waveshare's 13.3 inch (K) black-white panel. It is a GDEM133T91 with Waveshare's own waveform and VCOM for `partial`.
aliases: [Waveshare 13.3 (K)]
extends: gdem133t91
needs_waveform: [partial, gray]
busy_times: { full: 4069 ms, reset: 15 ms, command: 141 ms } # As GxEPD2 records for the GDEM133T91.
sources: ["Waveshare e-Paper 86aa993, EPD_13in3k.c"]
waveforms:
  partial:
    source: Waveshare e-Paper 86aa993, EPD_13in3k.c, Lut_Partial
    license: MIT
    steps:
      - lut:
          lut0: [[vss, vsh1, vsh1, vsh1]]
          lut1: [[vss, vsl, vsl, vsl], [vsl, vss, vsl]]
          lut2: [[vss, vsh1, vsh1, vsh1], [vsh1, vss, vsh1]]
          lut3: [[], [vss, vss, vsl]]
          timing: [{ b: 1, c: 1, d: 1 }, { a: 10, c: 5 }, {}, {}, {}, {}, {}, {}, {}, { d: 1, repeat: 2 }]
          frame_rate: [2, 2, 2, 2, 2, 2, 2, 2, 2, 2]
      - gate_voltage: { vgh: code 0x17 }
      - source_voltage: { vsh1: 15 V, vsh2: 5 V, vsl: -15 V }
      - vcom: -0.6 V
sequences:
  partial: [{ run: custom_partial, waveform: partial }]
verified: driver
proven_by: Waveshare e-Paper 86aa993, EPD_13in3k.c
differences:
  write_red: { as_in: waveshare-2in13-v3 }
  display_options: { as_in: waveshare-2in13-v3 }
  x_window: { as_in: waveshare-5in0 }
