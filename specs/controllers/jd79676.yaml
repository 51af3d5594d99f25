# yaml-language-server: $schema=../schema.json
format: 1
controller: jd79676
extends: four-color
doc: >-
  Jadard's driver for 2.13-inch four-colour panels, whose OTP holds nearly all of the set-up. The table holds the
  commands that drivers send.
aliases: [JD79676A, JD79676AA]
errata: ["The datasheet was not at hand. Named fields are read as on the JD79661, whose commands these resemble."]
sources:
  epdsi: epdsi 0.9.4, jd7966x.rs
  maker: Good Display's ESP32epdx 1.0.8, example GDEY0213F52
source: { epdsi: set-up and refresh, maker: set-up and refresh }
ram: 128x250
coverage: drivers
reset: { before: 100 ms, low: 50 ms, after: 50 ms }
timing: { chip_select: "epdsi sends blocks to this chip, where Waveshare selects each byte." }

commands:
  panel_setting: withdrawn
  frame_rate: withdrawn
  data_interval: withdrawn
  gate_timing: withdrawn
  partial_window: withdrawn
  power_saving: withdrawn
  booster: withdrawn
  vendor_e7: withdrawn
  sensor: withdrawn
  origin: withdrawn

sequences:
  scan: withdrawn
  border_and_size: withdrawn
  white_border: withdrawn
  boost_for_refresh: withdrawn

  wake: [reset, wait]
  init: [vendor_e9: 0x01]

  # No driver leaves the fast waveform but by a reset.
  fast: [run: pick_fast, run: init, run: turn_on, run: draw, run: wake]
  pick_fast: [cascade: 0x02, force_temperature: 0x5A, vendor_a5: { send_bytes: 0 }, wait]
