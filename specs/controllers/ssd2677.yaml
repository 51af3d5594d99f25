# yaml-language-server: $schema=../schema.json
format: 1
controller: ssd2677
extends: four-color
doc: Solomon's driver for large four-colour panels. Its commands are like Jadard's, and not like the SSD16xx chips'.
errata: ["No datasheet was found. Named fields are read as on the JD79661, whose commands these resemble."]
sources:
  gxepd2: GxEPD2 1.6.9, GxEPD2_397c_GDEM0397F81 and GxEPD2_1160c_GDEY116F51
  waveshare: Waveshare e-Paper, EPD_3in97g.c and EPD_10in2g.c
source: { gxepd2: set-up and refresh, waveshare: set-up and refresh }
ram: 960x680
busy_times: { command: 143 ms } # The longest power step that GxEPD2 records.
coverage: drivers

timing:
  chip_select: GxEPD2 sends blocks to this chip, where other drivers select each byte.

commands:
  power_setting: { opcode: 0x01, role: power, doc: Sets up the supplies., bytes: ["data[*]"], fields: { data: { count: 6, doc: Not explained. } } }
  power_off_timing: { opcode: 0x03, role: power, doc: Sets up power-off., bytes: ["data[*]"], fields: { data: { count: 3, doc: Not explained. } } }
  vendor_62: { opcode: 0x62, doc: Undocumented., bytes: ["data[*]"], fields: { data: { count: 8, doc: Not explained. } } }
  vendor_ef: { opcode: 0xEF, doc: Undocumented., bytes: ["data[7:0]"], fields: { data: { doc: Not explained. } } }
  vendor_f6: { opcode: 0xF6, doc: Undocumented., bytes: ["data[7:0]"], fields: { data: { doc: Not explained. } } }

sequences:
  # GxEPD2's values for the 11.6-inch panel.
  init:
    - run: scan
    - power_setting: { as_bytes: 07 00 20 1E 78 20 }
    - power_off_timing: { as_bytes: 00 00 00 }
    - booster: { as_bytes: 0F 8B 9C C1 }
    - frame_rate: 0x02
    - sensor: 0x00
    - run: white_border
    - gate_timing: { as_bytes: 04 02 }
    - resolution: { width: stride, height: height }
    - origin: { as_bytes: 00 00 00 00 }
    - vendor_e7: 0x16
    - power_saving: 0x65
    - cascade: 0x00
    - vendor_e9: 0x01
    - vendor_62: { as_bytes: 77 77 77 5C 9F 8C 77 63 }

  scan:
    - panel_setting:
        { options: 2, scan_up: not mirror_y, shift_right: not mirror_x, booster_on: true, soft_reset: skip, more_options: 0x29 }
