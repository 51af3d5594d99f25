# yaml-language-server: $schema=../schema.json
format: 1
controller: uc8159-acep
extends: uc8159
doc: >-
  The controller of E Ink's smaller ACeP panels, whose pixel codes are seven colours. Pimoroni's driver for such panels
  calls it a UC8159, and every command that drivers send is in that chip's table.
sources:
  chip: UltraChip UC8159c datasheet, revision B0.5
  gxepd2: GxEPD2 1.6.9, GxEPD2_565c_GDEP0565D90
colors: [seven-color]

commands:
  find_thin_lines: withdrawn
  lut_vcom: withdrawn
  lut_black: withdrawn
  lut_white: withdrawn
  lut_gray1: withdrawn
  lut_gray2: withdrawn
  lut_red0: withdrawn
  lut_red1: withdrawn
  lut_red2: withdrawn
  lut_red3: withdrawn
  lut_gates: withdrawn
  partial_window: withdrawn
  partial_in: withdrawn
  partial_out: withdrawn
  wake_flash: withdrawn
  vendor_e5: withdrawn
  write_pixels:
    source: { chip: command 8, gxepd2: writeNative }
    doc: Writes the picture. 0 is black, 1 white, 2 green, 3 blue, 4 red, 5 yellow and 6 orange.
    codes: { black: 0, white: 1, green: 2, blue: 3, red: 4, yellow: 5, orange: 6 }
  data_interval: { fields: { polarity: { doc: Drivers leave it set. } } }

waveform_layout: withdrawn

sequences:
  read_temperature: []
  common_level: withdrawn
  # GxEPD2's values for the GDEP0565D90.
  init:
    - panel_setting: { size: w600_h448, options: 2, scan_up: not mirror_y, shift_right: not mirror_x, vendor: 0x08 }
    - power_setting: { as_bytes: 37 00 23 23 }
    - power_off_timing
    - run: soft_start
    - frame_rate: 50 Hz
    - run: rest_of_init
  soft_start:
    - booster:
        a_time: 40 ms
        a_strength: { code: 0, reason: GxEPD2 and Waveshare send it. }
        b_time: 40 ms
        b_strength: { code: 0, reason: GxEPD2 and Waveshare send it. }
        c_strength: 2
        c_off_time: 1610 ns
  rest_of_init:
    - sensor
    - gate_timing
    - resolution: { width: stride, height: height }
    - power_saving: { vcom_width: 10, source_width: 5000 ns }
  border: [data_interval: { border: { if: black_border, then: 0, else: { if: accent_border, then: 4, else: 1 } } }]
  write_planes: [write_pixels: { black: 0, white: 1, green: 2, blue: 3, red: 4, yellow: 5, orange: 6 }]
