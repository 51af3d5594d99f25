# yaml-language-server: $schema=../schema.json
format: 1
controller: uc81xx
base: true
doc: What UltraChip's UC8151 and UC8179 share. Its other chips with an old and a new plane, and other makers' copies, keep most of it.
family: ultrachip
colors: [black-white, black-white-red, black-white-yellow]
busy: low
timeout: 1 s
refresh_timeout: 60 s
min_window: 16x2

types:
  boost_time:
    doc: How long a phase of the booster's soft start lasts.
    unit: ms
    scale: { 0..3: 10..40 }
  boost_strength:
    doc: How hard the booster drives its transistor, from 1 to 8.
    scale: { 0..7: 1..8 }
  boost_off_time:
    doc: The least time for which the booster's transistor stays off in each cycle.
    unit: ns
    scale: { 0: 270, 1: 340, 2: 400, 3: 540, 4: 800, 5: 1540, 6: 3340, 7: 6580 }
  celsius:
    doc: A temperature in whole degrees.
    unit: °C
    signed: true
  gap_time:
    doc: A pause between gate and source edges, of 4 to 64 periods of 660 ns.
    unit: ns
    scale: { 0..15: 2640..42240 }
  source_group:
    doc: One state of a pixel's waveform, which is four phases that repeat together.
    bytes:
      - levels[*]
      - frames[*]
      - repeat[7:0]
    fields:
      levels:
        doc: The source level in each phase.
        count: 4
        bits: 2
        values:
          ground: { code: 0b00, doc: 0 V. }
          vdh: { code: 0b01, doc: The positive source voltage. }
          vdl: { code: 0b10, doc: The negative source voltage. }
          vdhr: { code: 0b11, doc: The source voltage for the third colour. }
      frames: { count: 4, doc: The number of frames in each phase. }
      repeat: { doc: How many times the state runs. The waveform ends at a state with no runs or no frames. }
  vcom_group:
    doc: One state of the common electrode's waveform, which is four phases that repeat together.
    bytes:
      - levels[*]
      - frames[*]
      - repeat[7:0]
    fields:
      levels:
        doc: The common electrode's level in each phase.
        count: 4
        bits: 2
        values:
          dc: { code: 0b00, doc: The DC level that `vcom` sets. }
          high: { code: 0b01, doc: The DC level plus VDH. }
          low: { code: 0b10, doc: The DC level plus VDL. }
          floating: { code: 0b11, doc: Not driven. }
      frames: { count: 4, doc: The number of frames in each phase. }
      repeat: { doc: How many times the state runs. The waveform ends at a state with no runs or no frames. }

commands:
  panel_setting:
    opcode: 0x00
    role: scan
    mnemonic: PSR
    doc: Chooses where waveforms come from, the colour mode and the scan directions. It can also stop the booster or reset the chip.
    effects: [power_off if booster_on == false, power_off if soft_reset == now, reset if soft_reset == now]
    fields:
      register_luts: { alias: REG, por: 0, doc: Takes waveforms from the LUT commands and not from OTP. }
      black_white: { alias: KW/R, por: 0, doc: Treats the planes as the old and new pictures. Otherwise they are black-white and the third colour. }
      scan_up: { alias: UD, por: 1, doc: "Scans from gate 0 to the last, and not the other way." }
      shift_right: { alias: SHL, por: 1, doc: "Sends a row's first pixel to source 0, and not to the last." }
      booster_on: { alias: SHD_N, por: 1, doc: Lets the booster run. Stopping it keeps registers and RAM. }
      soft_reset:
        alias: RST_N
        doc: Whether to reset the chip.
        por: skip
        values:
          now: { code: 0, doc: Stops the booster and returns every register to its power-on value. }
          skip: { code: 1, doc: No reset. }

  power_setting:
    opcode: 0x01
    role: power
    mnemonic: PWR
    doc: Chooses internal or external supplies and sets their voltages.
    required: 4
    fields:
      internal_source: { alias: VDS_EN, por: 1, doc: Generates the source voltages on the chip in place of taking them from their pins. }
      internal_gate: { alias: VDG_EN, por: 1, doc: Generates VGH and VGL on the chip in place of taking them from their pins. }
      vgh: { alias: VGHL_LV, doc: The gate-on voltage. VGL is its negative., unit: V, por: 20 V }
      vdh: { alias: VDH, doc: The positive source voltage for black and white., por: 14 V }
      vdl: { alias: VDL, doc: The negative source voltage for black and white., unit: V, por: -14 V }
      vdhr: { alias: VDHR, doc: The source voltage for the third colour., por: 3 V }

  power_off:
    opcode: 0x02
    role: power
    mnemonic: POF
    doc: Stops the booster, the output drivers and the temperature sensor. Registers keep their values.
    busy: true
    effects: [power_off]

  power_off_timing:
    opcode: 0x03
    role: power
    mnemonic: PFS
    doc: Sets the pace of the power-off sequence.
    bytes: ["x x delay[1:0] x x x x"]
    fields:
      delay:
        alias: T_VDS_OFF
        unit: frames
        scale: { 0..3: 1..4 }
        por: 0b00
        doc: The time from the source supplies going off to the gate supplies going off.

  power_on:
    opcode: 0x04
    role: power
    mnemonic: PON
    doc: Measures the temperature once, then starts the booster and the regulators. BUSY ends when the voltages are ready.
    busy: true
    effects: [power_on]

  power_on_measure:
    opcode: 0x05
    role: power
    mnemonic: PMES
    doc: Turns the bandgap reference on until the next `power_off`.
    busy: true

  booster:
    opcode: 0x06
    role: power
    mnemonic: BTST
    doc: Shapes the booster's soft start, which runs through phases A, B and C.
    bytes:
      - a_time[1:0] a_strength[2:0] a_off_time[2:0]
      - b_time[1:0] b_strength[2:0] b_off_time[2:0]
      - x x c_strength[2:0] c_off_time[2:0]
    fields:
      a_time: { alias: "BT_PHA[7:6]", type: boost_time, por: 10 ms, doc: The length of phase A. }
      a_strength: { alias: "BT_PHA[5:3]", type: boost_strength, por: 0b010, doc: The drive in phase A. }
      a_off_time: { alias: "BT_PHA[2:0]", type: boost_off_time, por: 6580 ns, doc: The least off time in phase A. }
      b_time: { alias: "BT_PHB[7:6]", type: boost_time, por: 10 ms, doc: The length of phase B. }
      b_strength: { alias: "BT_PHB[5:3]", type: boost_strength, por: 0b010, doc: The drive in phase B. }
      b_off_time: { alias: "BT_PHB[2:0]", type: boost_off_time, por: 6580 ns, doc: The least off time in phase B. }
      c_strength: { alias: "BT_PHC[5:3]", type: boost_strength, por: 0b010, doc: The drive in phase C. }
      c_off_time: { alias: "BT_PHC[2:0]", type: boost_off_time, por: 6580 ns, doc: The least off time in phase C. }

  deep_sleep:
    opcode: 0x07
    mnemonic: DSLP
    doc: Enters deep sleep, which only a hardware reset ends. The data byte is a check code.
    effects: [sleep]
    bytes: [0xA5]

  write_old:
    opcode: 0x10
    mnemonic: DTM1
    doc: >-
      Writes the first plane. It is the old picture in black-white mode, the black-white picture in three-colour mode,
      and the data to burn in program mode.
    pixels: 1

  data_stop:
    opcode: 0x11
    mnemonic: DSP
    doc: Reports whether a whole frame has arrived and, if it has, starts a refresh.
    busy: true
    effects: [refresh]
    reply: [complete x x x x x x x]
    fields: { complete: { alias: data_flag, por: 0, doc: Both planes have been received in full. } }

  refresh:
    opcode: 0x12
    mnemonic: DRF
    doc: Drives the glass from RAM with the chosen waveforms. High voltage must be on.
    busy: true
    effects: [load_waveform if panel_setting.register_luts == false, refresh]

  write_new:
    opcode: 0x13
    mnemonic: DTM2
    doc: Writes the second plane. It is the new picture in black-white mode and the third colour in three-colour mode.
    pixels: 1

  auto_sequence:
    opcode: 0x17
    mnemonic: AUTO
    doc: Powers on, refreshes and powers off with no help from the host.
    busy: true
    effects:
      - power_on
      - load_waveform if panel_setting.register_luts == false
      - refresh
      - power_off
      - sleep if end == sleep
    bytes: ["end[7:0]"]
    fields:
      end:
        doc: The state in which the chip is left.
        por: standby
        values:
          standby: { code: 0xA5, doc: Awake with high voltage off. }
          sleep: { code: 0xA7, doc: In deep sleep. }

  lut_vcom:
    opcode: 0x20
    role: waveform
    mnemonic: LUTC
    doc: Loads the common electrode's waveform.
    from_otp: true
    required: 42
    fields: { groups: { type: vcom_group, count: 7, doc: The states in the order in which they run. } }

  lut_white_to_white:
    opcode: 0x21
    role: waveform
    mnemonic: LUTWW
    doc: Loads the waveform of pixels that stay white. Three-colour mode does not use it.
    from_otp: true
    bytes: ["groups[*]"]
    fields: { groups: { type: source_group, count: 7, doc: The states in the order in which they run. } }

  lut_black_to_white:
    opcode: 0x22
    role: waveform
    mnemonic: LUTBW
    doc: Loads the waveform of pixels that turn white or, in three-colour mode, that of the third colour.
    from_otp: true
    bytes: ["groups[*]"]
    fields: { groups: { type: source_group, count: 7, doc: The states in the order in which they run. } }

  lut_white_to_black:
    opcode: 0x23
    role: waveform
    mnemonic: LUTWB
    doc: Loads the waveform of pixels that turn black or, in three-colour mode, that of white.
    from_otp: true
    bytes: ["groups[*]"]
    fields: { groups: { type: source_group, count: 7, doc: The states in the order in which they run. } }

  lut_black_to_black:
    opcode: 0x24
    role: waveform
    mnemonic: LUTBB
    doc: Loads the waveform of pixels that stay black or, in three-colour mode, that of black.
    from_otp: true
    bytes: ["groups[*]"]
    fields: { groups: { type: source_group, count: 7, doc: The states in the order in which they run. } }

  lut_option:
    opcode: 0x2A
    mnemonic: LUTOPT
    fields: { all_gates_on: { alias: STATE_XON, por: 0, doc: "A bit for each state, the first in bit 0." } }

  frame_rate:
    opcode: 0x30
    mnemonic: PLL
    doc: Sets how fast the frames of a waveform run.
    bytes: ["x x rate[5:0]"]
    fields:
      rate:
        alias: M, N
        doc: Frames a second. The code is a multiplier M in its high three bits and a divider N in its low three.
        unit: Hz
        scale:
          { 0x39: 200, 0x3A: 100, 0x3B: 67, 0x3C: 50, 0x3D: 40, 0x3E: 33, 0x3F: 29, 0x31: 171, 0x32: 86, 0x33: 57,
            0x34: 43, 0x35: 34, 0x36: 29, 0x37: 24, 0x29: 150, 0x2A: 72, 0x2B: 48, 0x2C: 36, 0x2D: 29, 0x2E: 24,
            0x2F: 20, 0x21: 114, 0x22: 57, 0x23: 38, 0x24: 29, 0x25: 23, 0x26: 19, 0x27: 16, 0x19: 86, 0x1A: 43,
            0x1B: 29, 0x1C: 21, 0x1D: 17, 0x1E: 14, 0x1F: 12, 0x11: 57, 0x12: 29, 0x13: 19, 0x14: 14, 0x15: 11,
            0x16: 10, 0x17: 8, 0x09: 29, 0x0A: 14, 0x0B: 10, 0x0C: 7, 0x0D: 6, 0x0E: 5, 0x0F: 4 }
        por: 50 Hz

  temperature:
    opcode: 0x40
    mnemonic: TSC
    doc: Measures the temperature with the sensor that `sensor` selects.
    busy: true
    reply:
      - temperature[7:0]
      - fraction[2:0] x x x x x
    fields:
      temperature:
        alias: TS, D[10:3]
        type: celsius
        por: 0
        doc: The whole degrees. The sheets tabulate -25 °C to 49 °C for the internal sensor.
      fraction:
        alias: D[2:0]
        unit: "°C"
        step: 0.125
        por: 0
        doc: What an external LM75 adds to the whole degrees. It has no meaning for the internal sensor.

  sensor:
    opcode: 0x41
    mnemonic: TSE
    doc: Selects the temperature sensor and corrects its readings.
    bytes: ["external x x x offset[3:0]"]
    fields:
      external: { alias: TSE, por: 0, doc: Uses an LM75 on the chip's I2C pins in place of the internal sensor. }
      offset: { alias: TO, unit: "°C", signed: true, por: 0, doc: Added to each reading. }

  sensor_write:
    opcode: 0x42
    mnemonic: TSW
    doc: Writes to the external temperature sensor over I2C.
    bytes:
      - length[1:0] address[2:0] pointer[2:0]
      - high[7:0]
      - low[7:0]
    fields:
      length:
        alias: WATTR[7:6]
        doc: How much is sent.
        por: address
        values:
          address: { code: 0b00, doc: Only the address byte. }
          pointer: { code: 0b01, doc: The address and the pointer. }
          one_byte: { code: 0b10, doc: "The address, the pointer and `high`." }
          two_bytes: { code: 0b11, doc: "The address, the pointer, `high` and `low`." }
      address: { alias: "WATTR[5:3]", por: 0, doc: The levels of the sensor's pins A2 to A0. }
      pointer: { alias: "WATTR[2:0]", por: 0, doc: The sensor's register. }
      high: { alias: WMSB, por: 0, doc: The first data byte. }
      low: { alias: WLSB, por: 0, doc: The second data byte. }

  sensor_read:
    opcode: 0x43
    mnemonic: TSR
    doc: Reads two bytes from the external temperature sensor.
    reply:
      - high[7:0]
      - low[7:0]
    fields:
      high: { alias: RMSB, por: 0, doc: The first byte. }
      low: { alias: RLSB, por: 0, doc: The second byte. }

  glass_check:
    opcode: 0x44
    mnemonic: PBC
    reply_delay: 20 us
    reply: [x x x x x x x intact]
    fields: { intact: { alias: PSTA, por: 0, doc: The loop is unbroken. } }

  data_interval:
    opcode: 0x50
    mnemonic: CDI
    doc: Sets the border's waveform, the meaning of pixel bits, and how far VCOM leads the source data.
    bytes: ["border[1:0] accent_is_zero white_is_one interval[3:0]"]
    fields:
      border:
        alias: VBD
        doc: The border's waveform. What each code selects depends on the colour mode and on `white_is_one`.
        por: lut3
        values:
          lut0: { code: 0, doc: "Floating, but black in three-colour mode with `white_is_one`." }
          lut1:
            code: 1
            doc: With `white_is_one`, white-to-black, or white in three-colour mode. Without it, black-to-white, or the third colour.
          lut2:
            code: 2
            doc: With `white_is_one`, black-to-white, or the third colour in three-colour mode. Without it, white-to-black, or white.
          lut3: { code: 3, doc: "Floating, but black in three-colour mode without `white_is_one`." }
      accent_is_zero:
        alias: DDX[1]
        doc: In three-colour mode, a 0 in the second plane is the third colour. In black-white mode, the old plane is ignored.
        por: 0
      white_is_one: { alias: "DDX[0]", por: 1, doc: A 1 is white and a 0 black. Otherwise it is the reverse. }
      interval: { alias: CDI, scale: { 0..15: 17..2 }, por: 0b0111, doc: The lines by which VCOM leads the source data. }

  supply_check:
    opcode: 0x51
    mnemonic: LPD
    doc: Compares the supply with the level in `supply_threshold`.
    busy: true
    reply: [x x x x x x x ok]
    fields: { ok: { alias: LPD, por: 1, doc: The supply is not below that level. } }

  gate_timing:
    opcode: 0x60
    mnemonic: TCON
    doc: Keeps the edges of the gate and source outputs apart.
    bytes: ["source_to_gate[3:0] gate_to_source[3:0]"]
    fields:
      source_to_gate: { alias: S2G, type: gap_time, por: 0b0010, doc: The pause from a source edge to the gate's. }
      gate_to_source: { alias: G2S, type: gap_time, por: 0b0010, doc: The pause from a gate edge to the sources'. }

  resolution:
    opcode: 0x61
    mnemonic: TRES
    doc: Sets how many sources and gates are active, and so the shape of the planes. It overrides the size in `panel_setting`.
    bytes:
      - width[7:3] 0 0 0
      - x x x x x x x height[8]
      - height[7:0]
    fields:
      width: { alias: HRES, unit: px, range: 8..160, por: 0, doc: The number of sources. }
      height: { alias: VRES, unit: px, range: 1..296, por: 0, doc: The number of gates. }

  origin:
    opcode: 0x65
    mnemonic: GSST
    doc: Sets the first active source and gate.
    bytes:
      - x_start[7:3] 0 0 0
      - x x x x x x x y_start[8]
      - y_start[7:0]
    fields:
      x_start: { alias: HST, unit: px, range: 0..152, por: 0, doc: The first source. }
      y_start: { alias: VST, unit: px, range: 0..295, por: 0, doc: The first gate. }

  revision: { opcode: 0x70, mnemonic: REV }

  status:
    opcode: 0x71
    mnemonic: FLG
    doc: Reads the chip's state. It is accepted during a refresh.
    reply: [x partial i2c_error i2c_idle data_complete powered_on powered_off idle]
    fields:
      partial: { alias: PTL_FLAG, por: 0, doc: Partial mode is on. }
      i2c_error: { alias: I2C_ERR, por: 0, doc: A transfer with the external sensor failed. }
      i2c_idle: { alias: I2C_BUSYN, por: 1, doc: No transfer with the external sensor is under way. }
      data_complete: { alias: DATA_FLAG, por: 0, doc: A whole frame has been received. }
      powered_on: { alias: PON, por: 0, doc: The chip is in its power-on state. }
      powered_off: { alias: POF, por: 1, doc: The chip is in its power-off state. }
      idle: { alias: BUSY_N, por: 1, doc: "The level of BUSY, which is low while the chip works." }

  measure_vcom:
    opcode: 0x80
    mnemonic: AMV
    doc: Measures the VCOM level that suits the glass. `vcom_reading` then gives the result.
    busy: true
    bytes: ["x x time[1:0] all_gates_on source_at_vdhr analog start"]
    fields:
      time: { alias: AMVT, unit: s, scale: { 0: 3, 1: 5, 2: 8, 3: 10 }, por: 5 s, doc: How long the measurement lasts. }
      all_gates_on: { alias: XON, por: 0, doc: Holds every gate on in place of scanning. }
      source_at_vdhr: { alias: AMVS, por: 0, doc: Holds the sources at VDHR and not at 0 V. }
      analog: { alias: AMV, por: 0, doc: Leaves the result as a voltage for an external converter. }
      start: { alias: AMVE, por: 0, doc: Starts the measurement. }

  vcom_reading:
    opcode: 0x81
    mnemonic: VV
    doc: Reads the result of `measure_vcom`.
    reply: ["x x level[5:0]"]
    fields: { level: { alias: VV, por: 0x00, doc: The measured level. } }

  vcom:
    opcode: 0x82
    mnemonic: VDCS
    doc: Sets the DC level of the common electrode.
    bytes: ["x x level[5:0]"]
    fields: { level: { alias: VDCS, por: 0x00, doc: The level. } }

  partial_window:
    opcode: 0x90
    role: window
    mnemonic: PTL
    doc: Sets the rectangle, ends included, to which partial mode limits pixel writes and refreshes.
    bytes:
      - x_start[7:3] 0 0 0
      - x_end[7:3] 1 1 1
      - x x x x x x x y_start[8]
      - y_start[7:0]
      - x x x x x x x y_end[8]
      - y_end[7:0]
      - x x x x x x x scan_all
    fields:
      x_start: { alias: HRST, unit: px, range: 0..152, por: 0 px, doc: The first column. }
      x_end: { alias: HRED, unit: px, range: 7..159, por: 7 px, doc: The last column. }
      y_start: { alias: VRST, unit: px, range: 0..295, por: 0 px, doc: The first row. }
      y_end: { alias: VRED, unit: px, range: 0..295, por: 0 px, doc: The last row. }
      scan_all: { alias: PT_SCAN, por: 1, doc: Scans the gates outside the window as well as those inside. }
    rules: [x_end > x_start, y_end > y_start]

  partial_in:
    opcode: 0x91
    role: enter-window
    mnemonic: PTIN
    doc: Turns partial mode on.
    ended_by: partial_out

  partial_out:
    opcode: 0x92
    role: addressing
    mnemonic: PTOUT
    doc: Turns partial mode off.

  program_mode:
    opcode: 0xA0
    mnemonic: PGM
    doc: Enters the mode in which `write_old` takes data for `program_otp` to burn. Only a hardware reset ends it.

  program_otp:
    opcode: 0xA1
    mnemonic: APG
    doc: Burns the data written in program mode into OTP, for good. It needs the programming voltage on VPP.
    busy: true
    otp: true

  read_otp:
    opcode: 0xA2
    mnemonic: ROTP
    doc: Reads OTP from address 0 up to 0xFFF, after a dummy byte.
    stream: true

  cascade:
    opcode: 0xE0
    mnemonic: CCSET
    doc: Sets up a chip that shares a panel with another. On its own, a chip uses this to take its temperature from the host.
    bytes: [x x x x x x forced_temperature clock_out]
    fields:
      forced_temperature: { alias: TSFIX, por: 0, doc: Picks waveforms by `force_temperature` and not by the sensor. }
      clock_out: { alias: CCEN, por: 0, doc: Drives the clock on the CL pin for the other chip. }

  power_saving:
    opcode: 0xE3
    role: power
    mnemonic: PWS
    doc: Sets how long the power-saving circuit acts each time VCOM or a source changes polarity.
    bytes: ["vcom_width[3:0] source_width[3:0]"]
    fields:
      vcom_width: { alias: VCOM_W, por: 0, doc: The time for VCOM in line periods. }
      source_width: { alias: SD_W, unit: ns, step: 660, por: 0, doc: The time for the sources. }

  supply_threshold:
    opcode: 0xE4
    mnemonic: LVSEL
    doc: Sets the level below which `supply_check` reports a low supply.
    bytes: ["x x x x x x level[1:0]"]
    fields: { level: { alias: LVD_SEL, unit: V, scale: { 0..3: 2.2..2.5 }, por: 2.5 V, doc: The level. } }

  force_temperature:
    opcode: 0xE5
    role: temperature
    mnemonic: TSSET
    doc: Gives the temperature that picks the OTP waveform while `cascade` forces it.
    bytes: ["temperature[7:0]"]
    fields: { temperature: { alias: TS_SET, type: celsius, por: 0, doc: The temperature. } }

waveform_layout:
  levels: "*.levels"
  frames: "*.frames"
  repeat: "*.repeat"
  ends_at_empty_group: true
  tables:
    vcom: { command: lut_vcom, drives: vcom, if: panel_setting.black_white == true, groups: 0..6 }
    white_to_white: { command: lut_white_to_white, drives: white-to-white, if: panel_setting.black_white == true, groups: 0..6 }
    black_to_white: { command: lut_black_to_white, drives: black-to-white, if: panel_setting.black_white == true, groups: 0..6 }
    white_to_black: { command: lut_white_to_black, drives: white-to-black, if: panel_setting.black_white == true, groups: 0..6 }
    black_to_black: { command: lut_black_to_black, drives: black-to-black, if: panel_setting.black_white == true, groups: 0..6 }
    color_vcom: { command: lut_vcom, drives: vcom, if: panel_setting.black_white == false }
    third_color: { command: lut_black_to_white, drives: color, if: panel_setting.black_white == false }
    white: { command: lut_white_to_black, drives: white, if: panel_setting.black_white == false }
    black: { command: lut_black_to_black, drives: black, if: panel_setting.black_white == false }
  volts:
    { ground: 0, dc: 0, vcom: 0, floating: 0, vdh: power_setting.vdh, high: power_setting.vdh, vdl: power_setting.vdl,
      low: power_setting.vdl, vdhr: power_setting.vdhr }
  frame_rate: frame_rate.rate
  border:
    - if: [panel_setting.black_white == true, data_interval.white_is_one == true]
      by: data_interval.border
      follows: [none, white_to_black, black_to_white, none]
    - if: [panel_setting.black_white == true, data_interval.white_is_one == false]
      by: data_interval.border
      follows: [none, black_to_white, white_to_black, none]
    - if: [panel_setting.black_white == false, data_interval.white_is_one == true]
      by: data_interval.border
      follows: [black, white, third_color, none]
    - if: [panel_setting.black_white == false, data_interval.white_is_one == false]
      by: data_interval.border
      follows: [none, third_color, white, black]

# Pixels go out before high voltage comes on, as in Zephyr's uc81xx driver. Each update sets the border and the
# temperature source for itself, and ends with partial mode off and the registers of `init` in force.
sequences:
  wake:
    - reset
    - wait
    - run: init

  full:
    - run: prepare
    - run: write_planes
    - run: drive

  # The datasheet's refresh of a window, with the normal waveform.
  partial:
    - run: still_border
    - run: temperature_source
    - run: drive_window

  restore:
    - run: border
    - run: write_planes

  custom_full:
    - run: prepare
    - run: load_waveform
    - run: write_as_changed
    - run: drive
    - run: write_planes
    - run: unload_waveform

  custom_partial:
    - run: still_border
    - run: temperature_source
    - run: load_waveform
    - run: drive_window
    - run: unload_waveform

  # White runs the white-to-white table, light white-to-black, dark black-to-white, and black black-to-black.
  custom_gray:
    - run: prepare
    - run: load_waveform
    - write_old: { white: 1, light: 1, dark: 0, black: 0 }
    - write_new: { white: 1, light: 0, dark: 1, black: 0 }
    - run: drive
    - run: unload_waveform

  power_off:
    - power_off
    - wait

  sleep:
    - deep_sleep

  # The pause is GxEPD2's, after the same command on the UC8253.
  reset_by_command:
    - panel_setting: { soft_reset: now }
    - delay: 1 ms

  read_temperature:
    - cascade: { forced_temperature: false }
    - read: temperature.temperature

  read_vcom:
    - power_on
    - wait
    - measure_vcom: { time: 5 s, start: true }
    - wait: 10 s
    - run: power_off
    - read: vcom_reading.level

  read_supply_low:
    - read: not supply_check.ok

  # As GxEPD2 does round each plane of each page.
  before_band:
    - partial_in
    - partial_window: { x_start: x_start, x_end: x_end, y_start: y_start, y_end: y_end }

  after_band: [partial_out]

  # The rest are parts, which a panel may replace.
  init:
    - panel_setting: { black_white: not accent, shift_right: not mirror_x, scan_up: not mirror_y }
    - resolution: { width: stride, height: height }

  prepare:
    - run: border
    - run: temperature_source

  border:
    - if: accent
      then:
        - data_interval:
            border: { if: black_border, then: lut0, else: { if: accent_border, then: lut2, else: lut1 } }
            accent_is_zero: true
      else:
        - data_interval: { border: { if: black_border, then: lut1, else: lut2 } }

  still_border:
    - data_interval: { border: { if: accent, then: lut3, else: lut0 }, accent_is_zero: accent }

  temperature_source:
    - if: supplied_temperature
      then:
        - cascade: { forced_temperature: true }
        - force_temperature: temperature
      else:
        - cascade: { forced_temperature: false }

  # Every pixel then counts as unchanged, which suits only a waveform that drives such pixels too, as GxEPD2 finds for
  # the T5D panels.
  write_planes:
    - if: accent
      then:
        - write_old: { white: 1, black: 0, red: 1, yellow: 1 }
        - write_new: { white: 1, black: 1, red: 0, yellow: 0 }
      else:
        - write_old: { white: 1, black: 0 }
        - write_new: { white: 1, black: 0 }

  write_from_white:
    - if: accent
      then: [run: write_planes]
      else: [write_old: { white: 1, black: 1 }, write_new: { white: 1, black: 0 }]

  write_as_changed:
    - write_old: { white: 0, black: 1 }
    - write_new: { white: 1, black: 0 }

  # Forms of `full` for waveforms that need a plain old plane, which picks each pixel's table. The second uploads one.
  full_from_white: [run: prepare, run: write_from_white, run: drive, run: write_planes]

  full_from_black:
    - run: prepare
    - run: load_waveform
    - write_old: { white: 0, black: 0 }
    - write_new: { white: 1, black: 0 }
    - run: drive
    - run: write_planes
    - run: unload_waveform

  drive:
    - power_on
    - wait
    - refresh
    - wait
    - { if: not keep_power, then: [run: power_off] }

  drive_window:
    - partial_in
    - partial_window: { x_start: x_start, x_end: x_end, y_start: y_start, y_end: y_end }
    - if: accent
      then:
        - run: write_planes
        - run: drive
      else:
        - write_new: { white: 1, black: 0 }
        - run: drive
        - run: write_planes
    - partial_out

  load_waveform:
    - panel_setting: { register_luts: true, black_white: true, shift_right: not mirror_x, scan_up: not mirror_y }
    - waveform
