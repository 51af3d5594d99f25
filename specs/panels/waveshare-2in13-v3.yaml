# yaml-language-server: $schema=../schema.json
format: 1
panel: waveshare-2in13-v3
doc: Waveshare's 2.13 inch V3 black-white panel. Both of its waveforms are uploaded, and neither follows the temperature.
aliases: [Waveshare 2.13 V3]
controller: ssd1680
size: 122x250
diagonal: 2.13 in
modes: [full, partial]
needs_waveform: [full, partial]
refresh_timeout: 15 s
sources: ["Waveshare e-Paper, EPD_2in13_V3.c"]
errata: [Waveshare's driver names no controller. Its commands and tables are the SSD1680's.]
waveforms:
  full:
    source: Waveshare e-Paper 86aa993, EPD_2in13_V3.c, WS_20_30_2IN13_V3
    license: MIT
    steps:
      - lut:
          lut0: [[vsl], [vsh1, vss, vsl, vsl], [vsh1]]
          lut1: [[vsh1], [vsh1, vss, vsl, vsl], [vsl]]
          lut2: [[vsl], [vsh1, vss, vsl, vsl], [vsh1]]
          lut3: [[vsh1], [vsh1, vss, vsl, vsl], [vsl]]
          timing: [{ a: 15 }, { a: 15, c: 15, repeat: 3 }, { a: 15 }, { a: 1 }]
          frame_rate: [2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2]
  partial:
    source: Waveshare e-Paper 86aa993, EPD_2in13_V3.c, WF_PARTIAL_2IN13_V3
    license: MIT
    steps:
      - lut:
          lut0: [[], [vsh1]]
          lut1: [[vsl], [vsl]]
          lut2: [[vsh1], [vsh1]]
          lut3: [[], [vsl]]
          timing: [{ a: 20 }, { a: 1 }, { a: 1 }]
          frame_rate: [2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2]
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
  partial: [border: { drive: vcom }, { run: table_partial, waveform: partial }, run: set_border]
verified: driver
proven_by: Waveshare e-Paper 86aa993, EPD_2in13_V3.c
differences:
  write_red: In `full` we also write the previous picture, as Waveshare does only before partial updates.
  update_control: CF powers on and refreshes. Waveshare powers on first, and refreshes with 0F.
  display_options: For `partial` Waveshare turns ping-pong on, with 00 and 40. We write both RAMs afterwards instead.
