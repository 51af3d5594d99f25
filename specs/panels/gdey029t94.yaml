# yaml-language-server: $schema=../schema.json
format: 1
panel: gdey029t94
doc: Good Display's 2.9 inch black-white panel with a fast waveform, which is not for use in the cold.
controller: ssd1680
diagonal: 2.9 in
markings: [FPC-A005]
size: 128x296
modes: [full, fast, partial, gray]
needs_waveform: [gray]
refresh_timeout: 15 s
busy_times: { full: 3155 ms, fast: 1716 ms, partial: 362 ms } # As GxEPD2 records; `full` for the GDEM029T94.
sources: ["GxEPD2 1.6.9, GxEPD2_290_GDEY029T94", "Adafruit_EPD, ThinkInk_290_Grayscale4_EAAMFGN.h"]
errata: ["Waveshare's 2.9 inch V2 is another panel, which by GxEPD2's README has no partial waveform in OTP."]
waveforms:
  gray:
    doc: Adafruit's, for glass with this panel's cable marking, FPC-A005. Waveshare's 2.9 inch V2 has the same.
    source: Adafruit_EPD 0c643e3, ThinkInk_290_Grayscale4_EAAMFGN.h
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
  gray: [{ run: custom_gray, waveform: gray }]
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_290_GDEY029T94; Adafruit_EPD 0c643e3, ThinkInk_290_Grayscale4_EAAMFGN
evidence: { full: documents, gray: same-glass }
differences:
  update_control: { as_in: gdeh0154d67 }
  temperature_sensor: { as_in: gdey0154d67 }
  border: { as_in: gdey0154d67 }
  ram_options: In `gray` we keep GxEPD2's 00 80. Adafruit relies on the module's preset.
  write_temperature: { as_in: gdey0154d67 }
