# yaml-language-server: $schema=../schema.json
format: 1
controller: unnamed-10in85g
extends: jd79660
doc: The two chips of Waveshare's 10.85 inch (G) panel, which no driver names. Each has a chip select.
errata: ["No datasheet was found. Named fields are read as on the JD79661, whose commands these resemble."]
sources:
  waveshare: Waveshare e-Paper, EPD_10in85g.c
source: { waveshare: set-up and refresh }
ram: 680x480
pair: { by: chip-select }
busy_times: withdrawn
reset: { low: 10 ms }

timing:
  chip_select: Waveshare's epd10in85g.py sends pixels in blocks, where its C code selects each byte.

commands:
  frame_rate: withdrawn
  partial_window: withdrawn
  vendor_a5: withdrawn
  force_temperature: withdrawn
  origin: { opcode: 0x65, doc: Sets the first outputs., bytes: ["data[*]"], fields: { data: { count: 4, doc: Not explained. } } }

  power_saving:
    opcode: 0xE3
    role: power
    mnemonic: PWS
    doc: Sets how long the power-saving circuit acts on VCOM and on the sources.
    bytes: ["data[7:0]"]
    fields: { data: { doc: Not explained. } }

  vendor_e5: { opcode: 0xE5, doc: Undocumented., bytes: ["data[7:0]"], fields: { data: { doc: Not explained. } } }

sequences:
  # The values and the pauses are Waveshare's.
  wake: [reset, wait, delay: 10 ms]

  power_off: [power_off, delay: 100 ms, wait, delay: 10 ms]

  init:
    - vendor_4d: 0x78
    - panel_setting:
        { options: 2, scan_up: not mirror_y, shift_right: true, booster_on: true, soft_reset: skip, more_options: 0x29 }
    - booster: { as_bytes: 0D 12 30 20 19 3D 0C }
    - run: border_and_size
    - origin: { as_bytes: 00 00 00 00 }
    - cascade: 0x01
    - power_saving: 0x08
    - vendor_e5: 0x08
    - vendor_e9: 0x01

  turn_on: [power_on, wait, delay: 10 ms]
  draw: [run: write_inks, refresh: 0x00, wait, delay: 10 ms, run: power_off]
  border_and_size: [run: white_border, resolution: { width: stride, height: height }]
