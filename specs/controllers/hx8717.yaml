# yaml-language-server: $schema=../schema.json
format: 1
controller: hx8717
extends: four-color
doc: Himax's driver for four-colour panels of up to 400 sources by 300 gates.
errata: ["No datasheet was found. Named fields are read as on the JD79661, whose commands these resemble."]
sources:
  gxepd2: GxEPD2 1.6.9, GxEPD2_420c_GDEY0420F51
source: { gxepd2: set-up and refresh }
ram: 400x300
busy_times: { command: 85 ms } # The longest power step that GxEPD2 records.
coverage: drivers

commands:
  vendor_a5: withdrawn
  force_temperature: withdrawn

  power_setting:
    opcode: 0x01
    role: power
    mnemonic: PWR
    doc: Sets up the supplies.
    bytes: ["data[*]"]
    fields: { data: { count: 6, doc: Not explained. } }

  power_off_timing:
    opcode: 0x03
    role: power
    mnemonic: POFS
    doc: Sets up the power-off sequence, to judge by its mnemonic.
    bytes: ["data[*]"]
    fields: { data: { count: 3, doc: Not explained. } }

  booster: { fields: { data: { count: 3 } } }
  vcom: { opcode: 0x82, doc: Sets the level of VCOM., bytes: ["data[7:0]"], fields: { data: { doc: Not explained. } } }

sequences:
  init:
    - run: scan
    - power_setting: { as_bytes: 07 00 22 78 0A 22 }
    - power_off_timing: { as_bytes: 10 54 44 }
    - booster: { as_bytes: 26 26 26 }
    - frame_rate: 0x02
    - sensor: 0x00
    - run: border_and_size
    - origin: { as_bytes: 00 00 00 00 }
    - vcom: 0xAD
    - vendor_e7: 0x1C
    - power_saving: 0x22
    - cascade: 0x00
    - vendor_e9: 0x01

  scan:
    - panel_setting:
        { options: 0, scan_up: not mirror_y, shift_right: not mirror_x, booster_on: true, soft_reset: skip, more_options: 0x09 }
