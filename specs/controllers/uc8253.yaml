# yaml-language-server: $schema=../schema.json
format: 1
controller: uc8253
doc: >-
  UltraChip's driver for black-white and three-colour panels, here of up to 240 sources by 416 gates. The table holds
  the commands that drivers send. The panel's OTP sets its size and voltages, and the sequences keep the border white.
coverage: drivers
sources: { gxepd2: "GxEPD2 1.6.9, GxEPD2_370_GDEY037T03" }
source: { gxepd2: its set-up and updates }
family: ultrachip
ram: 240x416
busy: low
busy_times: { reset: 10 ms, command: 46 ms } # GxEPD2's pause, and the power-on that it records.
timeout: 1 s
refresh_timeout: 60 s
min_window: 16x2 # As on UltraChip's other controllers.

commands:
  panel_setting:
    opcode: 0x00
    role: scan
    mnemonic: PSR
    doc: Chooses where waveforms come from, the colour mode and the scan directions. It can also stop the booster or reset the chip.
    errata: ["Drivers' comments explain only some bits. The rest are read as on the UC8151, which has those in the same places."]
    effects:
      - power_off if booster_on == false
      - power_off if soft_reset == now
      - reset if soft_reset == now
    required: 1
    bytes:
      - size[1:0] register_luts black_white scan_up shift_right booster_on soft_reset
      - vendor[7:0]
    fields:
      size: { doc: An undocumented choice of active sources and gates. }
      register_luts: { doc: Takes waveforms from registers and not from OTP. }
      black_white: { doc: "Treats the planes as the old and new pictures. Otherwise they are black-white and the third colour." }
      scan_up: { doc: "Scans from gate 0 to the last, and not the other way." }
      shift_right: { doc: "Sends a row's first pixel to source 0, and not to the last." }
      booster_on: { doc: Lets the booster run. }
      soft_reset:
        doc: Whether to reset the chip.
        values:
          now: { code: 0, doc: Stops the booster and returns every register to its power-on value. RAM is kept. }
          skip: { code: 1, doc: No reset. }
      vendor: { doc: An undocumented byte. }

  power_off: { opcode: 0x02, role: power, mnemonic: POF, doc: Turns high voltage off., busy: true, effects: [power_off] }
  power_on: { opcode: 0x04, role: power, mnemonic: PON, doc: Turns high voltage on., busy: true, effects: [power_on] }

  deep_sleep:
    opcode: 0x07
    mnemonic: DSLP
    doc: Enters deep sleep, which only a hardware reset ends. The data byte is a check code.
    effects: [sleep]
    bytes: [0xA5]

  write_old:
    opcode: 0x10
    mnemonic: DTM1
    doc: Writes the old picture in black-white mode, and the black-white picture in three-colour mode.
    pixels: 1

  refresh: { opcode: 0x12, mnemonic: DRF, doc: Drives the glass from RAM. High voltage must be on., busy: true, effects: [refresh] }

  write_new:
    opcode: 0x13
    mnemonic: DTM2
    doc: Writes the new picture in black-white mode, and the third colour in three-colour mode.
    pixels: 1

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

# As in GxEPD2, only a soft reset ends a forced temperature. So `fast` and `partial` turn high voltage off, whatever
# `keep_power` says.
sequences:
  wake: [reset, wait, run: init]
  full: [run: border, run: write_planes, run: drive, { if: not keep_power, then: [run: power_off] }]
  restore: [run: write_planes]
  power_off: [power_off, wait]
  sleep: [deep_sleep]

  fast:
    - run: border
    - run: write_planes
    - cascade: true
    - force_temperature: 90 °C
    - run: drive
    - run: use_sensor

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

  # The rest are parts, which a panel may replace.
  init:
    - panel_setting:
        size: 0
        register_luts: false
        black_white: not accent
        scan_up: not mirror_y
        shift_right: not mirror_x
        booster_on: true
        soft_reset: skip

  border: [data_interval: 0x97]
  partial_temperature: [force_temperature: 110 °C]
  write_planes: [write_old: { white: 1, black: 0 }, write_new: { white: 1, black: 0 }]
  drive: [power_on, wait, refresh, wait]
  use_sensor: [run: power_off, run: reset_by_command, run: init]

  # As GxEPD2 does round each plane of each page.
  before_band:
    - partial_in
    - partial_window: { x_start: x_start, x_end: x_end, y_start: y_start, y_end: y_end, scan_all: true }

  after_band: [partial_out]
