# yaml-language-server: $schema=../schema.json
format: 1
controller: uc8253
extends: uc82xx
doc: >-
  UltraChip's driver for black-white and three-colour panels, here of up to 240 sources by 416 gates. The table holds
  the commands that drivers send. The panel's OTP sets its size and voltages, and the sequences keep the border white.
coverage: drivers
sources: { gxepd2: "GxEPD2 1.6.9, GxEPD2_370_GDEY037T03" }
source: { gxepd2: its set-up and updates }
ram: 240x416
busy_times: { reset: 10 ms, command: 46 ms } # GxEPD2's pause, and the power-on that it records.

commands:
  panel_setting:
    errata:
      - Drivers' comments explain only some bits. The rest are read as on the UC8151, which has those in the same places.

  data_interval:
    opcode: 0x50
    mnemonic: CDI
    doc: Sets the border's waveform and the meaning of pixel bits.
    bytes: ["data[7:0]"]
    fields: { data: { doc: An undocumented byte. The values that drivers send agree with the UC8151's layout. } }

  partial_window:
    opcode: 0x90
    role: window
    mnemonic: PTL
    doc: Sets the rectangle, ends included, to which partial mode limits pixel writes and refreshes.
    bytes:
      - x_start[7:3] 0 0 0
      - x_end[7:3] 1 1 1
      - x x x x x x x y_start[8]
      - y_start[7:0]
      - x x x x x x x y_end[8]
      - y_end[7:0]
      - x x x x x x x scan_all
    fields:
      x_start: { unit: px, range: 0..232, doc: The first column. }
      x_end: { unit: px, range: 7..239, doc: The last column. }
      y_start: { unit: px, range: 0..415, doc: The first row. }
      y_end: { unit: px, range: 0..415, doc: The last row. }
      scan_all: { doc: "Set by drivers. On the UC8151 it scans the gates outside the window too." }

  partial_in: { opcode: 0x91, role: enter-window, mnemonic: PTIN, doc: Turns partial mode on., ended_by: partial_out }
  partial_out: { opcode: 0x92, role: addressing, mnemonic: PTOUT, doc: Turns partial mode off. }

  cascade:
    opcode: 0xE0
    mnemonic: CCSET
    doc: Lets the host give the temperature.
    bytes: ["x x x x x x forced_temperature x"]
    fields: { forced_temperature: { alias: TSFIX, doc: Picks waveforms by `force_temperature` and not by the sensor. } }

  force_temperature:
    opcode: 0xE5
    role: temperature
    mnemonic: TSSET
    doc: Gives the temperature that picks the OTP waveform. Panels keep special waveforms at temperatures that no room has.
    bytes: ["temperature[7:0]"]
    fields: { temperature: { unit: °C, signed: true, doc: The temperature. } }

sequences:
  # The order is GxEPD2's.
  wake: [reset, wait, run: reset_by_command, run: init]
  full: [run: write_planes, run: border, run: drive, { if: not keep_power, then: [run: power_off] }]

  fast: [run: write_planes, cascade: true, force_temperature: 90 °C, run: border, run: drive, run: use_sensor]

  partial:
    - partial_in
    - partial_window: { x_start: x_start, x_end: x_end, y_start: y_start, y_end: y_end, scan_all: true }
    - write_new: { white: 1, black: 0 }
    - cascade: true
    - run: partial_temperature
    - data_interval: 0xD7
    - run: drive
    - write_old: { white: 1, black: 0 }
    - partial_out
    - run: use_sensor

  reset_by_command:
    - panel_setting: { as_bytes: 1E 0D }
    - delay: 1 ms

  border: [data_interval: 0x97]
  partial_temperature: [force_temperature: 110 °C]
  write_planes: [write_old: { white: 1, black: 0 }, write_new: { white: 1, black: 0 }]
  use_sensor: [run: power_off, run: reset_by_command, run: init]

  # As GxEPD2 does round each plane of each page.
  before_band:
    - partial_in
    - partial_window: { x_start: x_start, x_end: x_end, y_start: y_start, y_end: y_end, scan_all: true }

  after_band: [partial_out]
