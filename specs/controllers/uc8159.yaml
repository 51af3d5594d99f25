# yaml-language-server: $schema=../schema.json
format: 1
controller: uc8159
extends: uc8151d
doc: >-
  UltraChip's driver for panels of up to 640 sources by 480 gates. It has one plane of four bits a pixel, and takes its
  waveforms from a flash chip on the panel. The sequences use the internal temperature sensor.
aliases: [UC8159c, IL0371]
sources:
  chip: UltraChip UC8159c datasheet, revision B0.5
  gxepd2: GxEPD2 1.6.9, GxEPD2_750 and GxEPD2_750c
source: { chip: command description }
errata:
  - The sheet does not say how to choose between the flash's waveforms and those of 0x20 to 0x29, so no sequence sends any.
family: packed-color
ram: 640x480
colors: [black-white, black-white-red, black-white-yellow]
busy_times: { reset: withdrawn, command: 97 ms } # The longest power-on that GxEPD2 records.
refresh_timeout: 90 s
min_window: 8x1

types:
  boost_strength: { doc: "How hard the booster drives its transistor, from 1 to 6.", scale: { 2..7: 1..6 } }
  boost_off_time: { scale: { 0: 260, 1: 310, 2: 360, 3: 520, 4: 770, 5: 1610, 6: 3430, 7: 6770 } }
  gap_time: { doc: "A pause between gate and source edges, of 4 to 64 periods of 500 ns.", scale: { 0..15: 2000..32000 } }
  source_group:
    doc: One state of a pixel's waveform, which is eight phases that repeat together.
    bytes: ["repeat[7:0]", "levels[*]", "frames[*]"]
    fields:
      levels:
        count: 8
        bits: 4
        values:
          vsh: { code: 1, doc: 15 V. }
          vsl: { code: 2, doc: -15 V. }
          accent_high: { code: 3, doc: VSH_LV. }
          accent_low: { code: 4, doc: VSL_LV. }
          external_high: { code: 5, doc: The voltage on the pin VSH_LVX. }
          external_low: { code: 6, doc: The voltage on the pin VSL_LVX. }
          floating: { code: 7, doc: Not driven. }
      frames: { count: 8 }
      repeat: { doc: How many times the state repeats. }
  vcom_group:
    doc: One state of the common electrode's waveform, which is eight phases that repeat together.
    bytes: ["repeat[7:0]", "levels[*]", "frames[*]"]
    fields:
      levels: { count: 8, values: { high: { doc: The DC level plus 15 V. }, low: { doc: The DC level less 15 V. } } }
      frames: { count: 8 }
      repeat: { doc: How many times the state repeats. }
  gate_group:
    doc: One state of the gates' waveform, which is eight phases that repeat together.
    bytes: ["repeat[7:0]", "scanning[*]", "frames[*]"]
    fields:
      repeat: { por: 0, doc: How many times the state repeats. }
      scanning: { count: 8, bits: 1, por: 0, doc: "Whether the gates scan in each phase, and are not all on." }
      frames: { count: 8, por: 0, doc: The number of frames in each phase. }

commands:
  power_on_measure: withdrawn
  write_old: withdrawn
  write_new: withdrawn
  auto_sequence: withdrawn
  lut_white_to_white: withdrawn
  lut_black_to_white: withdrawn
  lut_white_to_black: withdrawn
  lut_black_to_black: withdrawn
  lut_option: withdrawn
  glass_check: withdrawn
  origin: withdrawn
  program_mode: withdrawn
  program_otp: withdrawn
  read_otp: withdrawn
  cascade: withdrawn
  supply_threshold: withdrawn
  force_temperature: withdrawn

  panel_setting:
    doc: Chooses the size and the scan directions. It can also stop the booster or reset the chip.
    errata: ["The sheet leaves `options` and `vendor` unused. Drivers set bits in both."]
    required: withdrawn
    bytes: ["size[1:0] options[1:0] scan_up shift_right booster_on soft_reset", "vendor[7:0]"]
    fields:
      size:
        por: w640_h480
        values:
          w640_h480: { code: 0b00, doc: 640 sources by 480 gates. }
          w600_h450: { code: 0b01, doc: 600 sources by 450 gates. }
          w640_h448: { code: 0b10, doc: 640 sources by 448 gates. }
          w600_h448: { code: 0b11, doc: 600 sources by 448 gates. }
      options: { por: 0, doc: Undocumented. Drivers of seven-colour panels send 2. }
      scan_up: { por: 0 }
      vendor: { por: 0 }

  power_setting:
    errata:
      - The sheet lists four bytes, and drivers of black-white and three-colour panels send two.
      - The panel's flash holds VSH_LV and VSL_LV for each temperature range. The sheet does not say whether they replace these.
    required: 2
    bytes:
      - x x external_data_low external_data_two_bits vcom_floats internal_source internal_accent internal_gate
      - x x x x x x vgh[1:0]
      - x x accent_high[5:0]
      - x x accent_low[5:0]
    fields:
      external_data_low: { alias: EDATA_SEL, por: 0, doc: "In pure driver mode with two bits, code 3 gives VSL_LV and not VSH_LV." }
      external_data_two_bits: { alias: EDATA_SET, por: 0, doc: "In pure driver mode, a pixel has two bits and not three." }
      vcom_floats: { alias: VCM_HZ, por: 1, doc: Leaves VCOM undriven. }
      internal_source: { alias: VS_EN, por: 0 }
      internal_accent: { alias: VSC_EN, por: 0, doc: Generates VSH_LV and VSL_LV on the chip in place of taking them from their pins. }
      internal_gate: { alias: VG_EN, por: 0 }
      vgh: { alias: VG_LVL, por: 19 V }
      accent_high: { alias: VSHC_LVL, unit: V, scale: { 0x00..0x3C: 3..15 }, por: 4 V, doc: "VSH_LV, the positive source voltage for colour." }
      accent_low: { alias: VSLC_LVL, unit: V, scale: { 0x00..0x3C: -3..-15 }, por: -4 V, doc: "VSL_LV, the negative source voltage for colour." }

  power_on: { doc: Starts the booster and the regulators. BUSY ends when the voltages are ready. }

  booster:
    errata: ["The sheet reserves the strength codes 0 and 1, which GxEPD2 and Waveshare both send."]
    fields: { a_off_time: { por: 6770 ns }, b_off_time: { por: 6770 ns }, c_off_time: { por: 6770 ns } }

  deep_sleep: { errata: ["The detail row spells the opcode's bits as 0x10."] }

  write_pixels:
    opcode: 0x10
    mnemonic: DTM1
    source: { chip: command 8 }
    doc: Writes the picture. 0 is black, 1 and 2 are grays, 3 is white, and 4 to 7 are reds.
    codes: { black: 0, white: 3, red: 4, yellow: 4 }
    errata: ["The sheet wants `data_stop` after it. Drivers send `refresh`."]
    pixels: 4

  data_stop: { fields: { complete: { doc: A whole frame has been received. } } }
  refresh: { effects: [refresh] }

  find_thin_lines:
    opcode: 0x13
    mnemonic: IPC
    source: { chip: command 11 }
    doc: Finds thin lines in RAM, and changes their pixels so that they get a gray waveform.
    busy: true
    bytes: ["x x x start x widths[2:0]"]
    fields:
      start: { alias: IP_EN, por: 0, doc: Starts the search. It clears itself at the end. }
      widths:
        alias: IP_SEL
        doc: The lines that count as thin.
        por: one
        values:
          one: { code: 0, doc: One pixel wide. }
          two: { code: 1, doc: Two pixels wide. }
          three: { code: 2, doc: Three pixels wide. }
          up_to_two: { code: 3, doc: One or two pixels wide. }
          up_to_three: { code: 4, doc: One to three pixels wide. }

  lut_vcom:
    errata: []
    from_otp: withdrawn
    required: withdrawn
    bytes: ["groups[*]"]
    fields: { groups: { count: 20 } }
  lut_black:
    opcode: 0x21
    role: waveform
    mnemonic: LUTB
    source: { chip: command 13 }
    doc: Loads the waveform of black.
    bytes: ["groups[*]"]
    fields: { groups: { type: source_group, count: 20, doc: The states in order. } }
  lut_white:
    opcode: 0x22
    role: waveform
    mnemonic: LUTW
    source: { chip: command 14 }
    doc: Loads the waveform of white.
    bytes: ["groups[*]"]
    fields: { groups: { type: source_group, count: 20, doc: The states in order. } }
    errata: ["The detail row spells the opcode as 0x23."]
  lut_gray1:
    opcode: 0x23
    role: waveform
    mnemonic: LUTG1
    source: { chip: command 15 }
    doc: Loads the waveform of the first gray.
    bytes: ["groups[*]"]
    fields: { groups: { type: source_group, count: 20, doc: The states in order. } }
  lut_gray2:
    opcode: 0x24
    role: waveform
    mnemonic: LUTG2
    source: { chip: command 16 }
    doc: Loads the waveform of the second gray.
    bytes: ["groups[*]"]
    fields: { groups: { type: source_group, count: 20, doc: The states in order. } }
  lut_red0:
    opcode: 0x25
    role: waveform
    mnemonic: LUTR0
    source: { chip: command 17 }
    doc: Loads the waveform of pixel code 4.
    bytes: ["groups[*]"]
    fields: { groups: { type: source_group, count: 20, doc: The states in order. } }
  lut_red1:
    opcode: 0x26
    role: waveform
    mnemonic: LUTR1
    source: { chip: command 18 }
    doc: Loads the waveform of pixel code 5.
    bytes: ["groups[*]"]
    fields: { groups: { type: source_group, count: 20, doc: The states in order. } }
  lut_red2:
    opcode: 0x27
    role: waveform
    mnemonic: LUTR2
    source: { chip: command 19 }
    doc: Loads the waveform of pixel code 6.
    bytes: ["groups[*]"]
    fields: { groups: { type: source_group, count: 20, doc: The states in order. } }
  lut_red3:
    opcode: 0x28
    role: waveform
    mnemonic: LUTR3
    source: { chip: command 20 }
    doc: Loads the waveform of pixel code 7.
    bytes: ["groups[*]"]
    fields: { groups: { type: source_group, count: 20, doc: The states in order. } }
  lut_gates:
    opcode: 0x29
    role: waveform
    mnemonic: LUTXON
    source: { chip: command 21 }
    doc: Loads the phases in which every gate is on at once.
    bytes: ["groups[*]"]
    fields: { groups: { type: gate_group, count: 20, doc: The states in order. } }

  frame_rate:
    errata:
      - The rates are 200 Hz x M / (7 x N), rounded, but for 0x0C to 0x0F and 0x22, where that gives 7, 6, 5, 4 and 57 Hz. The sheet's figures are kept.
    fields:
      rate:
        scale: {
          0x39: 200, 0x3A: 100, 0x3B: 67, 0x3C: 50, 0x3D: 40, 0x3E: 33, 0x3F: 29,
          0x31: 171, 0x32: 86, 0x33: 57, 0x34: 43, 0x35: 34, 0x36: 29, 0x37: 24,
          0x29: 143, 0x2A: 71, 0x2B: 48, 0x2C: 36, 0x2D: 29, 0x2E: 24, 0x2F: 20,
          0x21: 114, 0x22: 59, 0x23: 38, 0x24: 29, 0x25: 23, 0x26: 19, 0x27: 16,
          0x19: 86, 0x1A: 43, 0x1B: 29, 0x1C: 21, 0x1D: 17, 0x1E: 14, 0x1F: 12,
          0x11: 57, 0x12: 29, 0x13: 19, 0x14: 14, 0x15: 11, 0x16: 10, 0x17: 8,
          0x09: 29, 0x0A: 14, 0x0B: 10, 0x0C: 5, 0x0D: 7, 0x0E: 6, 0x0F: 5,
          }

  temperature:
    fields:
      temperature: { alias: "TS[7:1], D[10:3]", doc: The whole degrees. The sheet tabulates 0 °C to 60 °C for the internal sensor. }
      fraction: { doc: What is added to the whole degrees. The internal sensor gives only the half. }
  sensor: { fields: { offset: { step: 0.5 } } }
  sensor_read: { errata: ["The detail rows spell the opcode as 0x42, and mark the bytes as writes."] }

  data_interval:
    doc: Sets the border's waveform, the meaning of pixel codes, and how far VCOM leads the source data.
    errata: ["The summary gives 0xF7 at power-on, and the detail row 0x17, which is kept."]
    bytes: ["border[2:0] polarity interval[3:0]"]
    fields:
      border: { values: withdrawn, por: 0, doc: "With `polarity`, the pixel code whose waveform the border gets, or 7 to leave it floating." }
      polarity: { alias: DDX, por: 1, doc: "0 is black and 3 white. Otherwise the codes 0 to 3 are reversed, and so are 4 to 7." }

  supply_check: { doc: Compares the supply with 2.5 V., busy: false }

  resolution:
    doc: Sets how many sources and gates are active. It overrides the size in `panel_setting`.
    bytes: ["x x x x x x width[9:8]", "width[7:1] 0", "x x x x x x x height[8]", "height[7:0]"]
    fields: { width: { range: 2..640 }, height: { range: 1..480 } }

  flash_access:
    opcode: 0x65
    mnemonic: DAM
    source: { chip: command 31 }
    doc: Connects the host to the panel's flash.
    bytes: [x x x x x x x direct]
    fields: { direct: { alias: DAM, por: 0, doc: Passes the host's flash lines through. } }

  revision:
    doc: Reads the version of the waveforms from the flash.
    errata: []
    reply: ["lut[7:0]", "lut[15:8]"]
    fields: { lut: { alias: LUTVER, por: 0, doc: The version. } }

  status:
    doc: Reads the chip's state.
    reply: [x x i2c_error i2c_idle data_complete powered_on powered_off idle]
    fields: { i2c_idle: { por: 0 }, idle: { por: 0 } }

  measure_vcom:
    errata: ["The sheet does not say that it raises BUSY, as it does on UltraChip's other chips. It is marked so here."]
    bytes: ["x x time[1:0] all_gates_on source_at_accent analog start"]
    fields:
      all_gates_on: { alias: AMVX }
      source_at_accent: { alias: AMVS, por: 0, doc: Holds the sources at VSH_LV and not at 0 V. }

  vcom_reading: { reply: ["x level[6:0]"], fields: { level: { scale: { 0x00..0x50: 0..-4, 0x51..0x7F: -4 } } } }
  vcom: { bytes: ["x level[6:0]"], fields: { level: { scale: { 0x02..0x50: -0.1..-4, 0x51..0x7F: -4 }, por: 0x02 } } }
  power_saving: { errata: ["The detail row spells the opcode's bits as 0x82."], fields: { source_width: { step: 500 } } }

  # The sheet has none of the rest.
  partial_window:
    source: { gxepd2: _setPartialRamArea }
    errata: ["Undocumented. The fields are read as on UltraChip's other chips."]
    bytes: ["x_start[15:8]", "x_start[7:0]", "x_end[15:8]", "x_end[7:0]", "y_start[15:8]", "y_start[7:0]", "y_end[15:8]", "y_end[7:0]", x x x x x x x scan_all]
    fields:
      x_start: { range: 0..639, por: withdrawn }
      x_end: { range: 0..639, por: withdrawn }
      y_start: { range: 0..479, por: withdrawn }
      y_end: { range: 0..479, por: withdrawn }
      scan_all: { por: withdrawn }
    rules: []
  partial_in: { source: { gxepd2: writeImage }, errata: [Undocumented.] }
  partial_out: { source: { gxepd2: writeImage }, errata: [Undocumented.] }
  wake_flash:
    opcode: 0xAB
    source: { gxepd2: _InitDisplay }
    doc: Undocumented. GxEPD2 sends it under `flash_access`, to wake the flash of the 7.5-inch panels.
  vendor_e5:
    opcode: 0xE5
    source: { gxepd2: _InitDisplay }
    doc: Undocumented. Drivers send 3, and call it the flash mode.
    bytes: ["data[7:0]"]
    fields: { data: { doc: Not explained. } }

waveform_layout:
  ends_at_empty_group: false
  tables:
    vcom: { command: lut_vcom, drives: vcom }
    black: { command: lut_black, drives: black }
    white: { command: lut_white, drives: white }
    gray1: { command: lut_gray1, drives: color }
    gray2: { command: lut_gray2, drives: color }
    red0: { command: lut_red0, drives: color }
    red1: { command: lut_red1, drives: color }
    red2: { command: lut_red2, drives: color }
    red3: { command: lut_red3, drives: color }
  volts: { ground: 0, dc: 0, floating: 0, vsh: 15, high: 15, vsl: -15, low: -15 }
  border: []

sequences:
  before_band: withdrawn
  after_band: withdrawn
  partial: withdrawn
  restore: withdrawn
  auto: withdrawn
  custom_full: withdrawn
  custom_partial: withdrawn
  custom_gray: withdrawn
  read_vcom: withdrawn
  read_supply_low: withdrawn
  read_glass_broken: withdrawn
  prepare: withdrawn
  still_border: withdrawn
  temperature_source: withdrawn
  write_from_white: withdrawn
  full_from_white: withdrawn
  full_from_black: withdrawn
  write_as_changed: withdrawn
  drive_window: withdrawn
  load_waveform: withdrawn
  unload_waveform: withdrawn

  # It powers off whatever `keep_power` says, as GxEPD2 does after a full refresh.
  full: [run: border, power_on, wait, run: write_planes, refresh, wait, run: power_off]

  read_temperature: [read: temperature.temperature]

  # What GxEPD2 sends to all four of its panels, but for the frame rate and VCOM, which are those of the 7.5-inch ones.
  init:
    - power_setting:
        external_data_low: true
        external_data_two_bits: true
        vcom_floats: false
        internal_source: true
        internal_accent: true
        internal_gate: true
        vgh: 20 V
    - panel_setting: { size: w600_h448, scan_up: not mirror_y, shift_right: not mirror_x, vendor: 0x08 }
    - booster:
        a_time: 40 ms
        a_strength: { code: 0, reason: GxEPD2 and Waveshare send it. }
        b_time: 40 ms
        b_strength: { code: 1, reason: GxEPD2 and Waveshare send it. }
        b_off_time: 770 ns
        c_strength: 4
        c_off_time: 260 ns
    - frame_rate: 50 Hz
    - sensor
    - gate_timing
    - resolution: { width: stride, height: height }
    - run: common_level
    - vendor_e5: 0x03

  common_level: [vcom: -1.5 V]

  border:
    - data_interval: { border: { if: black_border, then: 0, else: { if: accent_border, then: 4, else: 3 } } }

  write_planes: [write_pixels: { black: 0, white: 3, red: 4, yellow: 4 }]
  drive: withdrawn
