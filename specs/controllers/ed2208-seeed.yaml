# yaml-language-server: $schema=../schema.json
format: 1
controller: ed2208-seeed
extends: ed2208-family
doc: The ED2208 as Seeed sets it up for its Spectra 6 panels, with the longer set-up that others send to ACeP glass.
sources:
  seeed: Seeed_GFX bbf0f3f, ED2208_Defines.h and ED2208_Init.h
source: { seeed: set-up and refresh }
ram: 800x600
coverage: drivers
select_each_byte: true

commands:
  power_setting: { bytes: ["data[*]"], fields: { data: { count: 6, doc: Not explained. } } }
  resolution: { fields: { height: { range: 1..600 } } }
  vendor_13: { opcode: 0x13, doc: Undocumented., bytes: ["data[*]"], fields: { data: { count: 2, doc: Not explained. } } }
  sensor: { opcode: 0x41, doc: Sets up the sensor., bytes: ["data[7:0]"], fields: { data: { doc: Not explained. } } }
  vcom: { opcode: 0x82, doc: Sets the level of VCOM., bytes: ["data[7:0]"], fields: { data: { doc: Not explained. } } }
  vendor_86: { opcode: 0x86, doc: Undocumented., bytes: ["data[7:0]"], fields: { data: { doc: Not explained. } } }
  vendor_e0: { opcode: 0xE0, doc: Undocumented., bytes: ["data[7:0]"], fields: { data: { doc: Not explained. } } }
  vendor_e6: { opcode: 0xE6, doc: Undocumented., bytes: ["data[7:0]"], fields: { data: { doc: Not explained. } } }

# The order and the pauses are Seeed's.
sequences:
  wake: [reset, reset, run: init]
  boost_for_refresh: withdrawn

  init:
    - unlock
    - power_setting: { as_bytes: 3F 00 32 2A 0E 2A }
    - panel_setting: { as_bytes: 5F 69 }
    - power_off_timing: { as_bytes: 00 54 00 44 }
    - booster1: { as_bytes: 40 1F 1F 2C }
    - booster2: { as_bytes: 6F 1F 16 25 }
    - booster3: { as_bytes: 6F 1F 1F 22 }
    - vendor_13: { as_bytes: 00 04 }
    - frame_rate: 0x02
    - sensor: 0x00
    - data_interval: 0x3F
    - gate_timing: { as_bytes: 02 00 }
    - resolution: { width: stride, height: height }
    - vcom: 0x1E
    - vendor_84: 0x01
    - vendor_86: 0x00
    - power_saving: 0x2F
    - vendor_e0: 0x00
    - vendor_e6: 0x00

  full: [power_on, run: settle, run: write_inks, refresh, wait, run: power_off]
  power_off: [power_off, run: settle]
  settle: [delay: 11 ms, wait]
