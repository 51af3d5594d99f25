# yaml-language-server: $schema=../schema.json
format: 1
controller: uc8175
extends: uc81xx
doc: >-
  UltraChip's driver for black-white panels of up to 80 sources by 160 gates. It has one waveform for white and one for
  black, and keeps VCOM at its DC level.
aliases: [UC8175C, IL0323]
sources:
  chip: UltraChip UC8175c datasheet, revision B0.8
  waveshare: Waveshare e-Paper 86aa993, EPD_1in02d.c
source: { chip: command description }
errata:
  - The sheet does not say what a refresh does to the old plane. The sequences write both planes.
ram: 80x160
colors: [black-white]
busy_times: { reset: 1 ms, command: 211 ms } # The UC8151d's start-up time, and the power-on that GxEPD2 records.

timing:
  chip_select: GxEPD2 sends blocks to this chip, where other drivers select each byte.
  power_off: By the datasheet, BUSY_N says when it is done. Some drivers pause 800 ms.
  power_on: >-
    The datasheet's automatic sequence powers on after the pixels, and BUSY_N rises once the voltages are ready. Some
    drivers power on before the pixels, and some pause 800 ms.
  refresh: By the datasheet, BUSY_N says when it is done. Some drivers pause 800 ms.

types:
  boost_time: withdrawn
  boost_strength: withdrawn
  boost_off_time: withdrawn
  vcom_group: withdrawn
  gap_time:
    doc: A pause between gate and source edges, of 4 to 64 periods of 2 us.
    scale: { 0..15: 8000..128000 }
  source_group:
    fields:
      levels: { por: ground, values: { floating: { code: 0b11, doc: Not driven. } } }
      frames: { por: 0 }
      repeat: { por: 0 }

commands:
  lut_vcom: withdrawn
  lut_white_to_white: withdrawn
  lut_black_to_white: withdrawn
  lut_white_to_black: withdrawn
  lut_black_to_black: withdrawn
  sensor_write: withdrawn
  sensor_read: withdrawn

  panel_setting:
    doc: Chooses where waveforms come from and the scan directions. It can also stop the charge pump or reset the chip.
    errata:
      - With both bits of REG clear, as at power-on, the sheet calls the choice of waveforms reserved.
      - The table of defaults in OTP has only the high bit of REG.
    bytes: ["size[1:0] register_luts otp_luts scan_up shift_right booster_on soft_reset"]
    fields:
      size:
        alias: RES
        doc: The active sources and gates, unless `resolution` gives them.
        por: w80_h160
        values:
          w80_h160: { code: 0b00, size: 80x160, doc: 80 sources by 160 gates. }
          w80_h128: { code: 0b01, size: 80x128, doc: 80 sources by 128 gates. }
          w64_h128: { code: 0b10, size: 64x128, doc: 64 sources by 128 gates. }
          w64_h96: { code: 0b11, size: 64x96, doc: 64 sources by 96 gates. }
      register_luts: { alias: "REG[1]" }
      otp_luts: { alias: "REG[0]", por: 0, doc: "Takes waveforms from OTP, unless `register_luts` is set." }

  power_setting:
    bytes:
      - x x x x x x internal_source internal_gate
      - x x x x x vgh[2:0]
      - x x vdh[5:0]
      - x x vdl[5:0]
    fields:
      vgh: { alias: VDG_LVL, scale: { 0..5: 16..11, 6..7: 11 }, por: 16 V }
      vdh: { alias: VDH_LVL, unit: V, scale: { 0x00..0x2B: 2.4..11.0, 0x2C..0x3F: 11.0 }, por: 10 V }
      vdl: { alias: VDL_LVL, scale: { 0x00..0x2B: -2.4..-11.0, 0x2C..0x3F: -11.0 }, por: -10 V }
    from_otp: [vgh, vdh, vdl]
    required: withdrawn

  booster:
    mnemonic: CPSET
    doc: Sets up the charge pump.
    errata: ["The table of defaults in OTP gives 0x3F at power-on, and the command's rows and text 0x0F, which is kept."]
    bytes:
      - x x time[1:0] strength[1:0] frequency[1:0]
    fields:
      time: { alias: CPINT, unit: ms, scale: { 0..3: 20..50 }, por: 20 ms, doc: Its time interval. }
      strength: { alias: CPS, scale: { 0..3: 1..4 }, por: 0b11, doc: "How hard it drives, from 1 to 4." }
      frequency: { alias: CPFRQ, unit: kHz, scale: { 0: 1, 1: 2, 2: 4, 3: 8 }, por: 8 kHz, doc: How fast it switches. }

  deep_sleep:
    errata:
      - >-
        Noted for `uc8151d`, whose documents may differ: The chip's BUSY table flags this command, but GxEPD2 and
        Waveshare do not wait after it, so it is not marked as busy here.

  write_old: { doc: "Writes the old picture or, in program mode, the data to burn." }
  write_new: { doc: Writes the new picture. }
  auto_sequence: { errata: [The summary gives the data byte a power-on value of 0. This keeps the code for standby.] }

  lut_white:
    opcode: 0x23
    role: waveform
    mnemonic: LUTW
    doc: Loads the waveform of pixels that are to be white.
    from_otp: true
    bytes: ["groups[*]"]
    fields: { groups: { type: source_group, count: 7, doc: The states in the order in which they run. } }

  lut_black:
    opcode: 0x24
    role: waveform
    mnemonic: LUTB
    doc: Loads the waveform of pixels that are to be black.
    from_otp: true
    bytes: ["groups[*]"]
    fields: { groups: { type: source_group, count: 7, doc: The states in the order in which they run. } }

  lut_option:
    doc: Chooses the waveform states in which every gate is on at once.
    errata: ["The sheet lists one byte. GxEPD2 and Waveshare send a second, 0x00."]
    from_otp: [end_option, all_gates_on]
    required: 1
    bytes:
      - end_option all_gates_on[6:0]
      - vendor[7:0]
    fields:
      end_option: { alias: EOPT, por: 0, doc: "An option for the waveform's sequence, which the sheet does not explain." }
      all_gates_on: { alias: STAGE_XON }
      vendor: { doc: An undocumented byte that vendors' drivers send. }

  frame_rate:
    fields:
      rate: { alias: FR, doc: The rate in steps of 2.5 Hz., scale: { 0x00..0x27: 1..40, 0x28..0x3F: 40 }, por: 0x13, unit: withdrawn }
    from_otp: true

  temperature:
    doc: Measures the temperature.
    reply: ["temperature[7:0]"]
    fields:
      temperature: { alias: TS, doc: The whole degrees. The sheet tabulates -25 °C to 49 °C for the internal sensor. }

  sensor:
    doc: Corrects the temperature sensor's readings.
    bytes: ["0 x x x offset[3:0]"]

  glass_check: { doc: Tests a conductive loop round the edge of the glass. }

  data_interval:
    bytes:
      - border[1:0] only_changes white_is_one x interval[2:0]
    fields:
      border:
        doc: The border's waveform. What each code selects depends on `white_is_one`.
        values:
          lut0: { doc: "With `white_is_one`, floating. Without it, VCOM." }
          lut1: { doc: "With `white_is_one`, black. Without it, white." }
          lut2: { doc: "With `white_is_one`, white. Without it, black." }
          lut3: { doc: "With `white_is_one`, VCOM. Without it, floating." }
      only_changes: { alias: "DDX[1]", por: 0, doc: Holds pixels that are alike in both planes at 0 V. Otherwise the old plane is ignored. }
      interval: { scale: { 0..5: 7..2, 6..7: 2 }, por: 0b010 }

  resolution:
    bytes:
      - x width[6:3] 0 0 0
      - height[7:0]
    fields: { width: { range: 8..80 }, height: { range: 1..160 } }

  origin:
    bytes:
      - x x_start[6:3] 0 0 0
      - y_start[7:0]
    fields:
      x_start: { range: 0..72 }
      y_start: { range: 0..159 }

  revision:
    doc: Reads the versions of the waveforms and the chip.
    errata: [The summary omits the third byte.]
    reply:
      - lut0[7:0]
      - lut1[7:0]
      - chip[7:0]
    fields:
      chip: { alias: CHIP_ID, por: 0x0E, doc: The chip's identity. }
      lut0: { alias: LUT_REV0, por: 0xFF, doc: The first waveform version in OTP. }
      lut1: { alias: LUT_REV1, por: 0xFF, doc: The second waveform version in OTP. }

  status:
    doc: Reads the chip's state. It is accepted during a refresh, from 200 us after BUSY falls.
    reply: [pump_ready partial x x data_complete powered_on powered_off idle]
    fields:
      idle: { por: 0 }
      pump_ready: { alias: CPOK, por: 0, doc: The charge pump's state. }
    errata: [The power-on value of 0x02 would mean busy.]

  crc:
    opcode: 0x72
    mnemonic: CRC
    doc: Reads a checksum of the pixel bytes written since it was last read.
    reply:
      - crc[15:8]
      - crc[7:0]
    fields: { crc: { por: 0xFFFF, doc: "A CRC with the polynomial 0x1021, starting from 0xFFFF." } }

  measure_vcom: { errata: ["The sheet has AMVS hold the sources at VDHR, a voltage that this chip lacks."] }
  vcom_reading: { fields: { level: { unit: V, scale: { 0x00..0x3B: -0.10..-3.05 } } } }
  vcom: { fields: { level: { unit: V, scale: { 0x00..0x3A: -0.10..-3.00, 0x3B..0x3F: -3.00 } } }, from_otp: true }

  partial_window:
    errata: [The power-on window breaks the rule for Y.]
    bytes:
      - x x_start[6:3] 0 0 0
      - x x_end[6:3] 1 1 1
      - y_start[7:0]
      - y_end[7:0]
      - x x x x x x x scan_all
    fields:
      x_start: { range: 0..72 }
      x_end: { range: 7..79 }
      y_start: { range: 0..159 }
      y_end: { range: 0..159 }

  program_mode:
    bytes: ["0 0 0 0 0 range[2:0]"]
    fields:
      range:
        alias: RGSET
        doc: The part of OTP to burn or read.
        por: unset
        values:
          all: { code: 0b000, doc: 0x000 to 0x7FF. }
          lower: { code: 0b010, doc: 0x000 to 0x3FF. }
          upper: { code: 0b011, doc: 0x400 to 0x7FF. }
          unset: { code: 0b100, doc: "The power-on value, which the sheet calls reserved." }

  read_otp: { doc: "Reads OTP from address 0 up to 0x7FF, after a dummy byte.", reply: [x x x x x x x x] }

  vendor_d2:
    opcode: 0xD2
    source: { waveshare: EPD_1IN02_Init }
    doc: An undocumented setting that vendors' drivers send first.
    bytes: ["data[7:0]"]
    fields: { data: { doc: An undocumented byte. } }

  power_saving:
    errata: [The summary names the first field BD_W.]
    fields: { vcom_width: { por: 3 }, source_width: { step: 2000, por: 0x3 } }

  supply_threshold: { errata: [The detail row spells the opcode's bits as 0xE5.] }

  force_temperature:
    errata:
      - >-
        Noted for `uc8151d`, whose documents may differ: The sheet gives no scale. This takes that of `temperature`,
        whose reading it replaces.

waveform_layout:
  tables:
    white: { command: lut_white, drives: white }
    black: { command: lut_black, drives: black }
  volts: { ground: 0, floating: 0, vdh: power_setting.vdh, vdl: power_setting.vdl }
  frame_rate: 2.5 * frame_rate.rate
  border:
    - { if: data_interval.white_is_one == true, by: data_interval.border, follows: [none, black, white, none] }
    - { by: data_interval.border, follows: [none, white, black, none] }

sequences:
  custom_gray: withdrawn

  auto:
    - run: prepare
    - run: write_planes
    - auto_sequence: standby
    - wait

  read_glass_broken:
    - read: not glass_check.intact

  init:
    - panel_setting: { otp_luts: true, shift_right: not mirror_x, scan_up: not mirror_y }
    - resolution: { width: stride, height: height }

  border: [data_interval: { border: { if: black_border, then: lut1, else: lut2 } }]
  still_border: [data_interval: { border: lut3, only_changes: true }]

  load_waveform:
    - panel_setting: { register_luts: true, shift_right: not mirror_x, scan_up: not mirror_y }
    - waveform

  unload_waveform: [power_setting, lut_option, frame_rate, vcom, run: init]
