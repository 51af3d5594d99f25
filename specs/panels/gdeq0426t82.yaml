# yaml-language-server: $schema=../schema.json
format: 1
panel: gdeq0426t82
doc: Good Display's 4.26 inch black-white panel with a fast waveform, which is not for use in the cold.
controller: ssd1677
aliases: [Waveshare 4.26]
diagonal: 4.26 in
markings: [P426010-MF1-A]
boards: [Xteink X4 with SSD1677]
size: 800x480
modes: [full, fast, partial, gray]
partial_keeps_gray: >-
  Open X4 community SDK 7d86603, `cleanupGrayscaleBuffers`, which gives the red RAM the page in black and white for the
  next mode 2 refresh.
needs_waveform: [gray]
mirror: y
refresh_timeout: 20 s
busy_times: { fast: 1568 ms, partial: 500 ms } # As GxEPD2 records.
sources: ["GxEPD2 1.6.9, GxEPD2_426_GDEQ0426T82", "Waveshare e-Paper, EPD_4in26.c"]
settings: { driver_output: { split_scan: true } }
waveforms:
  gray:
    source: Waveshare e-Paper 86aa993, EPD_4in26.c, LUT_DATA_4Gray
    license: MIT
    steps:
      - lut:
          lut0: [[vsl], [vsh1, vss, vsl], [vsh1, vss, vsl, vsl], [vss, vsl, vss, vsl]]
          lut1: [[vss, vss, vsl, vsl], [vsh1, vss, vsl], [vsh1, vsl, vsl]]
          lut2: [[vsl, vss, vsl], [vsh1, vss, vsl], [vsh1, vsl]]
          lut3: [[vsl, vsl, vsl], [vsh1, vss, vsl], [vsh1, vss, vsh1, vsh1]]
          timing:
            - { a: 7, b: 30, c: 28, d: 2 }
            - { a: 5, b: 1, c: 5, d: 1, repeat: 3 }
            - { a: 8, b: 1, c: 1, d: 4, repeat: 5 }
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
  gray: [{ run: custom_gray, waveform: gray }]
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_426_GDEQ0426T82; Waveshare e-Paper 86aa993, EPD_4in26.c
evidence: { full: documents, gray: documents }
differences:
  update_control: { as_in: gdeh0154d67 }
  deep_sleep: { as_in: gdem0397t81 }
  border: { as_in: gdem0397t81 }
  y_counter: { as_in: gdem0397t81 }
  driver_output: >-
    DF 01 is the panel's 480 gates. In `gray` alone Waveshare sends 1F 03, which is its width and more than the chip
    has.
  write_temperature: >-
    In `partial`, GxEPD2's 5A is left from its fast update, and the refresh replaces it with the sensor's.
