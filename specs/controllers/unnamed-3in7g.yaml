# yaml-language-server: $schema=../schema.json
format: 1
controller: unnamed-3in7g
extends: four-color
doc: The controller of Waveshare's 3.7 inch (G) panel, which no driver names.
errata: ["No datasheet was found. Named fields are read as on the JD79661, whose commands these resemble."]
sources:
  waveshare: Waveshare e-Paper, EPD_3in7g.c
source: { waveshare: set-up and refresh }
ram: 240x416
coverage: drivers

timing:
  chip_select: Waveshare's epd3in7g.py sends pixels in blocks, where its C code selects each byte.

commands:
  partial_window: withdrawn

  power_setting:
    opcode: 0x01
    role: power
    mnemonic: PWR
    doc: Sets up the supplies.
    bytes: ["data[*]"]
    fields: { data: { count: 6, doc: Not explained. } }

  power_off_timing:
    opcode: 0x03
    role: power
    mnemonic: POFS
    doc: Sets up the power-off sequence, to judge by its mnemonic.
    bytes: ["data[*]"]
    fields: { data: { count: 3, doc: Not explained. } }

  booster: { fields: { data: { count: 3 } } }
  vendor_a8: { opcode: 0xA8, doc: Undocumented., bytes: ["data[7:0]"], fields: { data: { doc: Not explained. } } }
  vendor_c3: { opcode: 0xC3, doc: Undocumented., bytes: ["data[7:0]"], fields: { data: { doc: Not explained. } } }
  vendor_c9: { opcode: 0xC9, doc: Undocumented., bytes: ["data[7:0]"], fields: { data: { doc: Not explained. } } }
  vendor_da: { opcode: 0xDA, doc: Undocumented., bytes: ["data[7:0]"], fields: { data: { doc: Not explained. } } }
  vendor_dc: { opcode: 0xDC, doc: Undocumented., bytes: ["data[7:0]"], fields: { data: { doc: Not explained. } } }
  vendor_dd: { opcode: 0xDD, doc: Undocumented., bytes: ["data[7:0]"], fields: { data: { doc: Not explained. } } }
  vendor_de: { opcode: 0xDE, doc: Undocumented., bytes: ["data[7:0]"], fields: { data: { doc: Not explained. } } }
  vendor_e8: { opcode: 0xE8, doc: Undocumented., bytes: ["data[7:0]"], fields: { data: { doc: Not explained. } } }
  vendor_ef: { opcode: 0xEF, doc: Undocumented., bytes: ["data[*]"], fields: { data: { count: 6, doc: Not explained. } } }
  vendor_fd: { opcode: 0xFD, doc: Undocumented., bytes: ["data[7:0]"], fields: { data: { doc: Not explained. } } }
  vendor_access: { opcode: 0xFF, doc: A5 opens the vendor commands and E3 closes them., bytes: ["data[7:0]"], fields: { data: { doc: Not explained. } } }

sequences:
  power_off: [power_off, delay: 100 ms, wait]

  init:
    - run: scan
    - power_setting: { as_bytes: 07 00 22 78 0A 22 }
    - power_off_timing: { as_bytes: 10 54 44 }
    - booster: { as_bytes: C0 C0 C0 }
    - frame_rate: 0x08
    - sensor: 0x00
    - run: border_and_size
    - origin: { as_bytes: 00 00 00 00 }
    - vendor_e7: 0x1C
    - power_saving: 0x22
    - run: open
    - vendor_ef: { as_bytes: 01 1E 0A 1B 0B 17 }
    - vendor_c3: 0xFD
    - vendor_dc: 0x01
    - vendor_dd: 0x08
    - vendor_de: 0x41
    - vendor_fd: 0x01
    - vendor_e8: 0x03
    - vendor_da: 0x07
    - vendor_c9: 0x00
    - vendor_a8: 0x0F
    - run: close
    - vendor_e9: 0x01

  # The pauses are Waveshare's, which sets some vendor commands again once power is on.
  turn_on:
    - power_on
    - delay: 100 ms
    - wait
    - run: open
    - vendor_ef: { as_bytes: 03 1E 0A 1B 0E 15 }
    - vendor_dc: 0x01
    - vendor_dd: 0x08
    - vendor_de: 0x41
    - run: close

  open: [raw: { bytes: FF A5, reason: It holds only until `close`. }]
  close: [raw: { bytes: FF E3, reason: It ends what `open` began. }]
