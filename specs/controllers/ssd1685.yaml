# yaml-language-server: $schema=../schema.json
format: 1
controller: ssd1685
extends: ssd16xx
doc: >-
  Solomon Systech's controller for narrow black-white panels of up to 384 rows. The table holds the commands that
  drivers send. `ram` has the 200 sources that are on at power-on, unless the panel's OTP chooses fewer.
errata: ["The datasheet was not at hand. Fields and power-on values are read as on the SSD1680, but for the size."]
sources:
  gxepd2: GxEPD2 1.6.9, GxEPD2_290_GDEY029T71H
  epdsi: epdsi 0.9.4, ssd168x.rs
source: { gxepd2: set-up and updates, epdsi: set-up and updates }
coverage: drivers
reset: { low: 10 ms }
ram: 200x384
colors: [black-white]
busy_times: { reset: 10 ms, command: 81 ms } # GxEPD2's pause after 0x12, and the power-off that it records.
waveform_layout: withdrawn

types:
  celsius: { doc: A temperature in whole degrees. }
  column: { scale: { 0..24: 0..192 } }
  row: { range: 0..383 }
  positive_source: withdrawn
  vcom_level: withdrawn
  boost_strength: withdrawn
  boost_off_time: withdrawn
  boost_time: withdrawn
  vcom_drive: withdrawn
  source_phases: withdrawn
  phase_length: withdrawn
  repeats: withdrawn
  fill_height: withdrawn
  fill_width: withdrawn

commands:
  gate_voltage: withdrawn
  source_voltage: withdrawn
  program_init_code: withdrawn
  init_code: withdrawn
  read_init_code: withdrawn
  soft_start: withdrawn
  detect_high_voltage: withdrawn
  detect_supply: withdrawn
  read_temperature: withdrawn
  sensor_command: withdrawn
  read_ram: withdrawn
  sense_vcom: withdrawn
  vcom_sense_time: withdrawn
  program_vcom: withdrawn
  vcom: withdrawn
  read_display_options: withdrawn
  read_user_id: withdrawn
  read_status: withdrawn
  program_waveforms: withdrawn
  load_waveforms: withdrawn
  lut: withdrawn
  calculate_crc: withdrawn
  read_crc: withdrawn
  program_options: withdrawn
  display_options: withdrawn
  user_id: withdrawn
  otp_mode: withdrawn
  select_ram: withdrawn
  fill_red: withdrawn
  fill_bw: withdrawn
  nop: withdrawn

  driver_output: { fields: { gates: { scale: { 15..383: 16..384 }, por: 0x17F } } }

  deep_sleep:
    fields: { mode: { values: { keep_ram: { doc: RAM is kept. }, lose_ram: withdrawn } } }
    effects: [sleep if mode != normal]

  write_temperature:
    errata: ["By epdsi the datasheet draws one byte. Every driver adds a zero."]
    bytes: ["temperature[7:0]", 0x00]
    fields: { temperature: { por: 0x7F } }

  ram_options:
    doc: Sets how a refresh reads each RAM, and how many sources are in use.
    bytes:
      - red[3:0] bw[3:0]
      - range[1:0] 0 0 0 0 0 0
    fields:
      red: { type: ram_use, doc: The red RAM., por: normal }
      bw: { type: ram_use, doc: The black-white RAM., por: normal }
      range: { doc: The sources in use. Drivers do not give the codes of 168 and 216., unit: px, scale: { 0: 200, 1: 184 }, por: 200 px }

  border:
    bytes: ["drive[1:0] level[1:0] 0 follow_red lut[1:0]"]
    fields:
      follow_red: { doc: "Follows the table through its red drive too, where the border otherwise gets VCOM.", por: 0 }

  x_window: { fields: { x_end: { scale: { 0..24: 7..199 }, por: 0x18 } } }
  y_window: { fields: { y_end: { por: 0x17F } } }

sequences:
  custom_full: withdrawn
  custom_partial: withdrawn
  custom_gray: withdrawn
  table_full: withdrawn
  table_partial: withdrawn
  show_uploaded: withdrawn
  show_uploaded_mode2: withdrawn
  show_uploaded_change: withdrawn
  show_uploaded_gray: withdrawn
  write_gray: withdrawn
  set_gray_border: withdrawn
  read_temperature: withdrawn
  read_vcom: withdrawn
  read_supply_low: withdrawn
  before_load: withdrawn
  after_load: withdrawn

  init: [driver_output: { gates: height }, run: set_border, run: choose_sensor, run: choose_sources, run: set_direction]

  full:
    - run: before_mode1
    - if: supplied_temperature
      then: [write_temperature: temperature, update_control: load_display_mode1]
      else: [update_control: update_mode1]
    - run: run_steps
    - run: after_mode1

  fast:
    - run: before_mode1
    - run: pick_fast
    - update_control: display_mode1
    - run: run_steps
    - run: after_mode1

  set_border: [border: { drive: lut, follow_red: true, lut: { if: black_border, then: 0, else: 1 } }]
  pick_fast: [write_temperature: 110 °C, update_control: load_mode1, run: run_steps]

  # Every driver has mode 1 read zeros from the red RAM, by writing them or by `ram_options`.
  before_mode1: [run: window, run: write_mode2_new, write_red: { white: 0, black: 0 }]
  after_mode1: [{ if: offers_partial, then: [run: write_mode2_old] }]
