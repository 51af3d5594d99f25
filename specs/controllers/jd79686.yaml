# yaml-language-server: $schema=../schema.json
format: 1
controller: jd79686
extends: uc8253
doc: >-
  Two of Jadard's drivers for black-white panels, each with a chip select and here with 680 sources by 480 gates. The table
  holds the commands that drivers send. The sequences keep the border white, and power off after every update.
aliases: [JD79686AB]
sources:
  gxepd2: GxEPD2 1.6.9, GxEPD2_1085_GDEM1085T51
  waveshare: Waveshare e-Paper, EPD_10in85.c
source: { gxepd2: set-up and updates, waveshare: set-up and updates }
ram: 680x480
pair: { by: chip-select }
busy_times: { command: 113 ms } # The power-on that GxEPD2 records.
reset: { low: 10 ms }

commands:
  booster:
    opcode: 0x06
    role: power
    mnemonic: BTST
    doc: Shapes the booster's soft start.
    bytes: ["data[*]"]
    fields: { data: { count: 6, doc: Not explained. } }

  resolution:
    opcode: 0x61
    mnemonic: TRES
    doc: Sets how many sources and gates are active, and so the shape of the planes.
    bytes: ["width[15:8]", "width[7:0]", "height[15:8]", "height[7:0]"]
    fields:
      width: { unit: px, range: 8..680, doc: The number of sources. }
      height: { unit: px, range: 1..480, doc: The number of gates. }

  origin: { opcode: 0x62, doc: Sets the first outputs., bytes: ["data[*]"], fields: { data: { count: 4, doc: Not explained. } } }

  partial_window:
    source: { gxepd2: its updates }
    bytes:
      - x_start[15:8]
      - x_start[7:3] 0 0 0
      - x_end[15:8]
      - x_end[7:3] 1 1 1
      - y_start[15:8]
      - y_start[7:0]
      - y_end[15:8]
      - y_end[7:0]
      - x x x x x x x scan_all
    fields:
      x_start: { range: 0..672 }
      x_end: { range: 7..679 }
      y_start: { range: 0..479 }
      y_end: { range: 0..479 }

  partial_in: { source: { gxepd2: its updates } }
  partial_out: { source: { gxepd2: its updates } }

  cascade:
    doc: Chooses, among other things, whether the temperature is forced. Drivers set bit 0 always, and bit 1 to force it.
    bytes: ["data[7:0]"]
    fields: { data: { doc: Not explained further. } }

  vendor_4d: { opcode: 0x4D, doc: Undocumented., bytes: ["data[7:0]"], fields: { data: { doc: Not explained. } } }
  vendor_60: { opcode: 0x60, doc: Undocumented., bytes: ["data[7:0]"], fields: { data: { doc: Not explained. } } }
  vendor_a6: { opcode: 0xA6, doc: Undocumented., bytes: ["data[7:0]"], fields: { data: { doc: Not explained. } } }
  vendor_ae: { opcode: 0xAE, doc: Undocumented., bytes: ["data[7:0]"], fields: { data: { doc: Not explained. } } }
  vendor_b4: { opcode: 0xB4, doc: Undocumented., bytes: ["data[7:0]"], fields: { data: { doc: Not explained. } } }
  vendor_b6: { opcode: 0xB6, doc: Undocumented., bytes: ["data[7:0]"], fields: { data: { doc: Not explained. } } }
  vendor_b7: { opcode: 0xB7, doc: Undocumented., bytes: ["data[7:0]"], fields: { data: { doc: Not explained. } } }
  vendor_e8: { opcode: 0xE8, doc: Undocumented., bytes: ["data[7:0]"], fields: { data: { doc: Not explained. } } }
  vendor_f7: { opcode: 0xF7, doc: Undocumented., bytes: ["data[7:0]"], fields: { data: { doc: Not explained. } } }

sequences:
  wake: [reset, wait, run: init]

  # The values are those that both drivers send.
  init:
    - vendor_4d: 0x55
    - vendor_a6: 0x38
    - vendor_b4: 0x5D
    - vendor_b6: 0x80
    - vendor_b7: 0x00
    - vendor_f7: 0x02
    - second_chip: [vendor_ae: 0xA0]
    - cascade: 0x01
    - panel_setting: { as_bytes: 9F 0D }
    - booster: { as_bytes: 57 24 28 32 08 48 }
    - run: border
    - vendor_60: 0x31
    - resolution: { width: stride, height: height }
    - origin: { as_bytes: 00 00 00 00 }

  # The old plane is white for the refresh, as in Waveshare's driver.
  full:
    - write_old: { white: 1, black: 1 }
    - write_new: { white: 1, black: 0 }
    - power_on
    - wait
    - vendor_e8: 0x01
    - refresh
    - wait
    - { if: offers_partial, then: [run: write_planes] }
    - run: use_sensor

  # As in GxEPD2, the window is for writing, and the refresh covers the glass.
  partial:
    - run: enter_window
    - write_new: { white: 1, black: 0 }
    - partial_out
    - cascade: 0x03
    - force_temperature: 100 °C
    - partial_window: { x_start: 0, x_end: stride - 1, y_start: 0, y_end: height - 1, scan_all: true }
    - run: drive
    - run: enter_window
    - run: write_planes
    - partial_out
    - run: use_sensor

  enter_window:
    - partial_in
    - partial_window: { x_start: x_start, x_end: x_end, y_start: y_start, y_end: y_end, scan_all: true }

  # Both drivers reset the chips between the two kinds of update. This is GxEPD2's way.
  reset_by_command: [panel_setting: { as_bytes: 9E }, delay: 2 ms, panel_setting: { as_bytes: 9F }, wait]

  fast: withdrawn
  partial_temperature: withdrawn
