# yaml-language-server: $schema=../schema.json
format: 1
panel: gdew026t0
doc: >-
  Good Display's earlier 2.6-inch black-white panel. Its waveform is uploaded, and does not follow the temperature. It
  has no `partial`, as only GPL code has a waveform for it.
controller: uc8151
size: 152x296
diagonal: 2.6 in
markings: [WFT0154CZ17]
needs_waveform: [full, partial]
refresh_timeout: 20 s
busy_times: { full: 1544 ms } # As GxEPD2 records.
sources: ["GxEPD2 1.6.9, GxEPD2_260", "Waveshare e-Paper 86aa993, EPD_2in7.c"]
settings: { panel_setting: { size: w128_h296, vendor: 0x0D }, booster: { a_strength: 3, b_strength: 3, c_strength: 3 } }
waveforms:
  clean:
    doc: Waveshare published the tables for its 2.7 inch panel, and GxEPD2 sends them to this one with these voltages.
    source: Waveshare e-Paper 86aa993, EPD_2in7.c
    license: MIT, by Waveshare
    steps:
      - power_setting: { vdh: 11 V, vdl: -11 V, vdhr: 3 V }
      - frame_rate: 100 Hz
      - vcom: -1.50 V
      - lut_vcom: { as_in: gdew027w3 }
      - lut_white_to_white: { as_in: gdew027w3 }
      - lut_black_to_white: { as_in: gdew027w3 }
      - lut_white_to_black: { as_in: gdew027w3 }
      - lut_black_to_black: { as_in: gdew027w3 }
sequences:
  full: [run: prepare, { run: load_waveform, waveform: clean }, run: write_from_white, run: drive, run: unload_waveform]
  auto: []
  temperature_source: [] # No mode takes a waveform from OTP.
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_260
differences:
  data_interval: >-
    We drive the border with 97, as Good Display's demo for this panel does, and float it with D7 for power-off. GxEPD2's
    17 floats it throughout.
