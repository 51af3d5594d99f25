# yaml-language-server: $schema=../schema.json
format: 1
controller: uc8276
extends: uc8253
doc: >-
  UltraChip's driver for three-colour panels, here of up to 400 sources by 300 gates. The table holds the commands that
  drivers send. The panel's OTP sets its size and voltages, and the sequences leave the border undriven.
aliases: [UC8276C]
sources: { gxepd2: "GxEPD2 1.6.9, GxEPD2_420c_Z21" }
source: { gxepd2: its set-up and updates }
ram: 400x300
colors: [black-white-red]

commands:
  cascade: withdrawn
  force_temperature: withdrawn

  partial_window:
    bytes:
      - x x x x x x x x_start[8]
      - x_start[7:3] 0 0 0
      - x x x x x x x x_end[8]
      - x_end[7:3] 1 1 1
      - x x x x x x x y_start[8]
      - y_start[7:0]
      - x x x x x x x y_end[8]
      - y_end[7:0]
      - x x x x x x x scan_all
    fields:
      x_start: { range: 0..392 }
      x_end: { range: 7..399 }
      y_start: { range: 0..299 }
      y_end: { range: 0..299 }

sequences:
  fast: withdrawn
  partial: withdrawn
  partial_temperature: withdrawn
  use_sensor: withdrawn
  reset_by_command: [panel_setting: { as_bytes: 0E }, delay: 1 ms]
  border: [data_interval: 0xF7]
  write_planes: [write_old: { white: 1, black: 0, red: 1 }, write_new: { white: 1, black: 1, red: 0 }]
