# yaml-language-server: $schema=../schema.json
format: 1
controller: uc8179
doc: UltraChip's driver for black-white and three-colour panels of up to 800 sources by 600 gates.
aliases: [GD7965]
sources:
  chip: UltraChip UC8179c datasheet, revision C0.6
  panel: Holitech HINK-E075A41 specification, version A0
errata:
  - A panel's OTP can replace the power-on values of 0x00, 0x06, 0x2B, 0x50, 0x60, 0x61, 0x65, 0xE3, 0xE4 and 0xE7. Those given here are the bare chip's.
  - The chip's feature list allows a 20 MHz clock, but its timing table asks for cycles of 100 ns to write and 150 ns to read.
  - Neither sheet says whether RAM outlasts deep sleep, so the sequences assume that it does not.
family: ultrachip
ram: 800x600
colors: [black-white, black-white-red, black-white-yellow]
busy: low
busy_times: { reset: 1 ms, command: 147 ms } # UltraChip's start-up time, and the longest power-on that GxEPD2 records.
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
  positive_source:
    doc: A positive source voltage.
    unit: V
    scale: { 0x00..0x3F: 2.4..15.0 }
  vcom_voltage:
    doc: The DC level of the common electrode.
    unit: V
    scale: { 0x00..0x4F: -0.10..-4.05 }
  celsius:
    doc: A temperature in whole degrees.
    unit: °C
    signed: true
  gap_time:
    doc: A pause between gate and source edges, of 4 to 64 periods of 667 ns.
    unit: ns
    scale: { 0..15: 2668..42688 }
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
  border_group:
    doc: One state of the border's waveform, which is four phases that repeat together.
    bytes:
      - levels[*]
      - frames[*]
      - repeat[7:0]
    fields:
      levels:
        doc: The border's level in each phase.
        count: 4
        bits: 2
        values:
          vcom: { code: 0b00, doc: The common electrode's level. }
          high: { code: 0b01, doc: "VDH, or VCOM minus VDL with the border regulator on." }
          low: { code: 0b10, doc: "VDL, or VCOM minus VDH with the border regulator on." }
          vdhr: { code: 0b11, doc: The source voltage for the third colour. }
      frames: { count: 4, doc: The number of frames in each phase. }
      repeat: { doc: How many times the state runs. }

commands:
  panel_setting:
    opcode: 0x00
    mnemonic: PSR
    source: { chip: command 1, panel: command 1 }
    doc: Chooses where waveforms come from, the colour mode and the scan directions. It can also stop the booster or reset the chip.
    effects:
      - power_off if booster_on == false
      - power_off if soft_reset == now
      - reset if soft_reset == now
    bytes:
      - x x register_luts black_white scan_up shift_right booster_on soft_reset
    fields:
      register_luts: { alias: REG, por: 0, doc: Takes waveforms from the LUT commands and not from OTP. }
      black_white: { alias: KW/R, por: 0, doc: "Treats the planes as the old and new pictures. Otherwise they are black-white and the third colour." }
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
    mnemonic: PWR
    source: { chip: command 2, panel: command 2 }
    doc: Chooses internal or external supplies and sets their voltages. An OTP waveform brings voltages of its own.
    errata:
      - Both sheets call VCOM_SLEW fixed at 1, yet GxEPD2 and Waveshare clear it.
      - The sheets list five bytes, and most drivers send four.
      - The panel sheet's detail rows show stray ones in unused bits. Its summary agrees with the chip's sheet.
    required: 4
    bytes:
      - x x x border_regulator x internal_vdhr internal_source internal_gate
      - x x x vcom_slew x vgh[2:0]
      - x x vdh[5:0]
      - x x vdl[5:0]
      - x x vdhr[5:0]
    fields:
      border_regulator: { alias: BD_EN, por: 0, doc: Makes the border's high and low levels follow VCOM. }
      internal_vdhr: { alias: VSR_EN, por: 1, doc: Generates VDHR on the chip in place of taking it from its pin. }
      internal_source: { alias: VS_EN, por: 1, doc: Generates VDH and VDL on the chip in place of taking them from their pins. }
      internal_gate: { alias: VG_EN, por: 1, doc: Generates VGH and VGL on the chip in place of taking them from their pins. }
      vcom_slew: { alias: VCOM_SLEW, por: 1, doc: Selects the slew rate of VCOM. The sheets do not give the two rates. }
      vgh: { alias: VG_LVL, unit: V, scale: { 0..3: 9..12, 4..7: 17..20 }, por: 20 V, doc: The gate-on voltage. VGL is its negative. }
      vdh: { alias: VDH_LVL, type: positive_source, por: 14 V, doc: The positive source voltage for black and white. }
      vdl: { alias: VDL_LVL, unit: V, scale: { 0x00..0x3F: -2.4..-15.0 }, por: -14 V, doc: The negative source voltage for black and white. }
      vdhr: { alias: VDHR_LVL, type: positive_source, por: 3 V, doc: The source voltage for the third colour. }

  power_off:
    opcode: 0x02
    mnemonic: POF
    source: { chip: command 3, panel: command 3 }
    doc: Stops the booster, the output drivers and the temperature sensor. Registers keep their values.
    busy: true
    effects: [power_off]

  power_off_timing:
    opcode: 0x03
    mnemonic: PFS
    source: { chip: command 4, panel: command 4 }
    doc: Sets the pace of the power-off sequence.
    bytes:
      - x x delay[1:0] x x x x
    fields:
      delay: { alias: T_VDS_OFF, unit: frames, scale: { 0..3: 1..4 }, por: 0b00, doc: The time from the source supplies going off to the gate supplies going off. }

  power_on:
    opcode: 0x04
    mnemonic: PON
    source: { chip: command 5, panel: command 5 }
    doc: Measures the temperature once, then starts the booster and the regulators. BUSY ends when the voltages are ready.
    busy: true
    effects: [power_on]

  power_on_measure:
    opcode: 0x05
    mnemonic: PMES
    source: { chip: command 6, panel: command 6 }
    doc: Turns the bandgap reference on until the next `power_off`.
    busy: true

  booster:
    opcode: 0x06
    mnemonic: BTST
    source: { chip: command 7, panel: command 7 }
    doc: Shapes the booster's soft start, which runs through phases A, B and C.
    bytes:
      - a_time[1:0] a_strength[2:0] a_off_time[2:0]
      - b_time[1:0] b_strength[2:0] b_off_time[2:0]
      - x x c_strength[2:0] c_off_time[2:0]
      - use_cold x cold_strength[2:0] cold_off_time[2:0]
    fields:
      a_time: { alias: "BT_PHA[7:6]", type: boost_time, por: 10 ms, doc: The length of phase A. }
      a_strength: { alias: "BT_PHA[5:3]", type: boost_strength, por: 0b010, doc: The drive in phase A. }
      a_off_time: { alias: "BT_PHA[2:0]", type: boost_off_time, por: 6580 ns, doc: The least off time in phase A. }
      b_time: { alias: "BT_PHB[7:6]", type: boost_time, por: 10 ms, doc: The length of phase B. }
      b_strength: { alias: "BT_PHB[5:3]", type: boost_strength, por: 0b010, doc: The drive in phase B. }
      b_off_time: { alias: "BT_PHB[2:0]", type: boost_off_time, por: 6580 ns, doc: The least off time in phase B. }
      c_strength: { alias: "BT_PHC1[5:3]", type: boost_strength, por: 0b010, doc: The drive in phase C. }
      c_off_time: { alias: "BT_PHC1[2:0]", type: boost_off_time, por: 6580 ns, doc: The least off time in phase C. }
      use_cold: { alias: PHC2EN, por: 0, doc: Uses the cold settings for phase C at or below the temperature in `booster_cold_limit`. }
      cold_strength: { alias: "BT_PHC2[5:3]", type: boost_strength, por: 0b010, doc: The drive in phase C when cold. }
      cold_off_time: { alias: "BT_PHC2[2:0]", type: boost_off_time, por: 6580 ns, doc: The least off time in phase C when cold. }

  deep_sleep:
    opcode: 0x07
    mnemonic: DSLP
    source: { chip: command 8, panel: command 8 }
    doc: Enters deep sleep, which only a hardware reset ends. The data byte is a check code.
    errata: ["The chip's BUSY table flags this command, but GxEPD2 and Waveshare do not wait after it, so it is not marked as busy here."]
    effects: [sleep]
    bytes:
      - 0xA5

  write_old:
    opcode: 0x10
    mnemonic: DTM1
    source: { chip: command 9, panel: command 9 }
    doc: >-
      Writes the first plane. It is the old picture in black-white mode, the black-white picture in three-colour mode,
      and the data to burn in program mode.
    pixels: 1

  data_stop:
    opcode: 0x11
    mnemonic: DSP
    source: { chip: command 10, panel: command 10 }
    doc: Reports whether a whole frame has arrived and, if it has, starts a refresh.
    busy: true
    effects: [refresh]
    reply:
      - complete x x x x x x x
    fields:
      complete: { alias: data_flag, por: 0, doc: Both planes have been received in full. }

  refresh:
    opcode: 0x12
    mnemonic: DRF
    source: { chip: command 11, panel: command 11 }
    doc: Drives the glass from RAM with the chosen waveforms. High voltage must be on.
    busy: true
    effects: [refresh]

  write_new:
    opcode: 0x13
    mnemonic: DTM2
    source: { chip: command 12, panel: command 12 }
    doc: Writes the second plane. It is the new picture in black-white mode and the third colour in three-colour mode.
    pixels: 1

  dual_spi:
    opcode: 0x15
    mnemonic: DUSPI
    source: { chip: command 13, panel: command 13 }
    doc: Lets the host write on two data lines.
    errata: ["Both summaries mark the data byte as a read. It is a write."]
    bytes:
      - x x mm_pin enabled x x x x
    fields:
      mm_pin: { alias: MM_EN, por: 0, doc: Makes the chip heed its MM input. }
      enabled: { alias: DUSPI_EN, por: 0, doc: Takes two bits a clock from SDA and SDA1. }

  auto_sequence:
    opcode: 0x17
    mnemonic: AUTO
    source: { chip: command 14, panel: command 14 }
    doc: Powers on, refreshes and powers off with no help from the host.
    errata: ["The tables show only the code 0xA5. The text adds 0xA7."]
    busy: true
    effects: [power_on, refresh, power_off, sleep if end == sleep]
    bytes:
      - end[7:0]
    fields:
      end:
        doc: The state in which the chip is left.
        por: standby
        values:
          standby: { code: 0xA5, doc: Awake with high voltage off. }
          sleep: { code: 0xA7, doc: In deep sleep. }

  lut_vcom:
    opcode: 0x20
    mnemonic: LUTC
    source: { chip: command 15, panel: command 15 }
    doc: Loads the common electrode's waveform.
    errata: ["The sheets' length of 61 bytes counts the opcode. The panel sheet has the waveform commands only in its summary, garbled."]
    required: 42
    bytes:
      - groups[*]
      - extra_groups[*]
    fields:
      groups: { type: vcom_group, count: 7, doc: The states in the order in which they run. }
      extra_groups: { type: vcom_group, count: 3, doc: Three more states that only three-colour mode runs. }

  lut_white_to_white:
    opcode: 0x21
    mnemonic: LUTWW
    source: { chip: command 16, panel: command 16 }
    doc: Loads the waveform of pixels that stay white. Three-colour mode does not use it.
    errata: ["The sheets' length of 43 bytes counts the opcode."]
    bytes:
      - groups[*]
    fields:
      groups: { type: source_group, count: 7, doc: The states in the order in which they run. }

  lut_black_to_white:
    opcode: 0x22
    mnemonic: LUTKW
    source: { chip: command 17, panel: command 17 }
    doc: Loads the waveform of pixels that turn white or, in three-colour mode, that of the third colour.
    errata: ["The chip's sheet calls this the white-to-white table in its text."]
    required: 42
    bytes:
      - groups[*]
      - extra_groups[*]
    fields:
      groups: { type: source_group, count: 7, doc: The states in the order in which they run. }
      extra_groups: { type: source_group, count: 3, doc: Three more states that only three-colour mode runs. }

  lut_white_to_black:
    opcode: 0x23
    mnemonic: LUTWK
    source: { chip: command 18, panel: command 18 }
    doc: Loads the waveform of pixels that turn black or, in three-colour mode, that of white.
    required: 42
    bytes:
      - groups[*]
      - extra_groups[*]
    fields:
      groups: { type: source_group, count: 7, doc: The states in the order in which they run. }
      extra_groups: { type: source_group, count: 3, doc: Three more states that only three-colour mode runs. }

  lut_black_to_black:
    opcode: 0x24
    mnemonic: LUTKK
    source: { chip: command 19, panel: command 19 }
    doc: Loads the waveform of pixels that stay black or, in three-colour mode, that of black.
    required: 42
    bytes:
      - groups[*]
      - extra_groups[*]
    fields:
      groups: { type: source_group, count: 7, doc: The states in the order in which they run. }
      extra_groups: { type: source_group, count: 3, doc: Three more states that only three-colour mode runs. }

  lut_border:
    opcode: 0x25
    mnemonic: LUTBD
    source: { chip: command 20, panel: command 20 }
    doc: Loads the border's own waveform, which `data_interval` can select.
    errata: ["The chip's sheet calls this the white-to-white table in its text."]
    bytes:
      - groups[*]
    fields:
      groups: { type: border_group, count: 7, doc: The states in the order in which they run. }

  lut_option:
    opcode: 0x2A
    mnemonic: LUTOPT
    source: { chip: command 21, panel: command 21 }
    doc: Chooses the waveform states in which every gate is on at once.
    errata: ["The panel sheet has this only in its summary, garbled."]
    bytes:
      - all_gates_on[9:8] x x x x x x
      - all_gates_on[7:0]
    fields:
      all_gates_on: { alias: STATE_XON, por: 0, doc: "A bit for each state, the first in bit 0." }

  black_white_option:
    opcode: 0x2B
    mnemonic: KWOPT
    source: { chip: command 22, panel: command 22 }
    doc: Lets three-colour mode run a shorter, black-white waveform made of some of its states.
    bytes:
      - x x x x x x automatic always
      - states[9:8] x x x x x x
      - states[7:0]
    fields:
      automatic: { alias: ATRED, por: 0, doc: Uses the black-white waveform when the picture has none of the third colour. }
      always: { alias: NORED, por: 0, doc: Uses the black-white waveform whatever the picture. `states` must then have a bit set. }
      states: { alias: KWE, por: 0, doc: "A bit for each state that the black-white waveform runs, the first in bit 0." }

  frame_rate:
    opcode: 0x30
    mnemonic: PLL
    source: { chip: command 23, panel: command 23 }
    doc: Sets how fast the frames of a waveform run.
    errata: ["The sheets call the field both FRS and FMR."]
    bytes:
      - x x x x rate[3:0]
    fields:
      rate:
        alias: FRS
        doc: Frames a second.
        unit: Hz
        scale: { 0..3: 5..20, 4..12: 30..110, 13: 130, 14: 150, 15: 200 }
        por: 50 Hz

  temperature:
    opcode: 0x40
    mnemonic: TSC
    source: { chip: command 24, panel: command 24 }
    doc: Measures the temperature with the sensor that `sensor` selects.
    busy: true
    reply:
      - temperature[7:0]
      - fraction[2:0] x x x x x
    fields:
      temperature: { alias: "TS, D[10:3]", type: celsius, por: 0, doc: The whole degrees. The sheets tabulate -25 °C to 49 °C for the internal sensor. }
      fraction: { alias: "D[2:0]", unit: °C, step: 0.125, por: 0, doc: What an external LM75 adds to the whole degrees. It has no meaning for the internal sensor. }

  sensor:
    opcode: 0x41
    mnemonic: TSE
    source: { chip: command 25, panel: command 25 }
    doc: Selects the temperature sensor and corrects its readings.
    bytes:
      - external x x x offset[3:0]
    fields:
      external: { alias: TSE, por: 0, doc: Uses an LM75 on the chip's I2C pins in place of the internal sensor. }
      offset: { alias: TO, unit: °C, signed: true, por: 0, doc: Added to each reading. }

  sensor_write:
    opcode: 0x42
    mnemonic: TSW
    source: { chip: command 26, panel: command 26 }
    doc: Writes to the external temperature sensor over I2C.
    bytes:
      - length[1:0] address[2:0] pointer[2:0]
      - high[7:0]
      - low[7:0]
    fields:
      length:
        alias: "WATTR[7:6]"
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
    source: { chip: command 27, panel: command 27 }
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
    source: { chip: command 28, panel: command 28 }
    doc: Tests a conductive loop round the edge of the glass. The chip's sheet asks for more than 20 us between the opcode and the read.
    reply_delay: 20 us
    reply:
      - x x x x x x x intact
    fields:
      intact: { alias: PSTA, por: 0, doc: The loop is unbroken. }

  data_interval:
    opcode: 0x50
    mnemonic: CDI
    source: { chip: command 29, panel: command 29 }
    doc: Sets the border's waveform, the meaning of pixel bits, and how far VCOM leads the source data.
    errata:
      - Both summaries omit N2OCP, which the detail rows have.
      - The sheets list two bytes. Waveshare sends only 0xF7, with unused bits set, before it powers off.
    required: 1
    bytes:
      - border_floats x border[1:0] copy_to_old x accent_is_zero white_is_one
      - x x x x interval[3:0]
    fields:
      border_floats: { alias: BDZ, por: 0, doc: Leaves the border undriven. }
      border:
        alias: BDV
        doc: The border's waveform. What each code selects depends on the colour mode and on `white_is_one`.
        por: lut3
        values:
          lut0: { code: 0, doc: "With `white_is_one`, black-to-black, or black in three-colour mode. Without it, the border's own waveform." }
          lut1: { code: 1, doc: "With `white_is_one`, white-to-black, or white in three-colour mode. Without it, black-to-white, or the third colour." }
          lut2: { code: 2, doc: "With `white_is_one`, black-to-white, or the third colour in three-colour mode. Without it, white-to-black, or white." }
          lut3: { code: 3, doc: "With `white_is_one`, the border's own waveform. Without it, black-to-black, or black in three-colour mode." }
      copy_to_old: { alias: N2OCP, por: 0, doc: Copies the new plane to the old one after each refresh in black-white mode. }
      accent_is_zero:
        alias: "DDX[1]"
        doc: In three-colour mode, a 0 in the second plane is the third colour. In black-white mode, the old plane is ignored.
        por: 0
      white_is_one: { alias: "DDX[0]", por: 1, doc: A 1 is white and a 0 black. Otherwise it is the reverse. }
      interval: { alias: CDI, scale: { 0..15: 17..2 }, por: 0b0111, doc: The lines by which VCOM leads the source data. }

  supply_check:
    opcode: 0x51
    mnemonic: LPD
    source: { chip: command 30, panel: command 30 }
    doc: Compares the supply with the level in `supply_threshold`.
    busy: true
    reply:
      - x x x x x x x ok
    fields:
      ok: { alias: LPD, por: 1, doc: The supply is not below that level. }

  end_voltage:
    opcode: 0x52
    mnemonic: EVS
    source: { chip: command 31, panel: command 31 }
    doc: Sets where VCOM and the border rest once their waveforms end.
    errata: ["The sheets' text speaks of the source's end voltage, but the field is that of VCOM."]
    bytes:
      - x x x x vcom_floats x border[1:0]
    fields:
      vcom_floats: { alias: VCEND, por: 0, doc: Leaves VCOM undriven and not at its DC level. }
      border:
        alias: BDEND
        doc: The border's level.
        por: vcom
        values:
          ground: { code: 0b00, doc: 0 V. }
          also_ground: { code: 0b01, doc: 0 V as well. }
          vcom: { code: 0b10, doc: The DC level of VCOM. }
          floating: { code: 0b11, doc: Not driven. }

  gate_timing:
    opcode: 0x60
    mnemonic: TCON
    source: { chip: command 32, panel: command 32 }
    doc: Keeps the edges of the gate and source outputs apart.
    bytes:
      - source_to_gate[3:0] gate_to_source[3:0]
    fields:
      source_to_gate: { alias: S2G, type: gap_time, por: 0b0010, doc: The pause from a source edge to the gate's. }
      gate_to_source: { alias: G2S, type: gap_time, por: 0b0010, doc: The pause from a gate edge to the sources'. }

  resolution:
    opcode: 0x61
    mnemonic: TRES
    source: { chip: command 33, panel: command 33 }
    doc: Sets how many sources and gates are active, and so the shape of the planes.
    bytes:
      - x x x x x x width[9:8]
      - width[7:3] 0 0 0
      - x x x x x x height[9:8]
      - height[7:0]
    fields:
      width: { alias: HRES, unit: px, range: 8..800, por: 800 px, doc: The number of sources. }
      height: { alias: VRES, unit: px, range: 1..600, por: 600 px, doc: The number of gates. }

  origin:
    opcode: 0x65
    mnemonic: GSST
    source: { chip: command 34, panel: command 34 }
    doc: Sets the first active source and gate.
    errata: ["The sheets' example ends at source 239. With 128 sources from source 32, the last is 159."]
    bytes:
      - x x x x x x x_start[9:8]
      - x_start[7:3] 0 0 0
      - x x x x x x y_start[9:8]
      - y_start[7:0]
    fields:
      x_start: { alias: HST, unit: px, range: 0..792, por: 0, doc: The first source. }
      y_start: { alias: VST, unit: px, range: 0..599, por: 0, doc: The first gate. }

  revision:
    opcode: 0x70
    mnemonic: REV
    source: { chip: command 35, panel: command 35 }
    doc: Reads the versions of the product, its waveforms and the chip.
    reply:
      - product[23:16]
      - product[15:8]
      - product[7:0]
      - lut[23:16]
      - lut[15:8]
      - lut[7:0]
      - chip[7:0]
    fields:
      product: { alias: PROD_REV, por: 0xFFFFFF, doc: The product version that the panel's maker put in OTP. }
      lut: { alias: LUT_REV, por: 0xFFFFFF, doc: The waveform version that the panel's maker put in OTP. }
      chip: { alias: CHIP_REV, por: 0x0C, doc: "The chip's revision, always 0x0C." }

  status:
    opcode: 0x71
    mnemonic: FLG
    source: { chip: command 36, panel: command 36 }
    doc: Reads the chip's state. It is accepted during a refresh.
    reply:
      - x partial i2c_error i2c_idle data_complete powered_on powered_off idle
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
    source: { chip: command 37, panel: command 37 }
    doc: Measures the VCOM level that suits the glass. `vcom_reading` then gives the result.
    busy: true
    bytes:
      - x x time[1:0] all_gates_on source_at_vdhr analog start
    fields:
      time: { alias: AMVT, unit: s, scale: { 0: 3, 1: 5, 2: 8, 3: 10 }, por: 5 s, doc: How long the measurement lasts. }
      all_gates_on: { alias: XON, por: 0, doc: Holds every gate on in place of scanning. }
      source_at_vdhr: { alias: AMVS, por: 0, doc: Holds the sources at VDHR and not at 0 V. }
      analog: { alias: AMV, por: 0, doc: Leaves the result as a voltage for an external converter. }
      start: { alias: AMVE, por: 0, doc: Starts the measurement. }

  vcom_reading:
    opcode: 0x81
    mnemonic: VV
    source: { chip: command 38, panel: command 38 }
    doc: Reads the result of `measure_vcom`.
    reply:
      - x level[6:0]
    fields:
      level: { alias: VV, type: vcom_voltage, por: 0x00, doc: The measured level. }

  vcom:
    opcode: 0x82
    mnemonic: VDCS
    source: { chip: command 39, panel: command 39 }
    doc: Sets the DC level of the common electrode. An OTP waveform brings a level of its own.
    bytes:
      - x level[6:0]
    fields:
      level: { alias: VDCS, type: vcom_voltage, por: 0x00, doc: The level. }

  partial_window:
    opcode: 0x90
    mnemonic: PTL
    source: { chip: command 40, panel: command 40 }
    doc: Sets the rectangle, ends included, to which partial mode limits pixel writes and refreshes.
    errata:
      - Both summaries give VRED nine bits. It has ten.
      - The sheets want each end greater than its start, and count X in banks of 8, so the smallest window is 16 by 2. The rule for X compares pixels, so it also lets a window of one bank through, as GxEPD2 does.
    bytes:
      - x x x x x x x_start[9:8]
      - x_start[7:3] 0 0 0
      - x x x x x x x_end[9:8]
      - x_end[7:3] 1 1 1
      - x x x x x x y_start[9:8]
      - y_start[7:0]
      - x x x x x x y_end[9:8]
      - y_end[7:0]
      - x x x x x x x scan_all
    fields:
      x_start: { alias: HRST, unit: px, range: 0..792, por: 0 px, doc: The first column. }
      x_end: { alias: HRED, unit: px, range: 7..799, por: 799 px, doc: The last column. }
      y_start: { alias: VRST, unit: px, range: 0..599, por: 0 px, doc: The first row. }
      y_end: { alias: VRED, unit: px, range: 0..599, por: 599 px, doc: The last row. }
      scan_all: { alias: PT_SCAN, por: 1, doc: Scans the gates outside the window as well as those inside. }
    rules: [x_end > x_start, y_end > y_start]

  partial_in:
    opcode: 0x91
    mnemonic: PTIN
    source: { chip: command 41, panel: command 41 }
    doc: Turns partial mode on.

  partial_out:
    opcode: 0x92
    mnemonic: PTOUT
    source: { chip: command 42, panel: command 42 }
    doc: Turns partial mode off.

  program_mode:
    opcode: 0xA0
    mnemonic: PGM
    source: { chip: command 43, panel: command 43 }
    doc: Enters the mode in which `write_old` takes data for `program_otp` to burn. Only a hardware reset ends it.

  program_otp:
    opcode: 0xA1
    mnemonic: APG
    source: { chip: command 44, panel: command 44 }
    doc: Burns the data written in program mode into OTP, for good. It needs the programming voltage on VPP.
    busy: true
    otp: true

  read_otp:
    opcode: 0xA2
    mnemonic: ROTP
    source: { chip: command 45, panel: command 45 }
    doc: Reads OTP from address 0 up to 0x17FF.
    stream: true

  cascade:
    opcode: 0xE0
    mnemonic: CCSET
    source: { chip: command 46, panel: command 46 }
    doc: Sets up a chip that shares a panel with another. On its own, a chip uses this to take its temperature from the host.
    bytes:
      - x x x x x x forced_temperature clock_out
    fields:
      forced_temperature: { alias: TSFIX, por: 0, doc: Picks waveforms by `force_temperature` and not by the sensor. }
      clock_out: { alias: CCEN, por: 0, doc: Drives the clock on the CL pin for the other chip. }

  power_saving:
    opcode: 0xE3
    mnemonic: PWS
    source: { chip: command 47, panel: command 47 }
    doc: Sets how long the power-saving circuit acts each time VCOM or a source changes polarity.
    bytes:
      - vcom_width[3:0] source_width[3:0]
    fields:
      vcom_width: { alias: VCOM_W, por: 0, doc: The time for VCOM in line periods. }
      source_width: { alias: SD_W, unit: ns, step: 660, por: 0, doc: The time for the sources. }

  supply_threshold:
    opcode: 0xE4
    mnemonic: LVSEL
    source: { chip: command 48, panel: command 48 }
    doc: Sets the level below which `supply_check` reports a low supply.
    bytes:
      - x x x x x x level[1:0]
    fields:
      level: { alias: LVD_SEL, unit: V, scale: { 0..3: 2.2..2.5 }, por: 2.5 V, doc: The level. }

  force_temperature:
    opcode: 0xE5
    mnemonic: TSSET
    source: { chip: command 49, panel: command 49 }
    doc: Gives the temperature that picks the OTP waveform while `cascade` forces it.
    errata:
      - The sheets give no scale. This takes that of `temperature`, whose reading it replaces.
      - Some panels keep special waveforms at 90 °C (fast), 95 °C (gray) and 110 °C (partial). Only vendors' drivers show this.
    bytes:
      - temperature[7:0]
    fields:
      temperature: { alias: TS_SET, type: celsius, por: 0, doc: The temperature. }

  booster_cold_limit:
    opcode: 0xE7
    mnemonic: TSBDRY
    source: { chip: command 50, panel: command 50 }
    doc: Sets the temperature at or below which `booster` can use its cold settings.
    errata: ["The sheets give no scale. This takes that of `temperature`, with which it is compared."]
    bytes:
      - temperature[7:0]
    fields:
      temperature: { alias: TSBDRY_PHC2, type: celsius, por: 0, doc: The limit. }

# Pixels go out before high voltage comes on, as in Zephyr's uc81xx driver. Each update sets the border and the
# temperature source for itself, and ends with partial mode off and the registers of `init` in force.
sequences:
  wake:
    - reset
    - wait
    - run: init

  full:
    - run: prepare
    - run: write_picture
    - run: drive

  fast:
    - run: border
    - cascade: { forced_temperature: true }
    - force_temperature: 90 °C
    - run: write_picture
    - run: drive

  # The datasheet's refresh of a window, with the normal waveform.
  partial:
    - if: accent
      then:
        - run: prepare
        - partial_in
        - partial_window: { x_start: x_start, x_end: x_end, y_start: y_start, y_end: y_end, scan_all: false }
        - run: write_planes
        - run: drive
        - partial_out
      else:
        - run: still_border
        - run: temperature_source
        - run: drive_window

  # As in Waveshare's EPD_7in5_V2, the supplies have their power-on values and the booster changes after power-on.
  gray:
    - if: black_border
      then: [data_interval: { border: lut3, white_is_one: false, interval: 10 }]
      else: [data_interval: { border: lut1, white_is_one: false, interval: 10 }]
    - power_setting: { send_bytes: 5 }
    - cascade: { forced_temperature: true }
    - force_temperature: 95 °C
    - write_old: { white: 0, light: 1, dark: 0, black: 1 }
    - write_new: { white: 0, light: 0, dark: 1, black: 1 }
    - power_on
    - wait
    - booster: { a_strength: 5, b_strength: 5, c_strength: 4, c_off_time: 270 ns }
    - refresh
    - wait
    - run: power_off
    - booster
    - run: init

  restore:
    - run: border
    - run: write_planes

  auto:
    - run: prepare
    - run: write_picture
    - auto_sequence: standby
    - wait

  custom_full:
    - run: prepare
    - run: load_waveform
    - run: write_as_changed
    - run: drive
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

  read_glass_broken:
    - read: not glass_check.intact

  # The rest are parts, which a panel may replace.
  init:
    - if: accent
      then:
        - if: mirror_x
          then:
            - if: mirror_y
              then: [panel_setting: { shift_right: false, scan_up: false }]
              else: [panel_setting: { shift_right: false }]
          else:
            - if: mirror_y
              then: [panel_setting: { scan_up: false }]
              else: [panel_setting]
      else:
        - if: mirror_x
          then:
            - if: mirror_y
              then: [panel_setting: { black_white: true, shift_right: false, scan_up: false }]
              else: [panel_setting: { black_white: true, shift_right: false }]
          else:
            - if: mirror_y
              then: [panel_setting: { black_white: true, scan_up: false }]
              else: [panel_setting: { black_white: true }]
    - resolution: { width: stride, height: height }
    - run: analog

  # The values that GxEPD2 and Waveshare agree on.
  analog:
    - power_setting: { vcom_slew: false, vgh: 20 V, vdh: 15 V, vdl: -15 V }
    - gate_timing

  prepare:
    - run: border
    - run: temperature_source

  border:
    - if: accent
      then:
        - if: black_border
          then: [data_interval: { border: lut0, interval: 10 }]
          else:
            - if: accent_border
              then: [data_interval: { border: lut2, interval: 10 }]
              else: [data_interval: { border: lut1, interval: 10 }]
      else:
        - if: black_border
          then: [data_interval: { border: lut1, copy_to_old: true, interval: 10 }]
          else: [data_interval: { border: lut2, copy_to_old: true, interval: 10 }]

  still_border:
    - data_interval: { border_floats: true, border: lut2, copy_to_old: true, interval: 10 }

  temperature_source:
    - if: supplied_temperature
      then:
        - cascade: { forced_temperature: true }
        - force_temperature: temperature
      else:
        - cascade: { forced_temperature: false }

  # The old plane picks each pixel's table, so it gets what GxEPD2 starts from when the glass is unknown: black for the
  # GDEY075T7 and white for earlier panels. The refresh then copies the picture into it.
  write_picture:
    - if: accent
      then: [run: write_planes]
      else: [write_old: { white: 0, black: 0 }, write_new: { white: 1, black: 0 }]

  write_from_white:
    - if: accent
      then: [run: write_planes]
      else: [write_old: { white: 1, black: 1 }, write_new: { white: 1, black: 0 }]

  write_planes:
    - if: accent
      then:
        - write_old: { white: 1, black: 0, red: 1, yellow: 1 }
        - write_new: { white: 0, black: 0, red: 1, yellow: 1 }
      else:
        - write_old: { white: 1, black: 0 }
        - write_new: { white: 1, black: 0 }

  write_as_changed:
    - write_old: { white: 0, black: 1 }
    - write_new: { white: 1, black: 0 }

  drive:
    - power_on
    - wait
    - refresh
    - wait
    - { if: keep_power, then: [], else: [run: power_off] }

  drive_window:
    - partial_in
    - partial_window: { x_start: x_start, x_end: x_end, y_start: y_start, y_end: y_end }
    - write_new: { white: 1, black: 0 }
    - run: drive
    - partial_out

  # A `partial` for black-white panels whose OTP has a waveform that drives only the pixels that change. As in GxEPD2,
  # the window limits the write and the refresh covers the panel, which gives a cleaner picture.
  differential:
    - run: border
    - cascade: { forced_temperature: true }
    - force_temperature: 110 °C
    - partial_in
    - partial_window: { x_start: x_start, x_end: x_end, y_start: y_start, y_end: y_end }
    - write_new: { white: 1, black: 0 }
    - partial_out
    - power_on
    - wait
    - refresh
    - wait: 6 s
    - { if: keep_power, then: [], else: [run: power_off] }

  load_waveform:
    - if: mirror_x
      then:
        - if: mirror_y
          then: [panel_setting: { register_luts: true, black_white: true, shift_right: false, scan_up: false }]
          else: [panel_setting: { register_luts: true, black_white: true, shift_right: false }]
      else:
        - if: mirror_y
          then: [panel_setting: { register_luts: true, black_white: true, scan_up: false }]
          else: [panel_setting: { register_luts: true, black_white: true }]
    - waveform

  # A firmware's waveform may have changed any of these.
  unload_waveform:
    - power_setting: { send_bytes: 5 }
    - lut_option
    - frame_rate
    - end_voltage
    - vcom
    - run: init
