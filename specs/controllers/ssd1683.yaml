# yaml-language-server: $schema=../schema.json
format: 1
controller: ssd1683
doc: >-
  Solomon Systech's controller for panels of up to 400x300 pixels in two or three colours. Its datasheet calls display
  mode 1 the three-colour mode and display mode 2 the black-white mode. The sequences drive one chip, not a cascade.
family: solomon
ram: 400x300
colors: [black-white, black-white-red, black-white-yellow]
busy: high
busy_in_sleep: true
busy_times: { reset: 10 ms, command: 268 ms } # GxEPD2's pause after 0x12, and the longest power-off that it records.
timeout: 1 s
refresh_timeout: 60 s
sleep_keeps_ram: true
sources:
  chip: Solomon Systech SSD1683 datasheet, revision 1.0
  gxepd2: GxEPD2 1.6.9

types:
  vcom_level:
    doc: The DC level of the common electrode.
    unit: V
    scale: { 0x08..0x78 by 4: -0.2..-3.0 }
  celsius:
    doc: A temperature in whole degrees.
    unit: °C
    signed: true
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
  phase_length:
    doc: The length of a phase; 0 skips it.
    unit: frames
  column:
    doc: The first pixel of a byte of RAM.
    unit: px
    scale: { 0..49: 0..392 }
  row:
    doc: A row of RAM.
    unit: px
    range: 0..299
  fill_height:
    doc: The height of a pattern's cells.
    unit: px
    scale: { 0: 8, 1: 16, 2: 32, 3: 64, 4: 128, 5: 256, 6: 300 }
  fill_width:
    doc: The width of a pattern's cells.
    unit: px
    scale: { 0: 8, 1: 16, 2: 32, 3: 64, 4: 128, 5: 256, 6: 400 }

commands:
  driver_output:
    opcode: 0x01
    doc: Sets how many gates are scanned, and in what order.
    source: { chip: sections 7 and 8.1 }
    bytes:
      - gates[7:0]
      - 0 0 0 0 0 0 0 gates[8]
      - 0 0 0 0 0 swap_pairs split_scan reverse_scan
    fields:
      gates: { alias: MUX, doc: The number of rows., unit: px, scale: { 15..299: 16..300 }, por: 0x12B }
      swap_pairs: { alias: GD, doc: "Scans G1, G0, G3, G2 and so on, in place of G0, G1, G2, G3.", por: 0 }
      split_scan: { alias: SM, doc: "Scans all the even gates, then all the odd ones.", por: 0 }
      reverse_scan: { alias: TB, doc: "Scans from the last gate to the first, which flips the picture.", por: 0 }

  gate_voltage:
    opcode: 0x03
    doc: Sets the gates' on level; the off level is its negative. Loading a waveform from OTP replaces it.
    source: { chip: section 7 }
    errata:
      - The datasheet's table lists codes 0x07 and 0x08 twice.
    bytes:
      - 0 0 0 vgh[4:0]
    fields:
      vgh: { doc: The on level., unit: V, scale: { 0x03..0x17: 10..20, 0x00: 20 }, por: 0x00 }

  source_voltage:
    opcode: 0x04
    doc: Sets the three levels that drive the pixels. Loading a waveform from OTP replaces them.
    source: { chip: section 7 }
    bytes:
      - vsh1[7:0]
      - vsh2[7:0]
      - vsl[7:0]
    fields:
      vsh1: { doc: The first positive level., unit: V, scale: { 0x21..0x4B: 8.6..17 }, por: 0x41 }
      vsh2:
        doc: The second positive level, in steps of 0.1 V up to 8.6 V and of 0.2 V from there.
        unit: V
        scale: { 0x8E..0xCC: 2.4..8.6, 0x21..0x4B: 8.6..17 }
        por: 0xA8
      vsl: { doc: The negative level., unit: V, scale: { 0x0A..0x3A by 2: -5..-17 }, por: 0x32 }
    rules: [vsh1 >= vsh2]

  program_init_code:
    opcode: 0x08
    doc: Burns the initial code setting into OTP. The clock must be on.
    source: { chip: section 7 }
    busy: true
    otp: true

  init_code:
    opcode: 0x09
    doc: Writes the initial code setting, whose meaning the datasheet leaves to an application note.
    source: { chip: section 7 }
    bytes:
      - code[*]
    fields:
      code: { doc: Reserved bytes., count: 4 }

  read_init_code:
    opcode: 0x0A
    doc: Reads the initial code setting.
    source: { chip: section 7 }
    errata:
      - The datasheet draws no reply. The four bytes here are those that 0x09 writes.
    reply:
      - code[*]
    fields:
      code: { doc: Reserved bytes., count: 4 }

  soft_start:
    opcode: 0x0C
    doc: Shapes the three phases in which the booster starts, which limits the inrush current.
    source: { chip: section 7 }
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
    source: { chip: section 7 and the DC characteristics }
    bytes:
      - 0 0 0 0 0 0 mode[1:0]
    fields:
      mode:
        doc: The depth of sleep.
        por: normal
        values:
          normal: { code: 0, doc: Stays awake. }
          keep_ram: { code: 1, doc: "Mode 1: about 3 µA, and RAM is kept." }
          lose_ram: { code: 3, doc: "Mode 2: about 1 µA, and RAM is lost." }
    effects: [sleep if mode != normal]

  data_entry:
    opcode: 0x11
    doc: Sets how the address counter moves through the window as pixels are written.
    source: { chip: section 7, gxepd2: GxEPD2_579_GDEY0579T93 }
    errata:
      - The datasheet is silent on the order within a byte. GxEPD2 relies on an SSD1683 reversing it as X counts down.
    bytes:
      - 0 0 0 0 0 y_first y_direction x_direction
    fields:
      y_first: { alias: AM, doc: Moves along Y after each byte and along X at the window's edge., por: 0 }
      y_direction: { type: direction, alias: ID1, doc: The direction along Y., por: increment }
      x_direction: { type: direction, alias: ID0, doc: "The direction along X, within a byte too.", por: increment }

  software_reset:
    opcode: 0x12
    doc: Returns every register but the sleep mode to its power-on value. RAM is kept.
    source: { chip: section 7 }
    busy: true
    effects: [reset]

  detect_high_voltage:
    opcode: 0x14
    doc: Tests whether the driving voltages are up; 0x2F gives the result. The clock and the analog block must be on.
    source: { chip: sections 6.14 and 7 }
    busy: true
    bytes:
      - 0 interval[2:0] 0 tries[2:0]
    fields:
      interval: { doc: The pause before each try., unit: ms, scale: { 0..7: 10..80 }, por: 0x0 }
      tries: { doc: The most tries to make; 0 tests once., por: 0 }

  detect_supply:
    opcode: 0x15
    doc: Tests whether VCI is below a threshold; 0x2F gives the result. The clock and the analog block must be on.
    source: { chip: sections 6.13 and 7 }
    busy: true
    bytes:
      - 0 0 0 0 0 threshold[2:0]
    fields:
      threshold: { doc: The level below which the supply is low., unit: V, scale: { 4..7: 2.3..2.6 }, por: 0x4 }

  program_password:
    opcode: 0x16
    doc: Burns the waveform password into OTP. The clock must be on.
    source: { chip: section 7 }
    errata:
      - The datasheet takes the password from a command 0x4C that it does not list, and does not explain the data byte.
    busy: true
    otp: true
    bytes:
      - data[7:0]
    fields:
      data: { doc: Undocumented. }

  program_auto:
    opcode: 0x17
    doc: Powers on, burns one area of OTP and powers off. It needs the internal programming voltage of 0x39.
    source: { chip: section 7 }
    busy: true
    otp: true
    bytes:
      - area[7:0]
    fields:
      area:
        doc: The area to burn.
        values:
          init_code: { code: 0x08, doc: The initial code setting. }
          password: { code: 0x16, doc: The waveform password. }
          vcom: { code: 0x2A, doc: The VCOM register. }
          waveforms: { code: 0x30, doc: The waveform settings. }
          user_id: { code: 0x36, doc: The user ID. }

  temperature_sensor:
    opcode: 0x18
    doc: Chooses the sensor that the `load_temperature` step of an update reads.
    source: { chip: sections 6.8 and 7 }
    bytes:
      - sensor[7:0]
    fields:
      sensor:
        doc: The sensor.
        por: external
        values:
          external: { code: 0x48, doc: An I2C sensor on the TSCL and TSDA pins. }
          internal: { code: 0x80, doc: "The chip's own, good to 2 °C from -25 °C to 50 °C." }

  write_temperature:
    opcode: 0x1A
    doc: >-
      Sets the temperature by which a waveform is picked from OTP. The `load_temperature` step of an update overwrites
      it. If no waveform covers it, the panel is not refreshed.
    source: { chip: "sections 6.8, 6.9 and 7", gxepd2: GxEPD2_420c_GDEY042Z98 }
    errata:
      - The table of examples gives 0x7F as "12B". It is 127 °C.
      - The datasheet draws one byte. GxEPD2 adds a zero for the GDEY042Z98.
    required: 1
    bytes:
      - temperature[7:0]
      - 0x00
    fields:
      temperature: { type: celsius, doc: The panel's temperature., por: 0x7F }

  read_temperature:
    opcode: 0x1B
    doc: Reads the temperature that was last measured or written.
    source: { chip: section 7 }
    reply:
      - temperature[7:0]
    fields:
      temperature: { type: celsius, doc: The panel's temperature., por: 0x7F }

  sensor_command:
    opcode: 0x1C
    doc: Writes to the external temperature sensor over I2C. The clock must be on.
    source: { chip: section 7 }
    errata:
      - The datasheet calls the last byte of the longest message a second pointer. It is the second parameter.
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
    source: { chip: section 7 }
    busy: true
    effects:
      - power_on if update_control.steps has analog_on
      - refresh if update_control.steps has display
      - power_off if update_control.steps has analog_off

  ram_options:
    opcode: 0x21
    doc: Sets how a refresh reads each RAM, and whether a second chip is cascaded.
    source: { chip: section 7 }
    bytes:
      - red[3:0] bw[3:0]
      - 0 0 0 cascade 0 0 0 0
    fields:
      red: { type: ram_use, doc: The red RAM., por: normal }
      bw: { type: ram_use, doc: The black-white RAM., por: normal }
      cascade: { alias: CKOUTEN, doc: Shares the clock with a second chip on the CL pin., por: 0 }

  update_control:
    opcode: 0x22
    doc: Chooses the steps that 0x20 runs.
    source: { chip: section 7, gxepd2: GxEPD2_420_GDEY042T81 }
    errata:
      - >-
        The datasheet lists twelve values and names no bits. The flags are deduced from those twelve, and also fit
        the 0x83, 0xD7 and 0xFC that GxEPD2 sends.
    bytes:
      - steps[7:0]
    fields:
      steps:
        doc: The steps, which run from the highest bit down.
        por: 0xFF
        flags:
          clock_on: { code: 0x80, doc: Starts the oscillator. }
          analog_on: { code: 0x40, doc: Starts the booster and the regulators. }
          load_temperature: { code: 0x20, doc: Reads the sensor into the temperature register. }
          load_lut: { code: 0x10, doc: "Loads the waveform, with its voltages, from OTP." }
          mode2: { code: 0x08, doc: "Uses display mode 2, in which the red RAM holds the previous picture." }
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
    source: { chip: sections 6.5 and 7 }
    pixels: 1

  write_red:
    opcode: 0x26
    doc: >-
      Writes pixels to the red RAM from the address counter on. On a three-colour panel 1 is the third colour.
      In display mode 2 this RAM holds the previous picture.
    source: { chip: sections 6.5 and 7 }
    errata:
      - The datasheet names no table for a 1 in both RAMs in mode 1. GxEPD2 sends that for red.
    pixels: 1

  read_ram:
    opcode: 0x27
    doc: Reads the RAM chosen by 0x41 from the address counter on, after one dummy byte.
    source: { chip: section 7 }
    reply:
      - x x x x x x x x
    stream: true

  sense_vcom:
    opcode: 0x28
    doc: >-
      Lets the common electrode settle for the time set by 0x29, then measures it into the VCOM register. The clock and
      the analog block must be on.
    source: { chip: sections 6.4 and 7 }
    busy: true

  vcom_sense_time:
    opcode: 0x29
    doc: Sets how long 0x28 waits before it measures.
    source: { chip: section 7 }
    errata:
      - The datasheet gives 10 s without marking it as the power-on value.
    bytes:
      - 0 1 0 0 time[3:0]
    fields:
      time: { doc: The settling time., unit: s, scale: { 0..15: 1..16 }, por: 0x9 }

  program_vcom:
    opcode: 0x2A
    doc: Burns the VCOM register into OTP. The clock must be on.
    source: { chip: section 7 }
    busy: true
    otp: true

  vcom:
    opcode: 0x2C
    doc: Sets the DC level of the common electrode. Loading a waveform from OTP replaces it.
    source: { chip: section 7 }
    errata:
      - The power-on code, 0x00, is not in the table of levels.
    bytes:
      - level[7:0]
    fields:
      level: { type: vcom_level, doc: The level., por: 0x00 }

  read_display_options:
    opcode: 0x2D
    doc: Reads the options of 0x37 and the VCOM register.
    source: { chip: section 7 }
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
    source: { chip: section 7 }
    reply:
      - id[*]
    fields:
      id: { doc: The ID., count: 10 }

  read_status:
    opcode: 0x2F
    doc: Reads the results of the voltage tests, the busy flag and the chip's ID.
    source: { chip: section 7 }
    errata:
      - The bit row draws bit 2 as 0; the text makes it the busy flag.
    reply:
      - x x high_voltage_low supply_low x busy chip_id[1:0]
    fields:
      high_voltage_low: { doc: The driving voltages were not ready. Valid only after 0x14., por: 0 }
      supply_low: { doc: VCI was below the threshold. Valid only after 0x15., por: 0 }
      busy: { doc: The chip is busy., por: 0 }
      chip_id: { doc: The chip's ID., por: 1 }

  program_waveforms:
    opcode: 0x30
    doc: Burns the waveform settings into OTP from RAM, where they must first be written. The clock must be on.
    source: { chip: sections 6.10 and 7 }
    busy: true
    otp: true

  load_waveforms:
    opcode: 0x31
    doc: Loads the waveform settings from OTP. The clock must be on.
    source: { chip: section 7 }
    busy: true

  lut:
    opcode: 0x32
    doc: >-
      Writes a waveform of 32 groups, each with phases A to D. Display mode 1 reads them as four tables of 8: VCOM, red,
      white and black. Mode 2 reads five tables of 6: VCOM, then those for the red and black-white bits 11, 10, 01 and
      00; the last two groups are zero. Vendors' 233-byte tables go on with the data of 0x3F, 0x03, 0x04 and 0x2C.
    source: { chip: "sections 6.5 to 6.7 and 7" }
    bytes:
      - groups[*]
      - 0 0 0 0 frame_rate[3:0]
      - all_gates_on[7:0]
      - all_gates_on[15:8]
    fields:
      groups:
        doc: The groups of each table in turn. In the VCOM table a level adds to the DC level, and `vsh2` floats.
        count: 32
        bytes:
          - repeat[7:0]
          - level_a[1:0] a[5:0]
          - level_b[1:0] b[5:0]
          - level_c[1:0] c[5:0]
          - level_d[1:0] d[5:0]
          - repeat_ab[7:0]
          - repeat_cd[7:0]
        fields:
          repeat: { alias: RP, doc: How many times the group runs; 0 skips it. }
          level_a: { type: source_drive, alias: VSA, doc: The level in phase A. }
          a: { type: phase_length, alias: TPA, doc: The length of phase A. }
          level_b: { type: source_drive, alias: VSB, doc: The level in phase B. }
          b: { type: phase_length, alias: TPB, doc: The length of phase B. }
          level_c: { type: source_drive, alias: VSC, doc: The level in phase C. }
          c: { type: phase_length, alias: TPC, doc: The length of phase C. }
          level_d: { type: source_drive, alias: VSD, doc: The level in phase D. }
          d: { type: phase_length, alias: TPD, doc: The length of phase D. }
          repeat_ab: { alias: SRAB, doc: How many times phases A and B run; 0 skips them. }
          repeat_cd: { alias: SRCD, doc: How many times phases C and D run; 0 skips them. }
      frame_rate:
        alias: FR
        doc: The frame rate.
        values:
          hz25: { code: 0x1, doc: 25 Hz. }
          hz37_5: { code: 0x9, doc: 37.5 Hz. }
          hz50: { code: 0x2, doc: 50 Hz. }
          hz62_5: { code: 0xA, doc: 62.5 Hz. }
          hz75: { code: 0x3, doc: 75 Hz. }
          hz87_5: { code: 0xB, doc: 87.5 Hz. }
          hz100: { code: 0x4, doc: 100 Hz. }
          hz112_5: { code: 0xC, doc: 112.5 Hz. }
          hz125: { code: 0x5, doc: 125 Hz. }
      all_gates_on:
        alias: XON
        doc: Holds every gate on in place of scanning. Bit 2n is for phases A and B of group n, bit 2n + 1 for C and D.

  calculate_crc:
    opcode: 0x34
    doc: Calculates a CRC, over the range that 0x41 sets. 0x35 reads it.
    source: { chip: section 7 }
    busy: true

  read_crc:
    opcode: 0x35
    doc: Reads the result of 0x34.
    source: { chip: section 7 }
    reply:
      - crc[15:8]
      - crc[7:0]
    fields:
      crc: { doc: The CRC. }

  program_options:
    opcode: 0x36
    doc: Burns the display options (0x37) and the user ID (0x38) into OTP. The clock must be on.
    source: { chip: section 7 }
    busy: true
    otp: true

  display_options:
    opcode: 0x37
    doc: Assigns the OTP waveforms to display modes, and sets RAM ping-pong. A panel's maker may preset these in OTP.
    source: { chip: section 7 }
    errata:
      - OTP holds 24 waveforms. The bits drawn for 12 more are not explained.
    bytes:
      - spare_vcom 0 0 0 0 0 0 0
      - mode2_low[7:0]
      - mode2_low[15:8]
      - mode2_high[7:0]
      - mode2_high[15:8]
      - 0 ping_pong 0 0 mode2_high[19:16]
      - version[*]
    fields:
      spare_vcom: { doc: Uses the spare VCOM value in OTP., por: 0 }
      mode2_low: { doc: Bit n assigns OTP waveform n to display mode 2. }
      mode2_high: { doc: Bit n assigns OTP waveform 16 + n to display mode 2. }
      ping_pong: { doc: Makes the RAMs change roles after a mode 2 refresh., por: 0 }
      version: { doc: The module's ID and waveform version., count: 4 }

  user_id:
    opcode: 0x38
    doc: Sets the user ID, which 0x36 can burn into OTP.
    source: { chip: section 7 }
    bytes:
      - id[*]
    fields:
      id: { doc: The ID., count: 10 }

  otp_mode:
    opcode: 0x39
    doc: Chooses where the voltage for burning OTP comes from. Use it only within the chip maker's own sequence.
    source: { chip: section 7 }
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
    source: { chip: section 7, gxepd2: GxEPD2_420c_GDEY042Z98 }
    errata:
      - The bit row fixes bit 2 at 0, yet the text names it and vendors set it. Its meaning is the SSD1681's.
      - The datasheet does not say which of its named tables the numbers 0 to 3 are. The colours are the SSD1681's.
      - A note under the same two bits also lists them as the levels VCOM, VSH1, VSL and VSH2, without saying when.
    bytes:
      - drive[1:0] level[1:0] 0 follow_red lut[1:0]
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
      follow_red: { doc: "Follows the table through its red drive too, where the border otherwise gets VCOM.", por: 0 }
      lut: { doc: "The table to follow. In display mode 1, 0 is black, 1 white and 2 the third colour.", por: 0 }

  lut_end:
    opcode: 0x3F
    mnemonic: EOPT
    doc: Sets how the panel is discharged when the waveform ends. Loading a waveform from OTP replaces it.
    source: { chip: "sections 6.6, 6.7 and 7" }
    errata:
      - The command table gives no power-on value and allows only 0x22. Section 6.6 adds 0x07.
    bytes:
      - end[7:0]
    fields:
      end:
        doc: The ending.
        values:
          hold: { code: 0x07, doc: The pixels keep their charge and VCOM floats. Let them drain before the next update. }
          normal: { code: 0x22, doc: Two more frames discharge the pixels. }

  select_ram:
    opcode: 0x41
    doc: Chooses the RAM that 0x27 reads, and what the CRC of 0x34 covers.
    source: { chip: section 7 }
    bytes:
      - 0 0 0 crc_by_length 0 0 0 ram
      - crc_length[7:0]
      - crc_length[15:8]
    fields:
      crc_by_length: { doc: Covers `crc_length` bytes in place of the window. }
      ram:
        doc: The RAM.
        por: bw
        values:
          bw: { code: 0, doc: The one that 0x24 writes. }
          red: { code: 1, doc: The one that 0x26 writes. }
      crc_length: { doc: The number of bytes., por: 0x1608 }

  x_window:
    opcode: 0x44
    doc: Sets the columns that the address counter runs through, in whole bytes. It does not limit a refresh.
    source: { chip: section 7 }
    bytes:
      - 0 0 x_start[5:0]
      - 0 0 x_end[5:0]
    fields:
      x_start: { type: column, alias: XSA, doc: The first pixel of the byte where a row starts., por: 0x00 }
      x_end:
        alias: XEA
        doc: The last pixel of the byte where a row ends.
        unit: px
        scale: { 0..49: 7..399 }
        por: 0x31

  y_window:
    opcode: 0x45
    doc: Sets the rows that the address counter runs through. It does not limit a refresh.
    source: { chip: section 7 }
    errata:
      - The datasheet ties the window to RAM addresses only. That a refresh ignores it is inferred.
    bytes:
      - y_start[7:0]
      - 0 0 0 0 0 0 0 y_start[8]
      - y_end[7:0]
      - 0 0 0 0 0 0 0 y_end[8]
    fields:
      y_start: { type: row, alias: YSA, doc: The first row; the higher one if Y counts down., por: 0x000 }
      y_end: { type: row, alias: YEA, doc: The last row., por: 0x12B }

  fill_red:
    opcode: 0x46
    doc: Fills the red RAM with a chequered pattern. The largest cell fills it with one value.
    source: { chip: section 7 }
    busy: true
    bytes:
      - first height[2:0] 0 width[2:0]
    fields:
      first: { doc: The bit in the first cell., por: 0 }
      height: { type: fill_height, doc: The height of a cell., por: 0x0 }
      width: { type: fill_width, doc: The width of a cell., por: 0x0 }

  fill_bw:
    opcode: 0x47
    doc: Fills the black-white RAM with a chequered pattern. The largest cell fills it with one value.
    source: { chip: section 7 }
    busy: true
    bytes:
      - first height[2:0] 0 width[2:0]
    fields:
      first: { doc: The bit in the first cell., por: 0 }
      height: { type: fill_height, doc: The height of a cell., por: 0x0 }
      width: { type: fill_width, doc: The width of a cell., por: 0x0 }

  x_counter:
    opcode: 0x4E
    doc: Moves the address counter, which both RAMs share, to a column inside the window.
    source: { chip: section 7 }
    bytes:
      - 0 0 x_address[5:0]
    fields:
      x_address: { type: column, doc: The first pixel of the next byte., por: 0x00 }

  y_counter:
    opcode: 0x4F
    doc: Moves the address counter, which both RAMs share, to a row inside the window.
    source: { chip: section 7 }
    bytes:
      - y_address[7:0]
      - 0 0 0 0 0 0 0 y_address[8]
    fields:
      y_address: { type: row, doc: The row of the next byte., por: 0x000 }

  nop:
    opcode: 0x7F
    doc: Does nothing, but ends a RAM write or read.
    source: { chip: section 7 }

sequences:
  wake:
    - reset
    - wait
    - run: restart

  # RAM outlives this, so it also undoes whatever the firmware's waveform commands changed.
  restart:
    - software_reset
    - wait
    - run: init

  init:
    - driver_output: { gates: height }
    - run: set_direction
    - run: set_border
    - temperature_sensor: internal

  set_direction:
    - if: mirror_x
      then:
        - if: mirror_y
          then: [data_entry: { x_direction: decrement, y_direction: decrement }]
          else: [data_entry: { x_direction: decrement }]
      else:
        - if: mirror_y
          then: [data_entry: { y_direction: decrement }]
          else: [data_entry]

  set_border:
    - if: accent
      then:
        - if: black_border
          then: [border: { drive: lut, follow_red: true, lut: 0 }]
          else:
            - if: accent_border
              then: [border: { drive: lut, follow_red: true, lut: 2 }]
              else: [border: { drive: lut, follow_red: true, lut: 1 }]
      else:
        - if: black_border
          then: [border: { drive: lut, lut: 0 }]
          else: [border: { drive: lut, lut: 1 }]

  # The counter wraps to the window's start after the last byte, so one window serves both RAMs.
  window:
    - if: mirror_x
      then: [x_window: { x_start: width - 8 - x_start, x_end: width + 6 - x_end }]
      else: [x_window: { x_start: x_start, x_end: x_end }]
    - if: mirror_y
      then: [y_window: { y_start: height - 1 - y_start, y_end: height - 1 - y_end }]
      else: [y_window: { y_start: y_start, y_end: y_end }]
    - if: mirror_x
      then: [x_counter: width - 8 - x_start]
      else: [x_counter: x_start]
    - if: mirror_y
      then: [y_counter: height - 1 - y_start]
      else: [y_counter: y_start]

  write_picture:
    - run: window
    - write_bw: { white: 1, black: 0, red: 1, yellow: 1 }
    - if: accent
      then: [write_red: { white: 0, black: 0, red: 1, yellow: 1 }]
      else:
        - if: offers_partial
          then: [write_red: { white: 1, black: 0 }]

  # OTP decides whether a mode 2 refresh swaps the RAMs. Writing both is right either way.
  restore:
    - run: window
    - write_red: { white: 1, black: 0 }
    - write_bw: { white: 1, black: 0 }

  run_steps:
    - activate
    - wait

  # Mode 1 would take the previous picture in the red RAM for a third colour.
  ignore_red:
    - if: accent
      then: []
      else: [ram_options: { red: zero }]

  use_red:
    - ram_options: { red: normal }

  full:
    - run: write_picture
    - run: ignore_red
    - if: supplied_temperature
      then: [write_temperature: temperature, update_control: load_display_mode1]
      else: [update_control: update_mode1]
    - run: run_steps

  # Makers file the fast waveform under a temperature that no panel meets. A panel with another one replaces this.
  pick_fast:
    - write_temperature: 110 °C

  fast:
    - run: write_picture
    - run: ignore_red
    - run: pick_fast
    - update_control: load_display_mode1
    - run: run_steps

  partial:
    - run: window
    - write_bw: { white: 1, black: 0 }
    - run: use_red
    - if: supplied_temperature
      then:
        - write_temperature: temperature
        - if: keep_power
          then: [update_control: [clock_on, analog_on, load_lut, mode2, display]]
          else: [update_control: load_display_mode2]
      else:
        - if: keep_power
          then: [update_control: [clock_on, analog_on, load_temperature, load_lut, mode2, display]]
          else: [update_control: update_mode2]
    - run: run_steps
    - run: restore

  custom_full:
    - run: restore
    - run: ignore_red
    - waveform
    - update_control: display_mode1
    - run: run_steps
    - run: restart

  custom_partial:
    - run: window
    - write_bw: { white: 1, black: 0 }
    - run: use_red
    - waveform
    - update_control: display_mode2
    - run: run_steps
    - run: restart
    - run: restore

  # Only mode 2 has four tables for pixels. The codes are those of Waveshare's gray waveform for this chip.
  custom_gray:
    - run: window
    - write_bw: { white: 1, light: 0, dark: 1, black: 0 }
    - write_red: { white: 1, light: 1, dark: 0, black: 0 }
    - run: use_red
    - waveform
    - update_control: display_mode2
    - run: run_steps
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
