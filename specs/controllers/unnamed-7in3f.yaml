# yaml-language-server: $schema=../schema.json
format: 1
controller: unnamed-7in3f
extends: ed2208
doc: The controller of the 7.3-inch ACeP panels, which no driver names. It has the ED2208's commands and a few more.
colors: [seven-color]
sources:
  gxepd2: GxEPD2 1.6.9, GxEPD2_730c_ACeP_730 and GxEPD2_730c_GDEY073D46
  waveshare: Waveshare e-Paper, EPD_7in3f.c
source: { gxepd2: set-up and refresh, waveshare: set-up and refresh }
ram: 800x480
busy_times: { command: 172 ms } # The longest power step that GxEPD2 records.

timing:
  chip_select: GxEPD2 sends blocks to this chip, where other drivers select each byte.

commands:
  power_setting: { bytes: ["data[*]"], fields: { data: { count: 6, doc: Not explained. } } }
  write_pixels:
    doc: Writes the picture. 0 is black, 1 white, 2 green, 3 blue, 4 red, 5 yellow and 6 orange.
    codes: { black: 0, white: 1, green: 2, blue: 3, red: 4, yellow: 5, orange: 6 }
  vendor_13: { opcode: 0x13, doc: Undocumented., bytes: ["data[*]"], fields: { data: { count: 2, doc: Not explained. } } }
  frame_rate: { errata: [] }
  sensor: { opcode: 0x41, doc: Sets up the sensor., bytes: ["data[7:0]"], fields: { data: { doc: Not explained. } } }
  vcom: { opcode: 0x82, doc: Sets the level of VCOM., bytes: ["data[7:0]"], fields: { data: { doc: Not explained. } } }
  partial_window: { errata: ["GxEPD2 sends the last column, but one more than the last row."] }
  vendor_86: { opcode: 0x86, doc: Undocumented., bytes: ["data[7:0]"], fields: { data: { doc: Not explained. } } }
  vendor_e0: { opcode: 0xE0, doc: Undocumented., bytes: ["data[7:0]"], fields: { data: { doc: Not explained. } } }
  vendor_e6: { opcode: 0xE6, doc: Undocumented., bytes: ["data[7:0]"], fields: { data: { doc: Not explained. } } }

sequences:
  write_inks: [write_pixels: { black: 0, white: 1, green: 2, blue: 3, red: 4, yellow: 5, orange: 6 }]
  boost_for_refresh: []
  # The values that GxEPD2 and Waveshare agree on for Waveshare's panel.
  init:
    - unlock
    - power_setting: { as_bytes: 3F 00 32 2A 0E 2A }
    - panel_setting: { as_bytes: 5F 69 }
    - power_off_timing: { as_bytes: 00 54 00 44 }
    - booster1: { as_bytes: 40 1F 1F 2C }
    - booster2: { as_bytes: 6F 1F 1F 22 }
    - booster3: { as_bytes: 6F 1F 1F 22 }
    - vendor_13: { as_bytes: 00 04 }
    - frame_rate: 0x3C
    - sensor: 0x00
    - data_interval: 0x3F
    - gate_timing: { as_bytes: 02 00 }
    - resolution: { width: stride, height: height }
    - vcom: 0x1E
    - vendor_84: 0x00
    - vendor_86: 0x00
    - power_saving: 0x2F
    - vendor_e0: 0x00
    - vendor_e6: 0x00
