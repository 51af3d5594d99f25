# yaml-language-server: $schema=../schema.json
format: 1
controller: ssd16xx
base: true
doc: What Solomon Systech's chips with a black-white and a red RAM share.
family: solomon
colors: [black-white, black-white-red, black-white-yellow]
busy: high
busy_in_sleep: true
timeout: 1 s
refresh_timeout: 60 s
sleep_keeps_ram: true

types:
  positive_source:
    doc: A positive source level, in steps of 0.1 V up to 8.8 V and of 0.2 V from 9 V.
    unit: V
    scale: { 0x8E..0xCE: 2.4..8.8, 0x23..0x4B: 9..17 }
  vcom_level:
    doc: The DC level of the common electrode.
    unit: V
    scale: { 0x08..0x78 by 4: -0.2..-3.0 }
  celsius: { doc: A temperature in sixteenths of a degree., unit: "°C", signed: true }
  boost_strength:
    doc: The booster's drive, from 1 (weakest) to 8.
    scale: { 0..7: 1..8 }
  boost_off_time:
    doc: The least off time of the booster, in tenths of a unit that the datasheet leaves undefined.
    scale: { 4: 26, 5: 32, 6: 39, 7: 46, 8: 54, 9: 63, 10: 73, 11: 84, 12: 98, 13: 115, 14: 138, 15: 165 }
  boost_time:
    doc: The rough length of a soft-start phase.
    unit: ms
    scale: { 0..3: 10..40 }
  direction:
    doc: The way that the address counter moves.
    values: { decrement: 0, increment: 1 }
  ram_use:
    doc: How a refresh reads a RAM.
    values:
      normal: { code: 0, doc: As written. }
      zero: { code: 4, doc: As if every bit were 0. }
      inverted: { code: 8, doc: With every bit inverted. }
  source_drive:
    doc: The level on a source line.
    values:
      vss: { code: 0, doc: Ground. }
      vsh1: { code: 1, doc: The first positive level. }
      vsl: { code: 2, doc: The negative level. }
      vsh2: { code: 3, doc: The second positive level. }
  vcom_drive:
    doc: The level on the common electrode.
    values:
      dc: { code: 0, doc: The DC level alone. }
      vsh1: { code: 1, doc: The DC level plus VSH1. }
      vsl: { code: 2, doc: The DC level plus VSL. }
  source_phases:
    doc: A pixel's level in the four phases of a group.
    count: 12
    bytes:
      - a[1:0] b[1:0] c[1:0] d[1:0]
    fields:
      a: { type: source_drive, doc: The level in phase A. }
      b: { type: source_drive, doc: The level in phase B. }
      c: { type: source_drive, doc: The level in phase C. }
      d: { type: source_drive, doc: The level in phase D. }
  phase_length:
    doc: The length of a phase; 0 skips it.
    unit: frames
  repeats:
    doc: How many times a part of the waveform runs.
    scale: { 0..255: 1..256 }
  column: { doc: The first pixel of a byte of RAM., unit: px }
  row:
    doc: A row of RAM.
    unit: px
    range: 0..295
  fill_height:
    doc: The height of a pattern's cells.
    unit: px
    scale: { 0: 8, 1: 16, 2: 32, 3: 64, 4: 128, 5: 256, 6: 296 }
  fill_width: { doc: The width of a pattern's cells., unit: px }

commands:
  driver_output:
    opcode: 0x01
    role: scan
    doc: Sets how many gates are scanned, and in what order.
    bytes:
      - gates[7:0]
      - 0 0 0 0 0 0 0 gates[8]
      - 0 0 0 0 0 swap_pairs split_scan reverse_scan
    fields:
      gates: { alias: MUX, doc: The number of rows., unit: px, scale: { 15..295: 16..296 }, por: 0x127 }
      swap_pairs: { alias: GD, doc: "Scans G1, G0, G3, G2 and so on, in place of G0, G1, G2, G3.", por: 0 }
      split_scan: { alias: SM, doc: "Scans all the even gates, then all the odd ones.", por: 0 }
      reverse_scan: { alias: TB, doc: "Scans from the last gate to the first, which flips the picture.", por: 0 }

  gate_voltage:
    opcode: 0x03
    doc: Sets the gates' on level; the off level is its negative. Loading a waveform from OTP replaces it.
    from_otp: true
    bytes: ["0 0 0 vgh[4:0]"]
    fields: { vgh: { doc: The on level., unit: V, scale: { 0x03..0x17: 10..20, 0x00: 20 }, por: 0x00 } }

  source_voltage:
    opcode: 0x04
    doc: Sets the three levels that drive the pixels. Loading a waveform from OTP replaces them.
    from_otp: true
    bytes:
      - vsh1[7:0]
      - vsh2[7:0]
      - vsl[7:0]
    fields:
      vsh1: { doc: The first positive level., por: 0x41 }
      vsh2: { doc: The second positive level., por: 0xA8 }
      vsl: { doc: The negative level., unit: V, scale: { 0x0A..0x3A by 2: -5..-17 }, por: 0x32 }

  program_init_code:
    opcode: 0x08
    doc: Burns the initial code setting into OTP. The clock must be on.
    busy: true
    otp: true

  init_code:
    opcode: 0x09
    doc: Writes the initial code setting, whose meaning the datasheet leaves to an application note.
    bytes:
      - code[*]
    fields:
      code: { doc: Reserved bytes., count: 4 }

  read_init_code:
    opcode: 0x0A
    doc: Reads the initial code setting.
    reply: ["code[*]"]
    fields: { code: { doc: Reserved bytes., count: 4 } }

  soft_start:
    opcode: 0x0C
    doc: Shapes the three phases in which the booster starts, which limits the inrush current.
    bytes:
      - 1 strength1[2:0] off_time1[3:0]
      - 1 strength2[2:0] off_time2[3:0]
      - 1 strength3[2:0] off_time3[3:0]
      - 0 0 time3[1:0] time2[1:0] time1[1:0]
    fields:
      strength1: { type: boost_strength, doc: The drive in phase 1., por: 0x0 }
      off_time1: { type: boost_off_time, doc: The least off time in phase 1., por: 0xB }
      strength2: { type: boost_strength, doc: The drive in phase 2., por: 0x1 }
      off_time2: { type: boost_off_time, doc: The least off time in phase 2., por: 0xC }
      strength3: { type: boost_strength, doc: The drive in phase 3., por: 0x1 }
      off_time3: { type: boost_off_time, doc: The least off time in phase 3., por: 0x6 }
      time3: { type: boost_time, doc: The length of phase 3., por: 0x0 }
      time2: { type: boost_time, doc: The length of phase 2., por: 0x3 }
      time1: { type: boost_time, doc: The length of phase 1., por: 0x3 }

  deep_sleep:
    opcode: 0x10
    doc: Enters deep sleep, which only a hardware reset ends. BUSY stays high throughout, so do not wait for it.
    bytes: ["0 0 0 0 0 0 mode[1:0]"]
    fields:
      mode:
        doc: The depth of sleep.
        por: normal
        values:
          normal: { code: 0, doc: Stays awake. }
          keep_ram: { code: 1 }
          lose_ram: { code: 3 }
    effects: [sleep if mode != normal, lose_ram if mode == lose_ram]

  data_entry:
    opcode: 0x11
    role: addressing
    doc: Sets how the address counter moves through the window as pixels are written.
    bytes: [0 0 0 0 0 y_first y_direction x_direction]
    fields:
      y_first: { alias: AM, doc: Moves along Y after each byte and along X at the window's edge., por: 0 }
      y_direction: { type: direction, alias: ID1, doc: The direction along Y., por: increment }
      x_direction: { type: direction, alias: ID0, doc: "The direction along X, within a byte too.", por: increment }

  software_reset:
    opcode: 0x12
    doc: Returns every register but the sleep mode to its power-on value. RAM is kept.
    busy: true
    effects: [reset]

  detect_high_voltage:
    opcode: 0x14
    doc: Tests whether the driving voltages are up; 0x2F gives the result. The clock and the analog block must be on.
    busy: true
    bytes: ["0 interval[2:0] 0 tries[2:0]"]
    fields:
      interval: { doc: The pause before each try., unit: ms, scale: { 0..7: 10..80 }, por: 0x0 }
      tries: { doc: The most tries to make; 0 tests once., por: 0 }

  detect_supply:
    opcode: 0x15
    doc: Tests whether VCI is below a threshold; 0x2F gives the result. The clock and the analog block must be on.
    busy: true
    bytes: ["0 0 0 0 0 threshold[2:0]"]
    fields:
      threshold: { doc: The level below which the supply is low., unit: V, scale: { 3..7: 2.2..2.6 }, por: 0x4 }

  temperature_sensor:
    opcode: 0x18
    role: temperature
    doc: Chooses the sensor that the `load_temperature` step of an update reads.
    bytes: ["sensor[7:0]"]
    fields:
      sensor:
        doc: The sensor.
        por: external
        values:
          external: { code: 0x48, doc: An I2C sensor on the TSCL and TSDA pins. }
          internal: { code: 0x80, doc: "The chip's own, good to 2 °C from -25 °C to 50 °C." }

  write_temperature:
    opcode: 0x1A
    role: temperature
    doc: >-
      Sets the temperature by which a waveform is picked from OTP. The `load_temperature` step of an update overwrites
      it. If no waveform covers it, the panel is not refreshed.
    bytes:
      - temperature[11:4]
      - temperature[3:0] 0 0 0 0
    fields: { temperature: { type: celsius, doc: The panel's temperature., por: 0x7FF } }

  read_temperature:
    opcode: 0x1B
    doc: Reads the temperature that was last measured or written.
    reply:
      - temperature[11:4]
      - temperature[3:0] x x x x
    fields:
      temperature: { type: celsius, doc: The panel's temperature., por: 0x7FF }

  sensor_command:
    opcode: 0x1C
    doc: Writes to the external temperature sensor over I2C. The clock must be on.
    busy: true
    bytes:
      - message[1:0] pointer[5:0]
      - first[7:0]
      - second[7:0]
    fields:
      message:
        doc: What follows the sensor's address.
        por: pointer
        values:
          pointer: { code: 0, doc: The pointer. }
          one_parameter: { code: 1, doc: The pointer and the first parameter. }
          two_parameters: { code: 2, doc: The pointer and both parameters. }
          address_only: { code: 3, doc: Nothing. }
      pointer: { doc: The sensor's register., por: 0 }
      first: { doc: The first parameter., por: 0 }
      second: { doc: The second parameter., por: 0 }

  activate:
    opcode: 0x20
    doc: Runs the steps chosen by 0x22. A command sent before BUSY falls can spoil the picture.
    busy: true
    effects:
      - power_on if update_control.steps has analog_on
      - load_waveform if update_control.steps has load_lut
      - refresh if update_control.steps has display
      - power_off if update_control.steps has analog_off

  ram_options: { opcode: 0x21 }

  update_control:
    opcode: 0x22
    doc: Chooses the steps that 0x20 runs.
    bytes: ["steps[7:0]"]
    fields:
      steps:
        doc: The steps, which run from the highest bit down.
        por: 0xFF
        flags:
          clock_on: { code: 0x80, doc: Starts the oscillator. }
          analog_on: { code: 0x40, doc: Starts the booster and the regulators. }
          load_temperature: { code: 0x20, doc: Reads the sensor into the temperature register. }
          load_lut: { code: 0x10, doc: "Loads the waveform, with its voltages, from OTP." }
          mode2: { code: 0x08, differential: true, doc: "Uses display mode 2, in which the red RAM holds the previous picture." }
          display: { code: 0x04, doc: Drives the glass. }
          analog_off: { code: 0x02, doc: Stops the booster and the regulators. }
          clock_off: { code: 0x01, doc: Stops the oscillator. }
        combinations:
          power_on: { code: 0xC0, doc: Starts the clock and high voltage. }
          power_off: { code: 0x03, doc: Stops high voltage and the clock. }
          load_mode1: { code: 0x91, doc: Loads the mode 1 waveform for the temperature in the register. }
          load_mode2: { code: 0x99, doc: Loads the mode 2 waveform for the temperature in the register. }
          sense_load_mode1: { code: 0xB1, doc: Measures the temperature and loads its mode 1 waveform. }
          sense_load_mode2: { code: 0xB9, doc: Measures the temperature and loads its mode 2 waveform. }
          display_mode1: { code: 0xC7, doc: "Refreshes in mode 1 with the waveform already loaded, then powers off." }
          display_mode2: { code: 0xCF, doc: "Refreshes in mode 2 with the waveform already loaded, then powers off." }
          load_display_mode1: { code: 0xD7, doc: "As `update_mode1`, for the temperature in the register." }
          load_display_mode2: { code: 0xDF, doc: "As `update_mode2`, for the temperature in the register." }
          update_mode1: { code: 0xF7, doc: "Measures, loads the waveform, refreshes in mode 1 and powers off." }
          update_mode2: { code: 0xFF, doc: "Measures, loads the waveform, refreshes in mode 2 and powers off." }

  write_bw:
    opcode: 0x24
    doc: Writes pixels to the black-white RAM from the address counter on. 1 is white, and bit 7 comes first.
    pixels: 1

  write_red:
    opcode: 0x26
    doc: >-
      Writes pixels to the red RAM from the address counter on. On a three-colour panel 1 is the third colour, whatever
      the other RAM holds. In display mode 2 this RAM holds the previous picture.
    pixels: 1

  read_ram:
    opcode: 0x27
    doc: Reads the RAM chosen by 0x41 from the address counter on, after one dummy byte.
    reply: [x x x x x x x x]
    stream: true

  sense_vcom:
    opcode: 0x28
    doc: >-
      Lets the common electrode settle for the time set by 0x29, then measures it into the VCOM register. The clock and
      the analog block must be on.
    busy: true

  vcom_sense_time:
    opcode: 0x29
    doc: Sets how long 0x28 waits before it measures.
    bytes: ["0 1 0 0 time[3:0]"]
    fields: { time: { doc: The settling time., unit: s, scale: { 0..15: 1..16 }, por: 0x9 } }

  program_vcom:
    opcode: 0x2A
    doc: Burns the VCOM register into OTP. The clock must be on.
    busy: true
    otp: true

  vcom:
    opcode: 0x2C
    doc: Sets the DC level of the common electrode. Loading a waveform from OTP replaces it.
    from_otp: true
    bytes: ["level[7:0]"]
    fields: { level: { type: vcom_level, doc: The level., por: 0x00 } }

  read_display_options:
    opcode: 0x2D
    doc: Reads the options of 0x37 and the VCOM register.
    reply:
      - spare_vcom x x x x x x x
      - vcom[7:0]
      - mode2_low[7:0]
      - mode2_low[15:8]
      - mode2_high[7:0]
      - mode2_high[15:8]
      - x ping_pong x x mode2_high[19:16]
      - version[*]
    fields:
      spare_vcom: { doc: Whether the spare VCOM value in OTP is in use. }
      vcom: { type: vcom_level, doc: The VCOM register. }
      mode2_low: { doc: Bit n is set if OTP waveform n is for display mode 2. }
      mode2_high: { doc: Bit n is set if OTP waveform 16 + n is for display mode 2. }
      ping_pong: { doc: Whether the RAMs change roles after a mode 2 refresh. }
      version: { doc: The module's ID and waveform version., count: 4 }

  read_user_id:
    opcode: 0x2E
    doc: Reads the user ID from OTP.
    reply:
      - id[*]
    fields:
      id: { doc: The ID., count: 10 }

  read_status:
    opcode: 0x2F
    doc: Reads the results of the voltage tests, the busy flag and the chip's ID.
    reply: ["x x high_voltage_low supply_low x busy chip_id[1:0]"]
    fields:
      high_voltage_low: { doc: The driving voltages were not ready. Valid only after 0x14., por: 0 }
      supply_low: { doc: VCI was below the threshold. Valid only after 0x15., por: 0 }
      busy: { doc: The chip is busy., por: 0 }
      chip_id: { doc: The chip's ID., por: 1 }

  program_waveforms:
    opcode: 0x30
    doc: Burns the waveform settings into OTP from RAM, where they must first be written. The clock must be on.
    busy: true
    otp: true

  load_waveforms:
    opcode: 0x31
    doc: Loads the waveform settings from OTP. The clock must be on.
    busy: true
    effects: [load_waveform]

  lut: { opcode: 0x32, role: waveform, from_otp: true }

  calculate_crc:
    opcode: 0x34
    doc: Calculates a CRC, which 0x35 reads. The datasheet leaves what it covers to an application note.
    busy: true

  read_crc:
    opcode: 0x35
    doc: Reads the result of 0x34.
    reply:
      - crc[15:8]
      - crc[7:0]
    fields:
      crc: { doc: The CRC. }

  program_options:
    opcode: 0x36
    doc: Burns the display options (0x37) and the user ID (0x38) into OTP. The clock must be on.
    busy: true
    otp: true

  display_options:
    opcode: 0x37
    doc: Assigns the OTP waveforms to display modes, and sets RAM ping-pong. A panel's maker may preset these in OTP.
    fields:
      mode2_low: { doc: Bit n assigns OTP waveform n to display mode 2. }
      mode2_high: { doc: Bit n assigns OTP waveform 16 + n to display mode 2. }
      ping_pong: { doc: Makes the RAMs change roles after a mode 2 refresh., por: 0 }
      version: { doc: The module's ID and waveform version., count: 4 }

  user_id:
    opcode: 0x38
    doc: Sets the user ID, which 0x36 can burn into OTP.
    bytes:
      - id[*]
    fields:
      id: { doc: The ID., count: 10 }

  otp_mode:
    opcode: 0x39
    doc: Chooses where the voltage for burning OTP comes from. Use it only within the chip maker's own sequence.
    bytes:
      - 0 0 0 0 0 0 supply[1:0]
    fields:
      supply:
        doc: The source of the voltage.
        por: normal
        values:
          normal: { code: 0, doc: The chip makes none. }
          internal: { code: 3, doc: The chip makes it. }

  border:
    opcode: 0x3C
    doc: Sets how the border around the pixels is driven.
    fields:
      drive:
        doc: What drives the border.
        por: floating
        values:
          lut: { code: 0, doc: The waveform table that `lut` names. }
          fixed: { code: 1, doc: The level that `level` names. }
          vcom: { code: 2, doc: "The common electrode's level, which leaves the border as it is." }
          floating: { code: 3, doc: Nothing. }
      level: { type: source_drive, doc: The fixed level., por: vss }
      lut: { doc: "The table to follow. In display mode 1, 0 is black, 1 white and 2 the third colour.", por: 0 }

  select_ram:
    opcode: 0x41
    doc: Chooses the RAM that 0x27 reads.
    bytes:
      - 0 0 0 0 0 0 0 ram
    fields:
      ram:
        doc: The RAM.
        por: bw
        values:
          bw: { code: 0, doc: The one that 0x24 writes. }
          red: { code: 1, doc: The one that 0x26 writes. }

  x_window:
    opcode: 0x44
    role: addressing
    doc: Sets the columns that the address counter runs through, in whole bytes. It does not limit a refresh.
    bytes:
      - 0 0 x_start[5:0]
      - 0 0 x_end[5:0]
    fields:
      x_start: { type: column, alias: XSA, doc: The first pixel of the byte where a row starts., por: 0x00 }
      x_end: { alias: XEA, doc: The last pixel of the byte where a row ends., unit: px }

  y_window:
    opcode: 0x45
    role: addressing
    doc: Sets the rows that the address counter runs through. It does not limit a refresh.
    bytes:
      - y_start[7:0]
      - 0 0 0 0 0 0 0 y_start[8]
      - y_end[7:0]
      - 0 0 0 0 0 0 0 y_end[8]
    fields:
      y_start: { type: row, alias: YSA, doc: The first row; the higher one if Y counts down., por: 0x000 }
      y_end: { type: row, alias: YEA, doc: The last row., por: 0x127 }

  fill_red:
    opcode: 0x46
    doc: Fills the red RAM with a chequered pattern. The largest cell fills it with one value.
    busy: true
    effects: [lose_ram]
    bytes:
      - first height[2:0] 0 width[2:0]
    fields:
      first: { doc: The bit in the first cell., por: 0 }
      height: { type: fill_height, doc: The height of a cell., por: 0x0 }
      width: { type: fill_width, doc: The width of a cell., por: 0x0 }

  fill_bw:
    opcode: 0x47
    doc: Fills the black-white RAM with a chequered pattern. The largest cell fills it with one value.
    busy: true
    effects: [lose_ram]
    bytes:
      - first height[2:0] 0 width[2:0]
    fields:
      first: { doc: The bit in the first cell., por: 0 }
      height: { type: fill_height, doc: The height of a cell., por: 0x0 }
      width: { type: fill_width, doc: The width of a cell., por: 0x0 }

  x_counter:
    opcode: 0x4E
    role: counter
    doc: Moves the address counter, which both RAMs share, to a column inside the window.
    bytes:
      - 0 0 x_address[5:0]
    fields:
      x_address: { type: column, doc: The first pixel of the next byte., por: 0x00 }

  y_counter:
    opcode: 0x4F
    role: counter
    doc: Moves the address counter, which both RAMs share, to a row inside the window.
    bytes:
      - y_address[7:0]
      - 0 0 0 0 0 0 0 y_address[8]
    fields:
      y_address: { type: row, doc: The row of the next byte., por: 0x000 }

  nop:
    opcode: 0x7F
    doc: Does nothing, but ends a RAM write or read.

waveform_layout:
  frames: [timing.a, timing.b, timing.c, timing.d]
  repeat: timing.repeat
  tables:
    lut0: { command: lut, levels: lut0, drives: black-to-black }
    lut1: { command: lut, levels: lut1, drives: black-to-white }
    lut2: { command: lut, levels: lut2, drives: white-to-black }
    lut3: { command: lut, levels: lut3, drives: white-to-white }
    vcom: { command: lut, levels: vcom, drives: vcom }
  volts: { vss: 0, dc: 0, vsh1: source_voltage.vsh1, vsh2: source_voltage.vsh2, vsl: source_voltage.vsl }
  border:
    - { if: border.drive == lut, by: border.lut, follows: [lut0, lut1, lut2, lut3] }
    - { if: border.drive == fixed, by: border.level }

sequences:
  wake:
    - reset
    - wait
    - run: restart

  # RAM outlives this, so it also undoes whatever the firmware's waveform commands changed.
  restart:
    - software_reset
    - delay: 10 ms # As in the operation flow of each datasheet, and in GxEPD2.
    - wait
    - run: init

  init:
    - driver_output: { gates: height }
    - run: set_direction
    - run: set_border
    - run: choose_sources
    - run: choose_sensor

  choose_sensor: [temperature_sensor: internal]
  choose_sources: []

  set_direction:
    - data_entry:
        x_direction: { if: mirror_x, then: decrement }
        y_direction: { if: mirror_y, then: decrement }

  window:
    - x_window:
        x_start: { if: mirror_x, then: width - 8 - x_start, else: x_start }
        x_end: { if: mirror_x, then: width + 6 - x_end, else: x_end }
    - run: window_rows
    - run: window_start

  window_rows:
    - y_window:
        y_start: { if: mirror_y, then: height - 1 - y_start, else: y_start }
        y_end: { if: mirror_y, then: height - 1 - y_end, else: y_end }

  window_start:
    - x_counter: { if: mirror_x, then: width - 8 - x_start, else: x_start }
    - y_counter: { if: mirror_y, then: height - 1 - y_start, else: y_start }

  before_band: [run: window] # As GxEPD2 does before each RAM of each page.

  # The counter wraps to the window's start after the last byte, so the second RAM needs nothing.
  before_second_ram: []

  # For a chip whose mode 1 would take the previous picture in the red RAM for a third colour.
  ignore_red: []

  use_red: []

  write_picture:
    - run: window
    - write_bw: { white: 1, black: 0, red: 1, yellow: 1 }
    - if: accent
      then: [run: before_second_ram, write_red: { white: 0, black: 0, red: 1, yellow: 1 }]
      else:
        - if: offers_partial
          then: [run: before_second_ram, write_red: { white: 1, black: 0 }]

  # Mode 2 compares two black-white pictures. A third colour is the same in both, and so is left alone.
  write_mode2_new: [write_bw: { white: 1, black: 0, red: 1, yellow: 1 }]

  write_mode2_old: [write_red: { white: 1, black: 0, red: 1, yellow: 1 }]

  # OTP decides whether a mode 2 refresh swaps the RAMs. Writing both is right either way.
  restore: [run: window, run: write_mode2_old, run: before_second_ram, run: write_mode2_new]

  run_steps:
    - activate
    - wait

  # Loading a waveform replaces its voltages. Where settings override them, each mode loads it in a pass of its own, so
  # that they are sent again before the refresh. That pass stops the clock, which high voltage kept on would need.
  before_load:
    - { if: overrides_otp, then: [{ if: keep_power, then: [run: power_off] }] }

  after_load:
    - { if: overrides_otp, then: [update_control: display_mode1, run: run_steps] }

  full:
    - run: write_picture
    - run: ignore_red
    - run: before_load
    - if: supplied_temperature
      then:
        - write_temperature: temperature
        - update_control: { if: overrides_otp, then: load_mode1, else: load_display_mode1 }
      else:
        - update_control: { if: overrides_otp, then: sense_load_mode1, else: update_mode1 }
    - run: run_steps
    - run: after_load

  fast:
    - run: write_picture
    - run: ignore_red
    - run: before_load
    - run: pick_fast
    - update_control: { if: overrides_otp, then: load_mode1, else: load_display_mode1 }
    - run: run_steps
    - run: after_load

  partial:
    - run: window
    - run: write_mode2_new
    - run: use_red
    # The table of the third colour drives towards black in mode 2.
    - { if: accent, then: [{ if: accent_border, then: [border: { drive: vcom }] }] }
    - if: overrides_otp
      then:
        - if: supplied_temperature
          then:
            - write_temperature: temperature
            - update_control: { if: keep_power, then: [clock_on, load_lut, mode2], else: load_mode2 }
          else:
            - update_control:
                { if: keep_power, then: [clock_on, load_temperature, load_lut, mode2], else: sense_load_mode2 }
        - run: run_steps
        - update_control: { if: keep_power, then: [clock_on, analog_on, mode2, display], else: display_mode2 }
      else:
        - if: supplied_temperature
          then:
            - write_temperature: temperature
            - update_control:
                { if: keep_power, then: [clock_on, analog_on, load_lut, mode2, display], else: load_display_mode2 }
          else:
            - update_control:
                if: keep_power
                then: [clock_on, analog_on, load_temperature, load_lut, mode2, display]
                else: update_mode2
    - run: run_steps
    - { if: accent, then: [{ if: accent_border, then: [run: set_border] }] }
    - run: restore

  # These send a waveform and refresh with it. Chips differ in the mode that suits each kind of picture.
  show_uploaded:
    - waveform
    - update_control: display_mode1
    - run: run_steps

  show_uploaded_mode2:
    - waveform
    - update_control: display_mode2
    - run: run_steps

  show_uploaded_change:
    - waveform
    - update_control: { if: keep_power, then: [clock_on, analog_on, mode2, display], else: display_mode2 }
    - run: run_steps

  show_uploaded_gray: [run: show_uploaded]

  custom_full:
    - run: restore
    - run: ignore_red
    - run: show_uploaded
    - run: restart

  custom_partial:
    - run: window
    - write_bw: { white: 1, black: 0 }
    - run: use_red
    - run: show_uploaded_mode2
    - run: restart
    - run: restore

  # For a panel's own waveforms. These need no restart if each sets all that the panel's others do.
  table_full:
    - run: write_picture
    - run: ignore_red
    - run: show_uploaded

  table_partial:
    - run: window
    - write_bw: { white: 1, black: 0 }
    - run: use_red
    - run: show_uploaded_change
    - run: restore

  # Tables 0 to 3 drive white, light, dark and black, as in the vendors' gray waveforms.
  write_gray:
    - run: window
    - write_bw: { white: 0, light: 1, dark: 0, black: 1 }
    - run: before_second_ram
    - write_red: { white: 0, light: 0, dark: 1, black: 1 }

  set_gray_border: [border: { drive: lut, lut: { if: black_border, then: 3, else: 0 } }]

  custom_gray:
    - run: write_gray
    - run: use_red
    - run: set_gray_border
    - run: show_uploaded_gray
    - run: restart

  power_off:
    - update_control: [clock_on, analog_off, clock_off]
    - run: run_steps

  sleep:
    - deep_sleep: keep_ram

  # The measurement stops the clock, which high voltage kept on by a partial update still needs.
  read_temperature:
    - run: power_off
    - update_control: sense_load_mode1
    - run: run_steps
    - read: read_temperature.temperature

  read_vcom:
    - update_control: power_on
    - run: run_steps
    - vcom_sense_time: 10 s
    - sense_vcom
    - wait: 15 s
    - run: power_off
    - read: read_display_options.vcom
    - run: restart

  read_supply_low:
    - update_control: power_on
    - run: run_steps
    - detect_supply
    - wait
    - run: power_off
    - read: read_status.supply_low
