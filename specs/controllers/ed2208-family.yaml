# yaml-language-server: $schema=../schema.json
format: 1
controller: ed2208-family
base: true
doc: What the chips behind E Ink's large colour panels share.
family: packed-color
colors: [six-color]
busy: low
timeout: 2 s
refresh_timeout: 90 s

commands:
  panel_setting:
    opcode: 0x00
    role: scan
    mnemonic: PSR
    doc: Sets up the panel.
    bytes: ["data[*]"]
    fields: { data: { count: 2, doc: Not explained. } }

  power_setting:
    opcode: 0x01
    role: power
    mnemonic: PWR
    doc: Sets up the supplies.
    bytes: ["data[7:0]"]
    fields: { data: { doc: Not explained. } }

  power_off:
    opcode: 0x02
    role: power
    mnemonic: POF
    doc: Turns high voltage off.
    busy: true
    effects: [power_off]
    bytes: [0x00]

  power_off_timing:
    opcode: 0x03
    role: power
    mnemonic: POFS
    doc: Sets up the power-off sequence.
    bytes: ["data[*]"]
    fields: { data: { count: 4, doc: Not explained. } }

  power_on:
    opcode: 0x04
    role: power
    mnemonic: PON
    doc: Turns high voltage on.
    busy: true
    effects: [power_on]

  booster1:
    opcode: 0x05
    role: power
    mnemonic: BTST1
    doc: The first of three commands that shape the soft start.
    bytes: ["data[*]"]
    fields: { data: { count: 4, doc: Not explained. } }

  booster2:
    opcode: 0x06
    role: power
    mnemonic: BTST2
    doc: The second of three commands that shape the soft start.
    bytes: ["data[*]"]
    fields: { data: { count: 4, doc: Not explained. } }

  deep_sleep:
    opcode: 0x07
    mnemonic: DSLP
    doc: Enters deep sleep. The data byte is a check code.
    effects: [sleep]
    bytes: [0xA5]

  booster3:
    opcode: 0x08
    role: power
    mnemonic: BTST3
    doc: The third of three commands that shape the soft start.
    bytes: ["data[*]"]
    fields: { data: { count: 4, doc: Not explained. } }

  write_pixels:
    opcode: 0x10
    mnemonic: DTM
    doc: Writes the picture. 0 is black, 1 white, 2 yellow, 3 red, 5 blue and 6 green.
    codes: { black: 0, white: 1, yellow: 2, red: 3, blue: 5, green: 6 }
    pixels: 4

  refresh:
    opcode: 0x12
    mnemonic: DRF
    doc: Drives the glass from RAM. High voltage must be on.
    busy: true
    effects: [refresh]
    bytes: [0x00]

  frame_rate:
    opcode: 0x30
    mnemonic: PLL
    doc: Sets up the frame clock.
    bytes: ["data[7:0]"]
    fields: { data: { doc: Not explained. } }

  data_interval:
    opcode: 0x50
    mnemonic: CDI
    doc: Sets the border and the interval between VCOM and data.
    bytes: ["data[7:0]"]
    fields: { data: { doc: Not explained. } }

  gate_timing:
    opcode: 0x60
    mnemonic: TCON
    doc: Sets the timing of the gate and source outputs.
    bytes: ["data[*]"]
    fields: { data: { count: 2, doc: Not explained. } }

  resolution:
    opcode: 0x61
    mnemonic: TRES
    doc: Sets how many sources and gates are active.
    bytes:
      - width[15:8]
      - width[7:0]
      - height[15:8]
      - height[7:0]
    fields:
      width: { unit: px, range: 1..800, doc: The number of sources. }
      height: { unit: px, range: 1..480, doc: The number of gates. }

  vendor_84:
    opcode: 0x84
    mnemonic: T_VDCS
    doc: An undocumented command of the set-up.
    bytes: ["data[7:0]"]
    fields: { data: { doc: Not explained. } }

  unlock:
    opcode: 0xAA
    mnemonic: CMDH
    doc: A fixed key, which drivers send before any other command.
    bytes:
      - 0x49
      - 0x55
      - 0x20
      - 0x08
      - 0x09
      - 0x18

  power_saving:
    opcode: 0xE3
    role: power
    mnemonic: PWS
    doc: Sets up power saving.
    bytes: ["data[7:0]"]
    fields: { data: { doc: Not explained. } }

sequences:
  # The pause is Waveshare's.
  wake:
    - reset
    - wait
    - delay: 30 ms
    - run: init

  write_inks: [write_pixels: { black: 0, white: 1, yellow: 2, red: 3, blue: 5, green: 6 }]

  # Waveshare's driver sets the second booster again once power is on.
  boost_for_refresh: [booster2: { as_bytes: 6F 1F 17 49 }]

  power_off:
    - power_off
    - wait

  sleep:
    - deep_sleep

  # The values for the 7.3-inch panel.
  init:
    - unlock
    - power_setting: 0x3F
    - run: set_panel
    - booster1: { as_bytes: 40 1F 1F 2C }
    - booster3: { as_bytes: 6F 1F 1F 22 }
    - run: boost
    - power_off_timing: { as_bytes: 00 54 00 44 }
    - gate_timing: { as_bytes: 02 00 }
    - frame_rate: 0x08
    - data_interval: 0x3F
    - resolution: { width: stride, height: height }
    - power_saving: 0x2F
    - vendor_84: 0x01
