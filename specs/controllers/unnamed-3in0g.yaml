# yaml-language-server: $schema=../schema.json
format: 1
controller: unnamed-3in0g
extends: four-color
doc: The controller of Waveshare's 3 inch (G) panel, which no driver names.
errata: ["No datasheet was found. Named fields are read as on the JD79661, whose commands these resemble."]
sources:
  gxepd2: GxEPD2 1.6.9, GxEPD2_300c
  waveshare: Waveshare e-Paper, EPD_3in0g.c
source: { gxepd2: set-up and refresh, waveshare: set-up and refresh }
ram: 168x400
busy_times: { command: 575 ms } # The longest power step that GxEPD2 records.
coverage: drivers
select_each_byte: true # As GxEPD2 and Waveshare have it.

commands:
  frame_rate: withdrawn
  vendor_e7: withdrawn
  vendor_e9: withdrawn
  sensor: withdrawn
  origin: withdrawn
  vendor_a5: withdrawn
  cascade: withdrawn
  force_temperature: withdrawn

  power_setting:
    opcode: 0x01
    role: power
    mnemonic: PWR
    doc: Sets up the supplies.
    bytes: ["data[*]"]
    fields: { data: { count: 2, doc: Not explained. } }

  booster: { fields: { data: { count: 3 } } }
  vendor_66: { opcode: 0x66, doc: Undocumented., bytes: ["data[*]"], fields: { data: { count: 6, doc: Not explained. } } }
  vendor_84: { opcode: 0x84, doc: Undocumented., bytes: ["data[7:0]"], fields: { data: { doc: Not explained. } } }
  vendor_b0: { opcode: 0xB0, doc: Undocumented., bytes: ["data[7:0]"], fields: { data: { doc: Not explained. } } }

sequences:
  init:
    - vendor_66: { as_bytes: 49 55 13 5D 05 10 }
    - vendor_b0: 0x00
    - power_setting: { as_bytes: 0F 00 }
    - run: scan
    - booster: { as_bytes: D7 DE 12 }
    - resolution: { width: stride, height: height }
    - run: white_border
    - gate_timing: { as_bytes: 0C 05 }
    - power_saving: 0xFF
    - vendor_84: 0x00

  scan:
    - panel_setting:
        { options: 4, scan_up: not mirror_y, shift_right: not mirror_x, booster_on: true, soft_reset: skip, more_options: 0x6B }
