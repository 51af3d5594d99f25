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
      - lut: { as_in: gdey0154d67 }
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
evidence: { full: same-glass, gray: same-glass }
differences:
  update_control: { as_in: gdeh0154d67 }
  temperature_sensor: { as_in: gdey0579z93 }
  driver_output: In `gray` we keep GxEPD2's 296 gates (27 01). Waveshare scans the panel's 264 (07 01).
  0x74: { as_in: depg0290bs }
  0x7E: { as_in: depg0290bs }
  write_temperature: { as_in: gdey0154d67 }
  write_red: { as_in: waveshare-2in13-v3 }
  border: In `full` we send GxEPD2's 05, which makes the border white. Waveshare leaves it floating.
