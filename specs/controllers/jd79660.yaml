# yaml-language-server: $schema=../schema.json
format: 1
controller: jd79660
extends: four-color
doc: Jadard's driver for the 1.54-inch four-colour panel.
errata: ["No datasheet was found. Named fields are read as on the JD79661, whose commands these resemble."]
sources:
  gxepd2: GxEPD2 1.6.9, GxEPD2_154c_GDEM0154F51H
  waveshare: Waveshare e-Paper, EPD_1in54g.c
source: { gxepd2: set-up and refresh, waveshare: set-up and refresh }
ram: 200x200
busy_times: { command: 158 ms } # The longest power step that GxEPD2 records.
coverage: drivers

timing:
  chip_select: GxEPD2 sends blocks to this chip, where other drivers select each byte.

commands:
  gate_timing: withdrawn
  power_saving: withdrawn
  vendor_e7: withdrawn
  sensor: withdrawn
  origin: withdrawn
  booster: { fields: { data: { count: 7 } } }

  vendor_4d:
    opcode: 0x4D
    doc: An undocumented command of the set-up.
    bytes: ["data[7:0]"]
    fields: { data: { doc: Not explained. } }

sequences:
  border_and_size: withdrawn

  init:
    - vendor_4d: 0x78
    - run: scan
    - booster: { as_bytes: 0D 12 30 20 19 2A 22 }
    - run: white_border
    - resolution: { width: stride, height: height }
    - vendor_e9: 0x01
    - frame_rate: 0x08
