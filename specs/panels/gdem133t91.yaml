# yaml-language-server: $schema=../schema.json
format: 1
panel: gdem133t91
doc: Good Display's 13.3 inch black-white panel. The waveform for `gray` is uploaded.
controller: ssd1677
size: 960x680
diagonal: 13.3 in
markings: [FPC-7701 REV.B]
modes: [full, partial, gray]
needs_waveform: [gray]
refresh_timeout: 20 s
busy_times: { full: 4069 ms, partial: 531 ms, reset: 15 ms, command: 141 ms } # As GxEPD2 records.
sources: ["GxEPD2 1.6.9, GxEPD2_1330_GDEM133T91", "Waveshare e-Paper, EPD_13in3k.c"]
waveforms:
  gray:
    source: Waveshare e-Paper 86aa993, EPD_13in3k.c, LUT_DATA_4Gray
    license: MIT
    steps:
      - lut:
          lut0: [[vsl], [vsh1, vss, vsl], [vsh1, vss, vsl, vsl], [vss, vsl, vss, vsl]]
          lut1: [[vss, vss, vsl, vsl], [vsh1, vss, vsl], [vsh1, vsl, vsl]]
          lut2: [[vsl, vss, vsl], [vsh1, vss, vsl], [vsh1, vsl]]
          lut3: [[vsl, vsl, vsl], [vsh1, vss, vsl], [vsh1, vss, vsh1, vsh1]]
          timing:
            - { a: 7, b: 35, c: 23, d: 2 }
            - { a: 5, b: 1, c: 5, d: 1, repeat: 3 }
            - { a: 8, b: 2, c: 1, d: 4, repeat: 5 }
            - { b: 2, d: 2, repeat: 2 }
            - {}
            - {}
            - {}
            - {}
            - {}
            - { repeat: 2 }
          frame_rate: [2, 2, 2, 2, 2, 2, 2, 2, 2, 2]
      - gate_voltage: { vgh: code 0x17 }
      - source_voltage: { vsh1: 15 V, vsh2: 5 V, vsl: -15 V }
      - vcom: -1.2 V
sequences:
  init: { before: [delay: 5 ms] } # GxEPD2 pauses for 15 ms after the software reset.
  # GxEPD2 lets mode 1 read the red RAM, which holds the same picture.
  ignore_red: []
  use_red: []
  gray: [{ run: custom_gray, waveform: gray }]
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_1330_GDEM133T91; Waveshare e-Paper 86aa993, EPD_13in3k.c
evidence: { gray: same-glass }
differences:
  update_control: { as_in: gdeh0154d67 }
  border: { as_in: gdem102t91 }
