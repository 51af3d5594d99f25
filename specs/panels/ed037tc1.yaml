# yaml-language-server: $schema=../schema.json
format: 1
panel: ed037tc1
doc: E Ink's 3.7 inch black-white panel. All of its waveforms are uploaded, and none follows the temperature.
aliases: [Waveshare 3.7]
controller: ssd1677
size: 280x480
diagonal: 3.7 in
markings: [ICA-FU-20]
modes: [full, partial, gray]
needs_waveform: [full, partial, gray]
refresh_timeout: 15 s
busy_times: { full: 981 ms, partial: 782 ms } # As GxEPD2 records.
sources: ["GxEPD2 1.6.9, GxEPD2_370_TC1", "Waveshare e-Paper, EPD_3in7.c"]
settings:
  soft_start: { strength: { code: 0xC0, reason: Waveshare and GxEPD2 send it to this panel. } }
waveforms:
  full:
    source: Waveshare e-Paper 86aa993, EPD_3in7.c, lut_1Gray_GC
    license: MIT
    steps:
      - lut:
          lut0: [[vss, vsl, vsl, vsl], [vss, vss, vsh1, vsh1]]
          lut1: [[vss, vss, vsh1, vsh1], [vss, vsl, vsl, vsl]]
          lut2: [[vss, vsl, vsl, vsl], [vss, vsh1, vsh1, vsh1]]
          lut3: [[vss, vss, vsh1, vsh1], [vss, vss, vsl, vsl]]
          timing: [{ b: 2, c: 3, d: 10 }, { a: 2, b: 6, c: 10, d: 5 }]
          frame_rate: [2, 2, 2, 2, 2, 2, 2, 2, 2, 2]
  partial:
    source: Waveshare e-Paper 86aa993, EPD_3in7.c, lut_1Gray_DU
    license: MIT
    steps:
      - lut:
          lut1: [[vss, vss, vss, vsh1], [vss, vsl, vsl, vsl]]
          lut2: [[vss, vss, vsl, vsl], [vsh1, vsh1, vsh1, vsh1]]
          timing: [{ c: 5, d: 5 }, { a: 5, b: 3, c: 5, d: 5 }]
          frame_rate: [2, 2, 2, 2, 2, 2, 2, 2, 2, 2]
  gray:
    source: Waveshare e-Paper 86aa993, EPD_3in7.c, lut_4Gray_GC
    license: MIT
    steps:
      - lut:
          lut0: [[vss, vsl, vsl, vsl], [vss, vss, vsh1, vsl], [vss, vsh1, vsh1, vsh1]]
          lut1: [[vss, vsl, vsl], [vss, vss, vsh1, vsl], [vss, vsh1, vsh1]]
          lut2: [[vss, vsl], [vss, vss, vsh1, vsl], [vss, vsh1]]
          lut3: [[vss, vsh1, vsh1], [vss, vss, vsh1, vsl], [vss, vsl, vsl]]
          timing: [{ b: 2, c: 2, d: 10 }, { c: 8, d: 8, repeat: 3 }, { b: 2, c: 2, d: 10 }]
          frame_rate: [2, 2, 2, 2, 2, 2, 2, 2, 2, 2]
sequences:
  init:
    after:
      - gate_voltage: { vgh: code 0x00 }
      - source_voltage: { vsh1: 15 V, vsh2: 5 V, vsl: -15 V }
      - vcom: -1.7 V
      - run: assign_mode2
  assign_mode2: [display_options: { as_bytes: 00 FF FF FF FF 4F FF FF FF FF }]
  ignore_red: []
  use_red: []
  full: [run: restore, waveform: full, update_control: display_mode2, run: run_steps]
  partial: [border: { drive: floating }, { run: table_partial, waveform: partial }, run: set_border]
  gray:
    - run: window
    - write_bw: { white: 1, light: 0, dark: 1, black: 0 }
    - write_red: { white: 1, light: 1, dark: 0, black: 0 }
    - border: { drive: lut, lut: { if: black_border, then: 0, else: 3 } }
    - display_options: { as_bytes: 00 00 00 00 00 00 00 00 00 00 }
    - waveform: gray
    - update_control: display_mode1
    - run: run_steps
    - run: assign_mode2
    - run: set_border
  # A measurement loads a waveform from OTP, with its voltages.
  read_temperature: { after: [run: restart] }
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_370_TC1; Waveshare e-Paper 86aa993, EPD_3in7.c
differences:
  0x49: Waveshare sends 00 before `gray`. The datasheet has no such command.
  fill_red: Waveshare fills both RAMs with F7 in its set-up. We write both before each refresh.
  fill_bw: The same holds for its F7 here.
