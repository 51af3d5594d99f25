# yaml-language-server: $schema=../schema.json
format: 1
controller: unnamed-266ks0c
extends: uc82xx
doc: >-
  The chip of Pervasive Displays' 2.66-inch panel, which its maker calls driver C. It takes UltraChip's commands, and the
  table holds those that epdsi sends. It is given the temperature, 25 °C unless the firmware supplies one. No driver
  puts it into deep sleep, so switch its supply off to save power.
sources: { epdsi: "epdsi 0.9.4, pervasive_bw.rs" }
source: { epdsi: set-up and refresh }
coverage: drivers
ram: 152x296
colors: [black-white]
lacks_deep_sleep: true
reset: { low: 10 ms }

commands:
  deep_sleep: withdrawn

  cascade:
    opcode: 0xE0
    mnemonic: CCSET
    doc: Puts the temperature of `force_temperature` in force.
    bytes: ["x x x x x x forced_temperature x"]
    fields: { forced_temperature: { alias: TSFIX, doc: Picks waveforms by `force_temperature`. } }

  force_temperature:
    opcode: 0xE5
    role: temperature
    mnemonic: TSSET
    doc: Gives the temperature that picks the OTP waveform. From 64 °C on, OTP holds differential ones.
    bytes: ["temperature[7:0]"]
    fields: { temperature: { unit: °C, signed: true, range: -128..63, doc: The temperature. } }

sequences:
  restore: withdrawn

  wake: [reset, wait]
  reset_by_command: [panel_setting: { as_bytes: 0E }, wait]

  # Drivers set the chip up afresh for each picture, and the maker's powers off after each.
  full:
    - run: reset_by_command
    - if: supplied_temperature
      then: [force_temperature: temperature]
      else: [force_temperature: 25 °C]
    - cascade: true
    - run: init
    - run: write_planes
    - wait
    - run: drive
    - run: power_off

  sleep: [wait]

  # The normal waveform is a three-colour one, with no pixel of the third colour.
  write_planes: [write_old: { white: 0, black: 1 }, write_new: { white: 0, black: 0 }]

  init:
    - panel_setting:
        size: 3
        register_luts: false
        black_white: false
        scan_up: not mirror_y
        shift_right: not mirror_x
        booster_on: true
        soft_reset: skip
        vendor: 0x8D
