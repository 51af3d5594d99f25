# yaml-language-server: $schema=../schema.json
format: 1
controller: unnamed-13in3e
extends: ed2208-family
doc: >-
  The two chips of E Ink's 13.3 inch Spectra 6 panel, which no driver names. Each has a chip select, and the settings
  of the supplies go to the first alone. The table holds the commands that drivers send, described by their mnemonics there.
sources:
  waveshare: Waveshare e-Paper, EPD_13in3e.c
  inky: Pimoroni's inky 2.4.0, inky_el133uf1.py
source: { waveshare: set-up and refresh, inky: set-up and refresh }
errata:
  - >-
    Waveshare's driver never raises D/C, so a command must be the first byte after chip select falls. Pimoroni's does
    raise it. Both hold chip select low to the end of the data, and lower both at once to reach both chips.
ram: 600x1600
pair: { by: chip-select, holds_select: true }
reset: { before: 30 ms, low: 30 ms, after: 30 ms }
coverage: drivers

commands:
  booster3: withdrawn
  vendor_84: withdrawn
  power_setting: { bytes: ["data[*]"], fields: { data: { count: 6 } } }
  power_off:
    busy: false
    errata:
      - Waveshare does not wait after it, and BUSY is reported to rest low from then on (pimoroni/inky, number 265).
  power_off_timing: { source: { inky: setup } }
  booster1: { mnemonic: BTST_N, doc: Shapes the soft start of the negative supply., fields: { data: { count: 2 } } }
  booster2: { mnemonic: BTST_P, doc: Shapes the soft start of the positive supply., fields: { data: { count: 2 } } }

  frame_rate:
    errata: ["Noted for `ed2208`, whose documents may differ: GxEPD2 and epdsi send 0x08, and Waveshare 0x03."]
    source: { inky: setup }

  data_interval:
    doc: Sets the border and the interval between VCOM and data. Drivers send 0x3F, and GxEPD2 0xFF to float the border.

  resolution:
    doc: Sets the size of one chip's half of the glass.
    fields:
      width: { scale: { 2..1200 by 2: 1..600 } }
      height: { scale: { 1..800: 2..1600 } }
    errata:
      - Drivers send 1200 by 800 for a half of 600 by 1600, so a line of the chip is taken to hold two rows of the glass.

  analog_timing:
    opcode: 0x74
    mnemonic: AN_TM
    doc: Is the first command of the set-up.
    bytes: ["data[*]"]
    fields: { data: { count: 9, doc: Not explained. } }

  vendor_86:
    opcode: 0x86
    mnemonic: AGID
    doc: Is not explained.
    bytes: ["data[7:0]"]
    fields: { data: { doc: Not explained. } }

  vendor_a4:
    opcode: 0xA4
    mnemonic: CMDA4
    source: { inky: setup }
    doc: Is not explained.
    bytes: ["data[*]"]
    fields: { data: { count: 9, doc: Not explained. } }

  converter:
    opcode: 0xA5
    mnemonic: DCDC
    source: { inky: setup }
    doc: Sets up the voltage converter.
    bytes: ["data[*]"]
    fields: { data: { count: 3, doc: Not explained. } }

  negative_supply:
    opcode: 0xB0
    mnemonic: BUCK_BOOST_VDDN
    doc: Sets up the converter of the negative supply.
    bytes: ["data[7:0]"]
    fields: { data: { doc: Not explained. } }

  vcom_supply:
    opcode: 0xB1
    mnemonic: TFT_VCOM_POWER
    doc: Sets up the supply of the backplane's VCOM.
    bytes: ["data[7:0]"]
    fields: { data: { doc: Not explained. } }

  buffers:
    opcode: 0xB6
    mnemonic: EN_BUF
    doc: Enables buffers.
    bytes: ["data[7:0]"]
    fields: { data: { doc: Not explained. } }

  positive_supply:
    opcode: 0xB7
    mnemonic: BOOST_VDDP_EN
    doc: Enables the booster of the positive supply.
    bytes: ["data[7:0]"]
    fields: { data: { doc: Not explained. } }

  cascade:
    opcode: 0xE0
    mnemonic: CCSET
    doc: Sets up the cascade.
    bytes: ["data[7:0]"]
    fields: { data: { doc: Not explained. } }

  unlock: { opcode: 0xF0, mnemonic: CMD66, bytes: [0x49, 0x55, 0x13, 0x5D, 0x05, 0x10] }

sequences:
  boost_for_refresh: withdrawn

  # The two pulses, the order, the values and the pauses are Waveshare's.
  wake: [reset, reset, wait, delay: 20 ms, run: init]

  full:
    - run: write_inks
    - power_on
    - wait
    - run: before_refresh
    - refresh
    - wait
    - delay: 20 ms
    - run: power_off

  init:
    - first_chip: [analog_timing: { as_bytes: C0 1C 1C CC CC CC 15 15 55 }]
    - unlock
    - panel_setting: { as_bytes: DF 69 }
    - data_interval: 0xF7
    - gate_timing: { as_bytes: 03 03 }
    - run: set_cascade
    - run: set_supplies

  set_cascade:
    - vendor_86: 0x10
    - power_saving: 0x22
    - cascade: 0x01
    - resolution: { width: stride, height: height }

  set_supplies:
    - first_chip:
        - power_setting: { as_bytes: 0F 00 28 2C 28 38 }
        - buffers: 0x07
        - booster2: { as_bytes: E8 28 }
        - positive_supply: 0x01
        - booster1: { as_bytes: E8 28 }
        - negative_supply: 0x01
        - vcom_supply: 0x02

  before_refresh: [delay: 70 ms]

  # A wait might never end, so this pauses as long as Pimoroni's driver does.
  power_off: [power_off, delay: 200 ms]
