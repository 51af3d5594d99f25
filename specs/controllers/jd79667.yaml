# yaml-language-server: $schema=../schema.json
format: 1
controller: jd79667
extends: jd79661
doc: >-
  Jadard's driver for four-colour panels of about 3 inches, and the base of the other four-colour chips that are known
  only from drivers. `ram` is the largest panel that those drive, and no power-on value is known. The sequences keep
  the border white and use the internal temperature sensor.
errata: ["No datasheet was found. Named fields are read as on the JD79661, whose commands these resemble."]
sources:
  gxepd2: GxEPD2 1.6.9, GxEPD2_266c_GDEY0266F51H, GxEPD2_290c_GDEY029F51H and GxEPD2_350c_GDEM035F51
  waveshare: Waveshare e-Paper, EPD_2in66g.c, EPD_2in9g.c, EPD_2in15g.c and EPD_3in5g.c
source: { gxepd2: set-up and refresh, waveshare: set-up and refresh }
ram: 184x384
busy_times: { command: 159 ms } # The power-on that GxEPD2 records.

commands:
  panel_setting:
    errata: []
    bytes:
      - options[3:0] scan_up shift_right booster_on soft_reset
      - more_options[7:0]
    fields:
      options: { doc: Not explained. On the JD79661 the top two bits choose a size. }
      scan_up: { por: withdrawn }
      shift_right: { por: withdrawn }
      booster_on: { por: withdrawn }
      soft_reset: { por: withdrawn }
      more_options: { doc: Not explained. }
  power_setting: { doc: Sets up the supplies., bytes: ["data[*]"], fields: { data: { count: 2, doc: Not explained. } } }
  power_off: { errata: [] }
  refresh: { bytes: ["data[7:0]"], fields: { data: { doc: "Not explained. Most drivers send 0, and some 1." } } }
  sensor: { opcode: 0x41, doc: Sets up the sensor., bytes: ["data[7:0]"], fields: { data: { doc: Not explained. } } }
  vendor_4d: { doc: An undocumented command of the set-up. }
  data_interval: { fields: { border: { por: withdrawn }, polarity: { por: withdrawn }, interval: { por: withdrawn } } }
  resolution: { fields: { width: { range: withdrawn }, height: { range: withdrawn } } }
  origin: { opcode: 0x65, doc: Sets the first outputs., bytes: ["data[*]"], fields: { data: { count: 4, doc: Not explained. } } }
  vendor_66: { opcode: 0x66, doc: Undocumented., bytes: ["data[*]"], fields: { data: { count: 6, doc: Not explained. } } }
  partial_window:
    errata: []
    fields:
      x_start: { range: withdrawn }
      x_end: { range: withdrawn }
      y_start: { range: withdrawn }
      y_end: { range: withdrawn }
  vendor_a5:
    opcode: 0xA5
    doc: An undocumented command, which drivers send after forcing a temperature and then wait for.
    busy: true
    required: 0
    bytes: [0x00]
  cascade:
    opcode: 0xE0
    mnemonic: CCSET
    doc: Chooses, among other things, whether the temperature is forced. Drivers set bit 1 for their fast refresh.
    bytes: ["data[7:0]"]
    fields: { data: { doc: Not explained further. } }
  power_saving: { bytes: ["data[7:0]"], fields: { data: { doc: Not explained. } } }
  force_temperature:
    opcode: 0xE6
    role: temperature
    doc: Gives the value that stands in for the sensor's. Drivers pick a panel's fast waveform with it.
    bytes: ["data[7:0]"]
    fields: { data: { doc: The value that the panel's driver sends. } }

sequences:
  # GxEPD2 finds that the set-up must be repeated after a refresh.
  full: [run: init, run: turn_on, run: draw]

  # No driver resets these chips by command.
  reset_by_command: []

  # The rest are parts, which a panel may replace.
  turn_on: [power_on, wait]

  draw:
    - run: write_inks
    - refresh: 0x00
    - wait
    # Whatever `keep_power` says, as on the JD79661.
    - run: power_off

  # GxEPD2's values for the 2.66 and 2.9 inch panels.
  init:
    - vendor_4d: 0x78
    - run: scan
    - power_setting: { as_bytes: 07 00 }
    - power_off_timing: { as_bytes: 10 54 44 }
    - booster: { as_bytes: 05 00 3F 0A 25 12 1A }
    - run: border_and_size
    - vendor_e7: 0x1C
    - power_saving: 0x22
    - vendor_b4: 0xD0
    - vendor_b5: 0x03
    - vendor_e9: 0x01
    - frame_rate: 0x08

  scan:
    - panel_setting:
        options: 0
        scan_up: not mirror_y
        shift_right: not mirror_x
        booster_on: true
        soft_reset: skip
        more_options: 0x29

  border_and_size:
    - run: white_border
    - gate_timing: { as_bytes: 02 02 }
    - resolution: { width: stride, height: height }

  white_border: [data_interval: { border: 1, polarity: true, interval: 7 }]
