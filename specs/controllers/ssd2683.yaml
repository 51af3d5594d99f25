# yaml-language-server: $schema=../schema.json
format: 1
controller: ssd2683
extends: four-color
doc: Solomon's driver for 4.2-inch four-colour panels. Its commands are like Jadard's, and not like the SSD16xx chips'.
errata: ["No datasheet was found. Named fields are read as on the JD79661, whose commands these resemble."]
sources:
  inky: Pimoroni's inky 2.6.0, inky_ssd2683.py
source: { inky: set-up and refresh }
ram: 400x300
coverage: drivers

commands:
  power_setting: { opcode: 0x01, role: power, doc: Sets up the supplies., bytes: ["data[*]"], fields: { data: { count: 2, doc: Not explained. } } }
  vendor_62: { opcode: 0x62, doc: Undocumented., bytes: ["data[*]"], fields: { data: { count: 2, doc: Not explained. } } }
  gate_timing: withdrawn
  partial_window: withdrawn
  power_saving: withdrawn
  sensor: withdrawn
  vendor_a5: withdrawn
  vendor_e7: withdrawn
  cascade: withdrawn
  force_temperature: withdrawn

sequences:
  border_and_size: withdrawn

  # Pimoroni's values, for the Inky wHAT.
  init:
    - run: scan
    - booster: { as_bytes: 0F 8B 9C 96 }
    - power_setting: { as_bytes: 07 F0 }
    - run: white_border
    - resolution: { width: stride, height: height }
    - vendor_62: { as_bytes: 64 53 }
    - origin: { as_bytes: 00 00 00 00 }
    - frame_rate: 0x08
    - vendor_e9: 0x01

  scan:
    - panel_setting:
        { options: 2, scan_up: not mirror_y, shift_right: not mirror_x, booster_on: true, soft_reset: skip, more_options: 0x69 }
