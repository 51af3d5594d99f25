# yaml-language-server: $schema=../schema.json
format: 1
controller: unnamed-1in64g
extends: unnamed-3in0g
doc: The controller of Waveshare's 1.64 and 2.36 inch (G) panels, which no driver names.
errata: ["No datasheet was found. Named fields are read as on the JD79661, whose commands these resemble."]
sources:
  waveshare: Waveshare e-Paper, EPD_1in64g.c and EPD_2in36g.c
source: { waveshare: set-up and refresh }
ram: 168x296
busy_times: withdrawn

commands:
  power_setting: withdrawn
  partial_window: withdrawn
  power_saving: withdrawn
  power_off_timing: { opcode: 0x03, role: power, doc: Sets up power-off., bytes: ["data[7:0]"], fields: { data: { doc: Not explained. } } }
  sensor: { opcode: 0x41, doc: Sets up the sensor., bytes: ["data[7:0]"], fields: { data: { doc: Not explained. } } }
  resolution: { bytes: ["width[7:0]", "height[15:8]", "height[7:0]"] }
  vendor_66:
    errata: ["Waveshare sends it twice, with four bytes and then with two."]
    required: 2
    bytes: [0x49, 0x55, 0x13, 0x5D]
  vendor_68: { opcode: 0x68, doc: Undocumented., bytes: ["data[7:0]"], fields: { data: { doc: Not explained. } } }
  vendor_f0: { opcode: 0xF0, doc: Undocumented., bytes: ["data[*]"], fields: { data: { count: 5, doc: Not explained. } } }

sequences:
  # Waveshare sets the chip up once, and sends 0x68 on both sides of the power-on and the pixels.
  full:
    - vendor_68: 0x01
    - run: turn_on
    - write_pixels: { black: 0, white: 1, yellow: 2, red: 3 }
    - vendor_68: 0x00
    - refresh: 0x01
    - wait
    - run: power_off
  draw: withdrawn
  white_border: [data_interval: { border: 1, polarity: true, interval: 0 }]
  # The values for the 1.64-inch panel.
  init:
    - vendor_66: { send_bytes: 4 }
    - vendor_66: { send_bytes: 2 }
    - vendor_b0: 0x03
    - run: scan
    - power_off_timing: 0x00
    - vendor_f0: { as_bytes: F6 0D 00 00 00 }
    - booster: { as_bytes: CF DF 0F }
    - sensor: 0x00
    - run: white_border
    - gate_timing: { as_bytes: 0C 05 }
    - resolution: { width: stride, height: height }
    - vendor_84: 0x01
