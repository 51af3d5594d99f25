# yaml-language-server: $schema=../schema.json
format: 1
controller: ssd1682
extends: ssd16xx
doc: >-
  Solomon Systech's controller for small black-white panels. It is like the SSD1680, but a row's number is one byte. The
  table holds the commands that drivers send.
errata: ["No datasheet was found. Named fields are read as on the SSD1680."]
sources:
  meshtastic: Meshtastic's firmware 7754068, SSD16XX.cpp, SSD1682.cpp and E0213A367.cpp
  heltec: Heltec_ESP32 55bf1a5, HT_E0213A367.h
source: { meshtastic: set-up and updates, heltec: set-up and refresh }
coverage: drivers
colors: [black-white]
ram: 128x250
refresh_timeout: 10 s
sleep_keeps_ram: false # As Meshtastic finds.
reset: { low: 10 ms, after: 10 ms } # As Meshtastic waits.
waveform_layout: withdrawn

types:
  column: { scale: { 0..15: 0..120 } }
  row: { range: 0..249 }
  positive_source: withdrawn
  vcom_level: withdrawn
  celsius: withdrawn
  boost_strength: withdrawn
  boost_off_time: withdrawn
  boost_time: withdrawn
  ram_use: withdrawn
  vcom_drive: withdrawn
  source_phases: withdrawn
  phase_length: withdrawn
  repeats: withdrawn
  fill_height: withdrawn
  fill_width: withdrawn

commands:
  driver_output:
    bytes: ["gates[7:0]", "0 0 0 0 0 swap_pairs split_scan reverse_scan"]
    fields: { gates: { scale: { 15..249: 16..250 }, por: withdrawn } }

  deep_sleep:
    errata: ["No driver sends it, as Meshtastic finds that RAM is lost even in the first mode."]
    effects: [sleep if mode != normal, lose_ram if mode != normal]

  write_red: { doc: "Writes the previous picture, with which display mode 2 compares." }

  display_options:
    doc: Not explained. On the SSD1680 it assigns the waveforms in OTP to the display modes.
    bytes: ["data[*]"]
    fields: { data: { count: 4, doc: Not explained. } }

  border: { bytes: ["drive[1:0] level[1:0] 0 0 lut[1:0]"] }
  x_window: { fields: { x_end: { scale: { 0..15: 7..127 } } } }
  y_window: { bytes: ["y_start[7:0]", "y_end[7:0]"], fields: { y_end: { por: withdrawn } } }
  y_counter: { bytes: ["y_address[7:0]"] }

  # No driver sends the rest of the family's.
  gate_voltage: withdrawn
  source_voltage: withdrawn
  program_init_code: withdrawn
  init_code: withdrawn
  read_init_code: withdrawn
  soft_start: withdrawn
  detect_high_voltage: withdrawn
  detect_supply: withdrawn
  write_temperature: withdrawn
  read_temperature: withdrawn
  sensor_command: withdrawn
  ram_options: withdrawn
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
  user_id: withdrawn
  otp_mode: withdrawn
  select_ram: withdrawn
  fill_red: withdrawn
  fill_bw: withdrawn

# The order and the waits are Meshtastic's.
sequences:
  init:
    - run: set_direction
    - driver_output: { gates: height }
    - display_options: { as_bytes: 40 80 03 0E }
    - temperature_sensor: internal

  restore: [run: window, run: write_mode2_new, run: write_mode2_old]
  full: [border: { drive: lut, lut: 1 }, wait, run: restore, update_control: update_mode1, run: run_steps]

  partial:
    - border: { drive: vcom, lut: 1 }
    - wait
    - run: window
    - run: write_mode2_new
    - update_control: update_mode2
    - run: run_steps
    - run: restore
    - nop
    - wait

  choose_sensor: withdrawn
  choose_sources: withdrawn
  ignore_red: withdrawn
  use_red: withdrawn
  write_picture: withdrawn
  before_load: withdrawn
  after_load: withdrawn
  fast: withdrawn
  show_uploaded: withdrawn
  show_uploaded_mode2: withdrawn
  show_uploaded_change: withdrawn
  show_uploaded_gray: withdrawn
  custom_full: withdrawn
  custom_partial: withdrawn
  table_full: withdrawn
  table_partial: withdrawn
  write_gray: withdrawn
  set_gray_border: withdrawn
  custom_gray: withdrawn
  read_temperature: withdrawn
  read_vcom: withdrawn
  read_supply_low: withdrawn
