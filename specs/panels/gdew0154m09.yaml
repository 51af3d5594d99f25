# yaml-language-server: $schema=../schema.json
format: 1
panel: gdew0154m09
doc: >-
  Good Display's 1.54-inch black-white DES panel of 200 by 200 pixels. The waveform in OTP is short, so `full` may leave
  a trace of the picture before. M5Stack clears that by showing black and then white.
controller: jd79653a
size: 200x200
diagonal: 1.54 in
markings: [WFT0154CZB3]
boards: [M5Stack CoreInk with JD79653A]
modes: [full, partial]
needs_waveform: [partial]
busy_times: { full: 1000 ms, partial: 325 ms } # M5Stack's deadline, and what GxEPD2 records for its own waveform.
sources: ["M5Core-Ink 8276d8b, Ink_eSPI.cpp", "GxEPD2 1.6.9, GxEPD2_154_M09"]
refresh_timeout: 20 s
settings: { panel_setting: { size: w200_h200, vgl_grounded: true, vcom_grounded: true, vcom_floats_after: false } }
waveforms:
  quick:
    source: M5Core-Ink 8276d8b, WFT0154CZB3_INIT.h
    license: MIT, copyright 2020 M5Stack
    steps:
      - lut_vcom: { groups: [{ repeat: 1, frames_a: 4, frames_b: 4, frames_c: 3, frames_d: 1, first_repeat: 1, second_repeat: 1 }, { first_repeat: 1 }] }
      - lut_white_to_white: { groups: [{ repeat: 1, frames_a: 4, frames_b: 4, frames_c: 3, frames_d: 1, first_repeat: 1, second_repeat: 1 }] }
      - lut_black_to_white: { groups: [{ repeat: 1, level_a: vdl, level_b: vdl, level_c: vdl, frames_a: 4, frames_b: 4, frames_c: 3, frames_d: 1, first_repeat: 1, second_repeat: 1 }] }
      - lut_white_to_black: { groups: [{ repeat: 1, level_a: vdh, level_b: vdh, level_c: vdh, frames_a: 4, frames_b: 4, frames_c: 3, frames_d: 1, first_repeat: 1, second_repeat: 1 }] }
      - lut_black_to_black: { groups: [{ repeat: 1, frames_a: 4, frames_b: 4, frames_c: 3, frames_d: 1, first_repeat: 1, second_repeat: 1 }] }
sequences:
  wake:
    after:
      - vendor_4d: 0x55
      - vendor_aa: 0x0F
      - vendor_e9: 0x02
      - vendor_b6: 0x11
      - vendor_f3: 0x0A
      - gate_timing: { source_to_gate: 2640 ns, gate_to_source: 2640 ns }
      - power_saving
  # The waveform in OTP needs to be told that a pixel changes, as when M5Stack clears a glass that it does not know.
  full: [run: prepare, run: write_as_changed, run: drive, run: write_planes]
  # `quick` changes no voltage, so any that OTP presets stay.
  partial: [run: still_border, run: temperature_source, { run: load_waveform, waveform: quick }, run: drive_window, run: init]
  auto: []
  still_border: [data_interval]
  power_off: { before: [data_interval: { accent_is_zero: true }] }
verified: driver
proven_by: M5Core-Ink 8276d8b, Ink_eSPI.cpp
differences:
  data_interval: In `full` our 97 makes the border white, as GxEPD2's does. M5Stack's D7 floats it.
  write_old: M5Stack keeps the picture before. We do not know it, so ours is the opposite of the new one.
  lut_vcom: M5Stack sends the same groups, and leaves out those at the end that we send as zeros (F511F06F).
  lut_black_to_white: So it does here (A859EF9F).
  lut_white_to_black: So it does here (0EB8DAAC).
  lut_black_to_black: So it does here (6CE7C9BD).
  partial_window: Our C7 is the last row. M5Stack's C8 is one past it.
