# yaml-language-server: $schema=../schema.json
format: 1
controller: four-color
base: true
doc: What the chips of four-colour panels share, whoever made them.
family: packed-color
colors: [black-white-red-yellow]
busy: low
timeout: 2 s
refresh_timeout: 60 s

commands:
  panel_setting:
    opcode: 0x00
    role: scan
    mnemonic: PSR
    doc: Chooses the size and the scan directions. It can also stop the booster or reset the chip.
    bytes:
      - options[3:0] scan_up shift_right booster_on soft_reset
      - more_options[7:0]
    fields:
      scan_up: { alias: UD, doc: "Scans from gate 0 to the last, and not the other way." }
      shift_right: { alias: SHL, doc: "Sends a row's first pixel to source 0, and not to the last." }
      booster_on: { alias: SHD_N, doc: Lets the booster run. }
      soft_reset:
        alias: RST_N
        doc: Whether to reset the chip.
        values:
          now: { code: 0, doc: Resets the chip. }
          skip: { code: 1, doc: No reset. }
      options: { doc: Not explained. On the JD79661 the top two bits choose a size. }
      more_options: { doc: Not explained. }
    effects: [power_off if booster_on == false, power_off if soft_reset == now, reset if soft_reset == now]

  power_off:
    opcode: 0x02
    role: power
    mnemonic: POF
    doc: Turns high voltage off.
    busy: true
    effects: [power_off]
    bytes: [0x00]

  power_on:
    opcode: 0x04
    role: power
    mnemonic: PON
    doc: Turns high voltage on.
    busy: true
    effects: [power_on]

  deep_sleep:
    opcode: 0x07
    mnemonic: DSLP
    doc: Enters deep sleep. The data byte is a check code.
    effects: [sleep]
    bytes: [0xA5]

  write_pixels:
    opcode: 0x10
    mnemonic: DTM
    doc: Writes the picture. On the panels that drivers know, 0 is black, 1 white, 2 yellow and 3 red.
    codes: { black: 0, white: 1, yellow: 2, red: 3 }
    pixels: 2

  refresh:
    opcode: 0x12
    mnemonic: DRF
    doc: Drives the glass from RAM. High voltage must be on.
    busy: true
    effects: [refresh]
    bytes: ["data[7:0]"]
    fields: { data: { doc: "Not explained. Most drivers send 0, and some 1." } }

  frame_rate:
    opcode: 0x30
    mnemonic: PLL
    doc: Sets up the frame clock.
    bytes: ["data[7:0]"]
    fields: { data: { doc: Not explained. } }

  data_interval:
    opcode: 0x50
    mnemonic: CDI
    doc: Sets the border, the polarity of pixel data, and the interval between VCOM and data.
    bytes: ["border[2:0] polarity interval[3:0]"]
    fields:
      border: { alias: VBD, doc: "With `polarity` set, GxEPD2 sends 1 for a white border and 4 for a floating one." }
      polarity: { alias: DDX, doc: Drivers leave it set. }
      interval: { alias: CDI, doc: The interval as a code. 7 is 10 lines. }

  gate_timing:
    opcode: 0x60
    mnemonic: TCON
    doc: Keeps the edges of the gate and source outputs apart.
    bytes: ["data[*]"]
    fields: { data: { count: 2, doc: Not explained. } }

  resolution:
    opcode: 0x61
    mnemonic: TRES
    doc: Sets how many sources and gates are active.
    bytes:
      - x x x x x x width[9:8]
      - width[7:2] 0 0
      - x x x x x x height[9:8]
      - height[7:0]
    fields:
      width: { unit: px, doc: The number of sources., alias: HRES }
      height: { unit: px, doc: The number of gates., alias: VRES }

  partial_window:
    opcode: 0x83
    role: window
    doc: Sets the rectangle, ends included, that pixel writes fill.
    bytes:
      - x x x x x x x_start[9:8]
      - x_start[7:2] 0 0
      - x x x x x x x_end[9:8]
      - x_end[7:2] 1 1
      - x x x x x x y_start[9:8]
      - y_start[7:0]
      - x x x x x x y_end[9:8]
      - y_end[7:0]
      - x x x x x x x enabled
    fields:
      x_start: { unit: px, doc: The first column., alias: HRST }
      x_end: { unit: px, doc: The last column., alias: HRED }
      y_start: { unit: px, doc: The first row., alias: VRST }
      y_end: { unit: px, doc: The last row., alias: VRED }
      enabled: { doc: Turns partial mode on. GxEPD2 sets it to refresh only the window., alias: PMODE }
    mnemonic: PTL

  power_saving:
    opcode: 0xE3
    role: power
    mnemonic: PWS
    doc: Sets how long the power-saving circuit acts on VCOM and on the sources.
    bytes: ["data[7:0]"]
    fields: { data: { doc: Not explained. } }

  booster:
    opcode: 0x06
    role: power
    mnemonic: BTST
    doc: Shapes the booster's soft start. The values differ from board to board.
    bytes: ["data[*]"]
    fields: { data: { count: 4, doc: Not explained. } }

  vendor_e7:
    opcode: 0xE7
    doc: An undocumented command of the set-up.
    bytes: ["data[7:0]"]
    fields: { data: { doc: Not explained. } }

  vendor_e9:
    opcode: 0xE9
    doc: An undocumented command of the set-up.
    bytes: ["data[7:0]"]
    fields: { data: { doc: Not explained. } }

  sensor: { opcode: 0x41, doc: Sets up the sensor., bytes: ["data[7:0]"], fields: { data: { doc: Not explained. } } }
  origin: { opcode: 0x65, doc: Sets the first outputs., bytes: ["data[*]"], fields: { data: { count: 4, doc: Not explained. } } }

  vendor_a5:
    opcode: 0xA5
    doc: An undocumented command, which drivers send after forcing a temperature and then wait for.
    busy: true
    required: 0
    bytes: [0x00]

  cascade:
    opcode: 0xE0
    mnemonic: CCSET
    doc: Chooses, among other things, whether the temperature is forced. Drivers set bit 1 for their fast refresh.
    bytes: ["data[7:0]"]
    fields: { data: { doc: Not explained further. } }

  force_temperature:
    opcode: 0xE6
    role: temperature
    doc: Gives the value that stands in for the sensor's. Drivers pick a panel's fast waveform with it.
    bytes: ["data[7:0]"]
    fields: { data: { doc: The value that the panel's driver sends. } }

sequences:
  wake:
    - reset
    - wait
    - run: init

  # GxEPD2 finds that the set-up must be repeated after a refresh.
  full: [run: init, run: turn_on, run: draw]

  write_inks: [write_pixels: { black: 0, white: 1, yellow: 2, red: 3 }]
  boost_for_refresh: []

  power_off:
    - power_off
    - wait

  sleep:
    - deep_sleep

  # No driver resets these chips by command.
  reset_by_command: []

  # The rest are parts, which a panel may replace.
  turn_on: [power_on, wait]

  draw:
    - run: write_inks
    - refresh: 0x00
    - wait
    # Whatever `keep_power` says, as on the JD79661.
    - run: power_off

  scan:
    - panel_setting:
        options: 0
        scan_up: not mirror_y
        shift_right: not mirror_x
        booster_on: true
        soft_reset: skip
        more_options: 0x29

  border_and_size:
    - run: white_border
    - gate_timing: { as_bytes: 02 02 }
    - resolution: { width: stride, height: height }

  white_border: [data_interval: { border: 1, polarity: true, interval: 7 }]
