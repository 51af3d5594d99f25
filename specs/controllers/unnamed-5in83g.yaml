# yaml-language-server: $schema=../schema.json
format: 1
controller: unnamed-5in83g
extends: jd79660
doc: The controller of Waveshare's 5.83 inch (G) panel, which no driver names.
errata: ["No datasheet was found. Named fields are read as on the JD79661, whose commands these resemble."]
sources:
  waveshare: Waveshare e-Paper, EPD_5in83g.c
source: { waveshare: set-up and refresh }
ram: 648x480
busy_times: withdrawn

timing:
  chip_select: Waveshare's epd5in83g.py sends pixels in blocks, where its C code selects each byte.

commands:
  booster: withdrawn
  partial_window: withdrawn
  origin: { opcode: 0x65, doc: Sets the first outputs., bytes: ["data[*]"], fields: { data: { count: 4, doc: Not explained. } } }
  power_saving: { opcode: 0xE3, role: power, doc: Sets up power saving., bytes: ["data[7:0]"], fields: { data: { doc: Not explained. } } }

sequences:
  # Waveshare leaves the frame clock alone for its fast refresh, so `init` does not set it.
  full: [run: init, frame_rate: 0x08, run: turn_on, run: draw]
  init:
    - vendor_4d: 0x78
    - run: scan
    - power_saving: 0x88
    - run: white_border
    - resolution: { width: stride, height: height }
    - origin: { as_bytes: 00 10 00 00 }
    - vendor_e9: 0x01
  scan:
    - panel_setting:
        { options: 2, scan_up: not mirror_y, shift_right: not mirror_x, booster_on: true, soft_reset: skip, more_options: 0x29 }
  # The pauses are Waveshare's.
  turn_on: [power_on, delay: 100 ms, wait]
  power_off: [power_off, delay: 100 ms, wait]
