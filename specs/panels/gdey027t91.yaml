# yaml-language-server: $schema=../schema.json
format: 1
panel: gdey027t91
doc: Good Display's 2.7 inch black-white panel with a fast waveform, which is not for use in the cold.
controller: ssd1680
aliases: [Waveshare 2.7 V2]
diagonal: 2.7 in
size: 176x264
modes: [full, fast, partial, gray]
needs_waveform: [gray]
refresh_timeout: 15 s
busy_times: { fast: 1627 ms, partial: 459 ms } # As GxEPD2 records.
sources: ["GxEPD2 1.6.9, GxEPD2_270_GDEY027T91", "Waveshare e-Paper, EPD_2in7_V2.c"]
settings:
  driver_output: { gates: 296 } # GxEPD2 leaves the chip scanning all its gates.
waveforms:
  gray:
    source: Waveshare e-Paper 86aa993, EPD_2in7_V2.c, LUT_DATA_4Gray
    license: MIT
    steps:
      - lut:
          lut0: [[vsh1], [vsh1, vss, vsl], [vsl]]
          lut1: [[vss, vss, vsl], [vsh1, vss, vsl], [vss, vsh1]]
          lut2: [[vss, vss, vss, vsl], [vsh1, vss, vsl], [vss, vss, vsh1]]
          lut3: [[vss, vsl], [vsh1, vss, vsl], [vss, vss, vss, vsh1]]
          timing:
            - { a: 10, b: 25, c: 3, d: 8 }
            - { a: 20, b: 1, c: 20, d: 1, repeat: 4 }
            - { a: 10, b: 3, c: 8, d: 25 }
            - { a: 1, repeat: 2 }
          frame_rate: [2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2]
      - lut_end: normal
      - gate_voltage: { vgh: code 0x17 }
      - source_voltage:
          vsh1: 15 V
          vsh2: { code: 0x00, reason: "Waveshare sends it, and no phase uses this level." }
          vsl: -15 V
      - vcom: -0.7 V
sequences:
  gray: [{ run: custom_gray, waveform: gray }]
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_270_GDEY027T91; Waveshare e-Paper 86aa993, EPD_2in7_V2.c
evidence: { gray: same-glass }
differences:
  update_control: FF powers off after a partial update. GxEPD2's FC stays on, as ours does when asked to keep power.
  temperature_sensor: Waveshare does not select the internal sensor (80) for `gray`, where no temperature is read.
  driver_output: In `gray` we keep GxEPD2's 296 gates (27 01). Waveshare scans the panel's 264 (07 01).
  0x74: Waveshare's 54 in `gray` is for an older chip. Adafruit runs the same waveform without it.
  0x7E: Waveshare's 3B in `gray` is for an older chip too.
