# yaml-language-server: $schema=../schema.json
format: 1
controller: jd79668
extends: jd79660
doc: Jadard's driver for 4.2-inch four-colour panels. The name is that of Pimoroni's driver, which has the same set-up.
errata: ["No datasheet was found. Named fields are read as on the JD79661, whose commands these resemble."]
sources:
  waveshare: Waveshare e-Paper, EPD_4in2g.c
source: { waveshare: set-up and refresh }
ram: 400x300
busy_times: withdrawn

timing:
  chip_select: Waveshare's epd4in2g.py sends pixels in blocks, where its C code selects each byte.

commands:
  partial_window: withdrawn
  vendor_a5: withdrawn
  cascade: withdrawn
  force_temperature: withdrawn
  vendor_ae: { opcode: 0xAE, doc: Undocumented., bytes: ["data[7:0]"], fields: { data: { doc: Not explained. } } }
  vendor_b0: { opcode: 0xB0, doc: Undocumented., bytes: ["data[7:0]"], fields: { data: { doc: Not explained. } } }
  vendor_bd: { opcode: 0xBD, doc: Undocumented., bytes: ["data[7:0]"], fields: { data: { doc: Not explained. } } }
  vendor_be: { opcode: 0xBE, doc: Undocumented., bytes: ["data[7:0]"], fields: { data: { doc: Not explained. } } }

sequences:
  init:
    - vendor_4d: 0x78
    - run: scan
    - booster: { as_bytes: 0D 12 24 25 12 29 10 }
    - frame_rate: 0x08
    - run: white_border
    - resolution: { width: stride, height: height }
    - vendor_ae: 0xCF
    - vendor_b0: 0x13
    - vendor_bd: 0x07
    - vendor_be: 0xFE
    - vendor_e9: 0x01
