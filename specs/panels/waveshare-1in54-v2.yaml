# yaml-language-server: $schema=../schema.json
format: 1
panel: waveshare-1in54-v2
doc: >-
  Waveshare's 1.54 inch V2 black-white panel. It is a GDEH0154D67 with Waveshare's own voltages. Both of its waveforms
  are uploaded, and neither follows the temperature.
aliases: [Waveshare 1.54 V2]
controller: ssd1681
size: 200x200
diagonal: 1.54 in
modes: [full, partial]
needs_waveform: [full, partial]
refresh_timeout: 15 s
sources: ["Waveshare e-Paper 86aa993, EPD_1in54_V2.c"]
waveforms:
  full:
    source: Waveshare e-Paper 86aa993, EPD_1in54_V2.c, WF_Full_1IN54
    license: MIT
    steps:
      - lut:
          lut0: [[vsl], [vsh1, vss, vsl], [vsh1]]
          lut1: [[vsh1], [vsh1, vss, vsl], [vsl]]
          lut2: [[vsl], [vsh1, vss, vsl], [vsh1]]
          lut3: [[vsh1], [vsh1, vss, vsl], [vsl]]
          timing: [{ a: 10 }, { a: 8, b: 1, c: 8, d: 1, repeat: 3 }, { a: 10 }]
          frame_rate: [2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2]
  partial:
    source: Waveshare e-Paper 86aa993, EPD_1in54_V2.c, WF_PARTIAL_1IN54_0
    license: MIT
    steps:
      - lut:
          lut0: [[], [vsh1]]
          lut1: [[vsl], [vsl]]
          lut2: [[vsh1], [vsh1]]
          lut3: [[], [vsl]]
          timing: [{ a: 15 }, { a: 1, b: 1 }]
          frame_rate: [2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2]
      - lut_end: initial
      - gate_voltage: { vgh: code 0x17 }
      - source_voltage: { vsh1: 15 V, vsh2: 5.8 V, vsl: -15 V }
      - vcom: -1.0 V
sequences:
  full_voltages:
    - lut_end: normal
    - gate_voltage: { vgh: code 0x17 }
    - source_voltage:
        vsh1: 15 V
        vsh2: { code: 0x00, reason: "Waveshare sends it, and no phase uses this level." }
        vsl: -15 V
    - vcom: -0.8 V
  full: [run: full_voltages, { run: table_full, waveform: full }]
  partial: [border: { drive: vcom }, { run: table_partial, waveform: partial }, run: set_border]
  # A waveform from firmware must not find the voltages that `partial` leaves.
  custom_full: { before: [run: full_voltages] }
  custom_partial: { before: [run: full_voltages] }
  custom_gray: { before: [run: full_voltages] }
verified: driver
proven_by: Waveshare e-Paper 86aa993, EPD_1in54_V2.c
differences:
  driver_output: >-
    We scan the gates forwards (00). Waveshare scans them backwards (01) and counts rows down, which gives the same
    picture.
  data_entry: Our 03 counts rows upwards, and its 01 down.
  y_window: Our 00 00 C7 00 and Waveshare's C7 00 00 00 are the same rows.
  y_counter: We start at the first row, 00, and Waveshare at the last, C7.
  activate: Waveshare loads a waveform from OTP (B1), and then replaces it and its voltages.
  border: { as_in: waveshare-2in66 }
  write_red: { as_in: waveshare-2in13-v3 }
  display_options: { as_in: waveshare-2in13-v3 }
