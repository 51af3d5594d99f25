# yaml-language-server: $schema=../schema.json
format: 1
controller: uc8159-family
base: true
doc: What the UC8159 shares with its form for seven-colour glass.
family: packed-color
busy: low
timeout: 1 s
refresh_timeout: 90 s
min_window: 8x1

types:
  boost_time:
    doc: How long a phase of the booster's soft start lasts.
    unit: ms
    scale: { 0..3: 10..40 }
  boost_strength: { doc: "How hard the booster drives its transistor, from 1 to 6.", scale: { 2..7: 1..6 } }
  boost_off_time:
    doc: The least time for which the booster's transistor stays off in each cycle.
    unit: ns
    scale: { 0: 260, 1: 310, 2: 360, 3: 520, 4: 770, 5: 1610, 6: 3430, 7: 6770 }
  celsius:
    doc: A temperature in whole degrees.
    unit: °C
    signed: true
  gap_time:
    doc: A pause between gate and source edges, of 4 to 64 periods of 500 ns.
    unit: ns
    scale: { 0..15: 2000..32000 }
  source_group:
    doc: One state of a pixel's waveform, which is eight phases that repeat together.
    bytes:
      - repeat[7:0]
      - levels[*]
      - frames[*]
    fields:
      levels:
        doc: The source level in each phase.
        count: 8
        bits: 4
        por: ground
        values:
          ground: { code: 0b00, doc: 0 V. }
          vsh: { code: 1, doc: 15 V. }
          vsl: { code: 2, doc: -15 V. }
          accent_high: { code: 3, doc: VSH_LV. }
          accent_low: { code: 4, doc: VSL_LV. }
          external_high: { code: 5, doc: The voltage on the pin VSH_LVX. }
          external_low: { code: 6, doc: The voltage on the pin VSL_LVX. }
          floating: { code: 7, doc: Not driven. }
      frames: { count: 8, por: 0, doc: The number of frames in each phase. }
      repeat: { por: 0, doc: How many times the state repeats. }
  vcom_group:
    doc: One state of the common electrode's waveform, which is eight phases that repeat together.
    bytes:
      - repeat[7:0]
      - levels[*]
      - frames[*]
    fields:
      levels:
        doc: The common electrode's level in each phase.
        count: 8
        bits: 2
        por: dc
        values:
          dc: { code: 0b00, doc: The DC level that `vcom` sets. }
          high: { code: 0b01, doc: The DC level plus 15 V. }
          low: { code: 0b10, doc: The DC level less 15 V. }
          floating: { code: 0b11, doc: Not driven. }
      frames: { count: 8, por: 0, doc: The number of frames in each phase. }
      repeat: { por: 0, doc: How many times the state repeats. }
  gate_group:
    doc: One state of the gates' waveform, which is eight phases that repeat together.
    bytes: ["repeat[7:0]", "scanning[*]", "frames[*]"]
    fields:
      repeat: { por: 0, doc: How many times the state repeats. }
      scanning: { count: 8, bits: 1, por: 0, doc: "Whether the gates scan in each phase, and are not all on." }
      frames: { count: 8, por: 0, doc: The number of frames in each phase. }

commands:
  panel_setting:
    opcode: 0x00
    role: scan
    mnemonic: PSR
    doc: Chooses the size and the scan directions. It can also stop the booster or reset the chip.
    effects: [power_off if booster_on == false, power_off if soft_reset == now, reset if soft_reset == now]
    bytes:
      - size[1:0] options[1:0] scan_up shift_right booster_on soft_reset
      - vendor[7:0]
    fields:
      size:
        alias: RES
        doc: The active sources and gates, unless `resolution` gives them.
        por: w640_h480
        values:
          w640_h480: { code: 0b00, size: 640x480, doc: 640 sources by 480 gates. }
          w600_h450: { code: 0b01, size: 600x450, doc: 600 sources by 450 gates. }
          w640_h448: { code: 0b10, size: 640x448, doc: 640 sources by 448 gates. }
          w600_h448: { code: 0b11, size: 600x448, doc: 600 sources by 448 gates. }
      scan_up: { alias: UD, por: 0, doc: "Scans from gate 0 to the last, and not the other way." }
      shift_right: { alias: SHL, por: 1, doc: "Sends a row's first pixel to source 0, and not to the last." }
      booster_on: { alias: SHD_N, por: 1, doc: Lets the booster run. Stopping it keeps registers and RAM. }
      soft_reset:
        alias: RST_N
        doc: Whether to reset the chip.
        por: skip
        values:
          now: { code: 0, doc: Stops the booster and returns every register to its power-on value. }
          skip: { code: 1, doc: No reset. }
      vendor: { doc: An undocumented byte that vendors' drivers send., por: 0 }
      options: { por: 0, doc: Undocumented. Drivers of seven-colour panels send 2. }

  power_setting:
    opcode: 0x01
    role: power
    mnemonic: PWR
    doc: Chooses internal or external supplies and sets their voltages.
    required: 2
    bytes:
      - x x external_data_low external_data_two_bits vcom_floats internal_source internal_accent internal_gate
      - x x x x x x vgh[1:0]
      - x x accent_high[5:0]
      - x x accent_low[5:0]
    fields:
      internal_source: { alias: VS_EN, por: 0, doc: Generates the source voltages on the chip in place of taking them from their pins. }
      internal_gate: { alias: VG_EN, por: 0, doc: Generates VGH and VGL on the chip in place of taking them from their pins. }
      vgh: { alias: VG_LVL, doc: The gate-on voltage. VGL is its negative., unit: V, scale: { 0..3: 20..17 }, por: 19 V }
      external_data_low: { alias: EDATA_SEL, por: 0, doc: "In pure driver mode with two bits, code 3 gives VSL_LV and not VSH_LV." }
      external_data_two_bits: { alias: EDATA_SET, por: 0, doc: "In pure driver mode, a pixel has two bits and not three." }
      vcom_floats: { alias: VCM_HZ, por: 1, doc: Leaves VCOM undriven. }
      internal_accent: { alias: VSC_EN, por: 0, doc: Generates VSH_LV and VSL_LV on the chip in place of taking them from their pins. }
      accent_high: { alias: VSHC_LVL, unit: V, scale: { 0x00..0x3C: 3..15 }, por: 4 V, doc: "VSH_LV, the positive source voltage for colour." }
      accent_low: { alias: VSLC_LVL, unit: V, scale: { 0x00..0x3C: -3..-15 }, por: -4 V, doc: "VSL_LV, the negative source voltage for colour." }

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
    doc: Starts the booster and the regulators. BUSY ends when the voltages are ready.
    busy: true
    effects: [power_on]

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
      a_off_time: { alias: "BT_PHA[2:0]", type: boost_off_time, por: 6770 ns, doc: The least off time in phase A. }
      b_time: { alias: "BT_PHB[7:6]", type: boost_time, por: 10 ms, doc: The length of phase B. }
      b_strength: { alias: "BT_PHB[5:3]", type: boost_strength, por: 0b010, doc: The drive in phase B. }
      b_off_time: { alias: "BT_PHB[2:0]", type: boost_off_time, por: 6770 ns, doc: The least off time in phase B. }
      c_strength: { alias: "BT_PHC[5:3]", type: boost_strength, por: 0b010, doc: The drive in phase C. }
      c_off_time: { alias: "BT_PHC[2:0]", type: boost_off_time, por: 6770 ns, doc: The least off time in phase C. }

  deep_sleep:
    opcode: 0x07
    mnemonic: DSLP
    doc: Enters deep sleep, which only a hardware reset ends. The data byte is a check code.
    effects: [sleep]
    bytes: [0xA5]

  data_stop:
    opcode: 0x11
    mnemonic: DSP
    doc: Reports whether a whole frame has arrived and, if it has, starts a refresh.
    busy: true
    effects: [refresh]
    reply: [complete x x x x x x x]
    fields: { complete: { alias: data_flag, por: 0, doc: A whole frame has been received. } }

  refresh:
    opcode: 0x12
    mnemonic: DRF
    doc: Drives the glass from RAM with the chosen waveforms. High voltage must be on.
    busy: true
    effects: [refresh]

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
            0x34: 43, 0x35: 34, 0x36: 29, 0x37: 24, 0x29: 143, 0x2A: 71, 0x2B: 48, 0x2C: 36, 0x2D: 29, 0x2E: 24,
            0x2F: 20, 0x21: 114, 0x22: 59, 0x23: 38, 0x24: 29, 0x25: 23, 0x26: 19, 0x27: 16, 0x19: 86, 0x1A: 43,
            0x1B: 29, 0x1C: 21, 0x1D: 17, 0x1E: 14, 0x1F: 12, 0x11: 57, 0x12: 29, 0x13: 19, 0x14: 14, 0x15: 11,
            0x16: 10, 0x17: 8, 0x09: 29, 0x0A: 14, 0x0B: 10, 0x0C: 5, 0x0D: 7, 0x0E: 6, 0x0F: 5 }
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
        alias: TS[7:1], D[10:3]
        type: celsius
        por: 0
        doc: The whole degrees. The sheet tabulates 0 °C to 60 °C for the internal sensor.
      fraction:
        alias: D[2:0]
        unit: "°C"
        step: 0.125
        por: 0
        doc: What is added to the whole degrees. The internal sensor gives only the half.

  sensor:
    opcode: 0x41
    mnemonic: TSE
    doc: Selects the temperature sensor and corrects its readings.
    bytes: ["external x x x offset[3:0]"]
    fields:
      external: { alias: TSE, por: 0, doc: Uses an LM75 on the chip's I2C pins in place of the internal sensor. }
      offset: { alias: TO, unit: "°C", signed: true, por: 0, doc: Added to each reading., step: 0.5 }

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

  data_interval:
    opcode: 0x50
    mnemonic: CDI
    doc: Sets the border's waveform, the meaning of pixel codes, and how far VCOM leads the source data.
    bytes: ["border[2:0] polarity interval[3:0]"]
    fields:
      border: { alias: VBD, doc: "With `polarity`, the pixel code whose waveform the border gets, or 7 to leave it floating.", por: 0 }
      interval: { alias: CDI, scale: { 0..15: 17..2 }, por: 0b0111, doc: The lines by which VCOM leads the source data. }
      polarity: { alias: DDX, por: 1 }

  supply_check:
    opcode: 0x51
    mnemonic: LPD
    doc: Compares the supply with 2.5 V.
    busy: false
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
    doc: Sets how many sources and gates are active. It overrides the size in `panel_setting`.
    bytes:
      - x x x x x x width[9:8]
      - width[7:1] 0
      - x x x x x x x height[8]
      - height[7:0]
    fields:
      width: { alias: HRES, unit: px, range: 2..640, por: 0, doc: The number of sources. }
      height: { alias: VRES, unit: px, range: 1..480, por: 0, doc: The number of gates. }

  revision:
    opcode: 0x70
    mnemonic: REV
    doc: Reads the version of the waveforms from the flash.
    reply:
      - lut[7:0]
      - lut[15:8]
    fields: { lut: { alias: LUTVER, por: 0, doc: The version. } }

  status:
    opcode: 0x71
    mnemonic: FLG
    doc: Reads the chip's state.
    reply: [x x i2c_error i2c_idle data_complete powered_on powered_off idle]
    fields:
      i2c_error: { alias: I2C_ERR, por: 0, doc: A transfer with the external sensor failed. }
      i2c_idle: { alias: I2C_BUSYN, por: 0, doc: No transfer with the external sensor is under way. }
      data_complete: { alias: DATA_FLAG, por: 0, doc: A whole frame has been received. }
      powered_on: { alias: PON, por: 0, doc: The chip is in its power-on state. }
      powered_off: { alias: POF, por: 1, doc: The chip is in its power-off state. }
      idle: { alias: BUSY_N, por: 0, doc: "The level of BUSY, which is low while the chip works." }

  measure_vcom:
    opcode: 0x80
    mnemonic: AMV
    doc: Measures the VCOM level that suits the glass. `vcom_reading` then gives the result.
    busy: true
    bytes: ["x x time[1:0] all_gates_on source_at_accent analog start"]
    fields:
      time: { alias: AMVT, unit: s, scale: { 0: 3, 1: 5, 2: 8, 3: 10 }, por: 5 s, doc: How long the measurement lasts. }
      all_gates_on: { alias: AMVX, por: 0, doc: Holds every gate on in place of scanning. }
      analog: { alias: AMV, por: 0, doc: Leaves the result as a voltage for an external converter. }
      start: { alias: AMVE, por: 0, doc: Starts the measurement. }
      source_at_accent: { alias: AMVS, por: 0, doc: Holds the sources at VSH_LV and not at 0 V. }

  vcom_reading:
    opcode: 0x81
    mnemonic: VV
    doc: Reads the result of `measure_vcom`.
    reply: ["x level[6:0]"]
    fields:
      level: { alias: VV, unit: V, scale: { 0x00..0x50: 0..-4, 0x51..0x7F: -4 }, por: 0x00, doc: The measured level. }

  vcom:
    opcode: 0x82
    mnemonic: VDCS
    doc: Sets the DC level of the common electrode.
    bytes: ["x level[6:0]"]
    fields:
      level: { alias: VDCS, unit: V, scale: { 0x02..0x50: -0.1..-4, 0x51..0x7F: -4 }, por: 0x02, doc: The level. }

  power_saving:
    opcode: 0xE3
    role: power
    mnemonic: PWS
    doc: Sets how long the power-saving circuit acts each time VCOM or a source changes polarity.
    bytes: ["vcom_width[3:0] source_width[3:0]"]
    fields:
      vcom_width: { alias: VCOM_W, por: 0, doc: The time for VCOM in line periods. }
      source_width: { alias: SD_W, unit: ns, step: 500, por: 0, doc: The time for the sources. }

  write_pixels: { opcode: 0x10, mnemonic: DTM1, pixels: 4 }

  flash_access:
    opcode: 0x65
    mnemonic: DAM
    doc: Connects the host to the panel's flash.
    bytes: [x x x x x x x direct]
    fields: { direct: { alias: DAM, por: 0, doc: Passes the host's flash lines through. } }

sequences:
  wake:
    - reset
    - wait
    - run: init

  # It powers off whatever `keep_power` says, as GxEPD2 does after a full refresh.
  full: [run: border, power_on, wait, run: write_planes, refresh, wait, run: power_off]

  power_off:
    - power_off
    - wait

  sleep:
    - deep_sleep

  # The pause is GxEPD2's, after the same command on the UC8253.
  reset_by_command:
    - panel_setting: { soft_reset: now }
    - delay: 1 ms
