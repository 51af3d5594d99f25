# yaml-language-server: $schema=../schema.json
format: 1
controller: jd79665
extends: four-color
doc: Jadard's driver for the 7.5-inch four-colour panel.
aliases: [JD79665AA]
errata: ["No datasheet was found. Named fields are read as on the JD79661, whose commands these resemble."]
sources:
  gxepd2: GxEPD2 1.6.9, GxEPD2_750c_GDEM075F52
  waveshare: Waveshare e-Paper, EPD_7in5h.c
source: { gxepd2: set-up and refresh, waveshare: set-up and refresh }
ram: 800x480
busy_times: { command: 138 ms } # The longest power step that GxEPD2 records.
coverage: drivers

timing:
  chip_select: GxEPD2 sends blocks to this chip, where other drivers select each byte.

commands:
  vendor_62: { opcode: 0x62, doc: Undocumented., bytes: ["data[*]"], fields: { data: { count: 8, doc: Not explained. } } }

sequences:
  init:
    - run: scan
    - booster: { as_bytes: 0F 8B 93 A1 }
    - sensor: 0x00
    - run: border_and_size
    - vendor_62: { as_bytes: 98 98 98 75 CA B2 98 7E }
    - origin: { as_bytes: 00 00 00 00 }
    - vendor_e7: 0x1C
    - power_saving: 0x00
    - vendor_e9: 0x01
    - frame_rate: 0x08
