# yaml-language-server: $schema=../schema.json
format: 1
controller: il0376f
extends: uc81xx
doc: >-
  An early driver for three-colour panels of up to 200 sources by 300 gates. A refresh draws black, white and two grays
  from one plane, and then the third colour from another. It has no OTP, so a panel must bring its waveform, and no deep
  sleep, so switch its supply off to save power.
sources: { chip: "Good Display IL0376F specification, issued 2016-04-07" }
source: { chip: Command Description }
errata:
  - The sheet has no table of the commands that raise BUSY. The marks follow its text, and the UC8151 for measurements.
  - The figures and plots of a waveform are those of its first stage. The tables of the third colour run after it.
ram: 200x300
colors: [black-white-red]
lacks_deep_sleep: true
timing: { chip_select: "GxEPD2 sends blocks to this chip, where Waveshare selects each byte." }
busy_times: { command: 11 ms } # The power-on that GxEPD2 records.

types:
  celsius: withdrawn
  source_group: withdrawn
  vcom_group: withdrawn
  boost_strength: { doc: "How hard the booster drives its transistor, from 1 to 4.", scale: { 0..3: 1..4 } }
  gap_time: { doc: "A pause between gate and source edges, of 4 to 56 clocks at 2 MHz.", unit: ns, scale: { 0..13: 2000..28000 } }
  level:
    doc: The level of an output. The common electrode has its DC level on top.
    values:
      ground: { code: 0b00, doc: 0 V. }
      high: { code: 0b01, doc: "15 V in the first stage, and what `power_setting` gives in the second." }
      low: { code: 0b10, doc: "-15 V in the first stage, and what `power_setting` gives in the second." }
      floating: { code: 0b11, doc: Not driven. }
  groups:
    doc: The parts of a waveform in the order in which they run. Each is two phases that repeat together.
    count: 5
    bytes: ["level_a[1:0] a[5:0]", "level_b[1:0] b[5:0]", "repeat[7:0]"]
    fields:
      level_a: { type: level, por: ground, doc: The level in the first phase. }
      a: { unit: frames, por: 0, doc: The length of the first phase. }
      level_b: { type: level, por: ground, doc: The level in the second phase. }
      b: { unit: frames, por: 0, doc: The length of the second phase. }
      repeat: { por: 0, doc: How many times the two run. }

commands:
  deep_sleep: withdrawn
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
  partial_window: withdrawn
  partial_in: withdrawn
  partial_out: withdrawn
  program_mode: withdrawn
  program_otp: withdrawn
  read_otp: withdrawn
  cascade: withdrawn
  power_saving: withdrawn
  supply_threshold: withdrawn
  force_temperature: withdrawn

  panel_setting:
    doc: Chooses the size, the colour mode and the scan directions. It can also stop the booster or reset the chip.
    bytes: ["size[1:0] x black_white scan_up shift_right booster_on soft_reset"]
    fields:
      size:
        alias: RES
        doc: The active sources and gates, unless `resolution` gives them.
        por: w94_h230
        values:
          w94_h230: { code: 0b00, size: 94x230, doc: 94 sources by 230 gates. }
          w94_h252: { code: 0b01, size: 94x252, doc: 94 sources by 252 gates. }
          w128_h296: { code: 0b10, size: 128x296, doc: 128 sources by 296 gates. }
          w200_h300: { code: 0b11, size: 200x300, doc: 200 sources by 300 gates. }
      black_white: { alias: KWR, por: 0, doc: Leaves out the stage of the third colour. }

  power_setting:
    doc: Chooses internal or external supplies, the gate voltage, and the source voltages of the second stage.
    errata:
      - The table of VDNS gives -2.6 V for both codes 1 and 2. That of VDPS has 2.8 V for code 2, and this follows it.
      - Codes past 0x1C give 4 V. They are taken as reserved.
    bytes:
      - x x x x full_high full_low internal_source internal_gate
      - x x x x x x vgh[1:0]
      - x x x vdps[4:0]
      - x x x vdns[4:0]
    fields:
      full_high: { alias: "RVSHLS[1]", por: 0, doc: Uses 15 V in place of `vdps`. }
      full_low: { alias: "RVSHLS[0]", por: 0, doc: Uses -15 V in place of `vdns`. }
      vgh: { alias: VGHL_LV, unit: V, scale: { 0..3: 20..17 }, por: 20 V, doc: The gate-on voltage. VGL is 0.7 V short of its negative. }
      vdps: { alias: VDPS_LV, unit: V, scale: { 0x00..0x1C: 2.4..8.0 }, por: 4 V, doc: The positive source voltage of the second stage. }
      vdns: { alias: VDNS_LV, unit: V, scale: { 0x00..0x1C: -2.4..-8.0 }, por: -4 V, doc: The negative source voltage of the second stage. }

  power_off_timing: { errata: [The detail row draws the opcode as 0x02. Its heading and the summary have 0x03.] }

  power_on: { doc: Starts the booster and the regulators. BUSY ends when the voltages are ready. }

  power_on_measure:
    doc: Lets `temperature` and `supply_check` be read whatever BUSY shows, until the next `power_off`.
    busy: false

  booster:
    doc: Shapes the booster's soft start, which runs through phases A, B and C.
    errata: [The text describes the off time of phase A as that of phase B.]
    bytes:
      - x a_time[1:0] a_strength[1:0] a_off_time[2:0]
      - x b_time[1:0] b_strength[1:0] b_off_time[2:0]
      - x x x c_strength[1:0] c_off_time[2:0]
    fields:
      a_time: { alias: "BTPHA[6:5]" }
      a_strength: { alias: "BTPHA[4:3]", por: 0b01 }
      a_off_time: { alias: "BTPHA[2:0]" }
      b_time: { alias: "BTPHB[6:5]" }
      b_strength: { alias: "BTPHB[4:3]", por: 0b01 }
      b_off_time: { alias: "BTPHB[2:0]", por: 3340 ns }
      c_strength: { alias: "BTPHC[4:3]", por: 0b01 }
      c_off_time: { alias: "BTPHC[2:0]", por: 1540 ns }

  write_levels:
    opcode: 0x10
    mnemonic: DTM1
    doc: Writes the first plane. With `white_is_one`, 0 is black, 1 and 2 are the grays, and 3 is white.
    pixels: 2

  data_stop:
    errata: [The sheet says that this must follow pixel data. GxEPD2 and Waveshare use `refresh` instead.]
    fields: { complete: { por: withdrawn } }

  refresh: { effects: [refresh] }
  write_accent: { opcode: 0x13, mnemonic: DTM2, doc: "Writes the second plane. With `white_is_one`, 0 is the third colour.", pixels: 1 }

  lut_vcom:
    mnemonic: LUTC1
    doc: Loads the common electrode's first stage.
    from_otp: withdrawn
    required: withdrawn
    bytes: ["groups[*]"]
    fields: { groups: { type: groups, count: 5, doc: The groups in the order in which they run. } }

  lut_white:
    opcode: 0x21
    role: waveform
    mnemonic: LUTW
    doc: Loads the first stage of white pixels.
    bytes: ["groups[*]"]
    fields: { groups: { type: groups } }

  lut_black:
    opcode: 0x22
    role: waveform
    mnemonic: LUTB
    doc: Loads the first stage of black pixels.
    bytes: ["groups[*]"]
    fields: { groups: { type: groups } }

  lut_dark:
    opcode: 0x23
    role: waveform
    mnemonic: LUTG1
    doc: Loads the first stage of the gray next to black.
    bytes: ["groups[*]"]
    fields: { groups: { type: groups } }

  lut_light:
    opcode: 0x24
    role: waveform
    mnemonic: LUTG2
    doc: Loads the first stage of the gray next to white.
    bytes: ["groups[*]"]
    fields: { groups: { type: groups } }

  lut_accent_vcom:
    opcode: 0x25
    role: waveform
    mnemonic: LUTC2
    doc: Loads the common electrode's second stage.
    bytes: ["groups[*]"]
    fields: { groups: { type: groups } }

  lut_accent:
    opcode: 0x26
    role: waveform
    mnemonic: LUTR0
    doc: Loads the second stage of the third colour.
    bytes: ["groups[*]"]
    fields: { groups: { type: groups } }

  lut_no_accent:
    opcode: 0x27
    role: waveform
    mnemonic: LUTR1
    doc: Loads the second stage of all other pixels.
    bytes: ["groups[*]"]
    fields: { groups: { type: groups } }

  frame_rate:
    fields:
      rate:
        scale:
          { 0x39: 137, 0x3A: 68, 0x3B: 46, 0x3C: 34, 0x3D: 27, 0x3E: 23, 0x3F: 20, 0x31: 117, 0x32: 59, 0x33: 39,
            0x34: 29, 0x35: 23, 0x36: 20, 0x37: 17, 0x29: 98, 0x2A: 50, 0x2B: 33, 0x2C: 24, 0x2D: 20, 0x2E: 16,
            0x2F: 14, 0x21: 78, 0x22: 39, 0x23: 26, 0x24: 20, 0x25: 16, 0x26: 13, 0x27: 11, 0x19: 59, 0x1A: 29,
            0x1B: 20, 0x1C: 15, 0x1D: 12, 0x1E: 10, 0x1F: 8, 0x11: 39, 0x12: 20, 0x13: 13, 0x14: 10, 0x15: 8,
            0x16: 7, 0x17: 6, 0x09: 20, 0x0A: 10, 0x0B: 7, 0x0C: 5, 0x0D: 4, 0x0E: 3, 0x0F: 3 }

  temperature:
    reply: ["reading[10:3]", "reading[2:0] x x x x x"]
    fields:
      reading: { alias: "D, TS", por: 0, doc: "An external LM75's code. The internal sensor's is in bits 6 to 3." }

  sensor: { doc: Selects the temperature sensor., bytes: [external x x x x x x x] }

  data_interval:
    doc: Sets the border, the meaning of pixel bits, and how far VCOM leads the source data.
    errata: [The text calls both DDX and the flag of 0x51 a temperature sensor switch.]
    bytes: ["x x border_floats white_is_one interval[3:0]"]
    fields:
      border_floats: { alias: SD_BDHZ, por: 0, doc: Leaves the border undriven. }
      white_is_one: { alias: DDX, por: 1, doc: Ones are white in both planes. Otherwise zeros are. }

  supply_check: { doc: Compares the supply with 2.5 V., busy: false }

  resolution:
    bytes: ["width[7:1] 0", "x x x x x x x height[8]", "height[7:0]"]
    fields: { width: { range: 2..200 }, height: { range: 1..300 } }

  revision:
    doc: Reads the chip's revision.
    reply: ["revision[7:0]"]
    fields: { revision: { por: 0, doc: The revision. } }

  status:
    errata: ["The summary marks only two bits as valid, but names the six of the detail row."]
    reply: [x x i2c_error i2c_idle data_complete powered_on powered_off idle]
    fields: { i2c_idle: { por: 0 }, idle: { por: 0 } }

  measure_vcom: { bytes: ["x x time[1:0] x x analog start"] }

  vcom_reading:
    errata: [The table of levels marks -2 V as the power-on value. The summary has 0.]
    fields: { level: { unit: V, scale: { 0x00..0x3F: 0..-6.3 } } }

  vcom: { fields: { level: { unit: V, scale: { 0x00..0x1E: 0..-3.0, 0x1F..0x3F: -3.0 } } } }

waveform_layout:
  levels: [groups.level_a, groups.level_b]
  frames: [groups.a, groups.b]
  repeat: groups.repeat
  tables:
    vcom: { command: lut_vcom, drives: vcom }
    white: { command: lut_white, drives: white }
    black: { command: lut_black, drives: black }
  volts: { ground: 0, high: 15, low: -15, floating: 0 }
  frame_rate: frame_rate.rate

# The pauses and the way of powering off are those of Waveshare's and GxEPD2's drivers.
sequences:
  partial: withdrawn
  restore: withdrawn
  custom_full: withdrawn
  custom_partial: withdrawn
  custom_gray: withdrawn
  read_temperature: withdrawn
  read_vcom: withdrawn
  read_supply_low: withdrawn
  before_band: withdrawn
  after_band: withdrawn
  init: withdrawn
  prepare: withdrawn
  border: withdrawn
  still_border: withdrawn
  temperature_source: withdrawn
  write_planes: withdrawn
  write_from_white: withdrawn
  write_as_changed: withdrawn
  full_from_white: withdrawn
  full_from_black: withdrawn
  drive: withdrawn
  drive_window: withdrawn

  wake: [reset, wait]

  full:
    - run: set_supplies
    - power_on
    - wait
    - delay: 200 ms
    - panel_setting: { size: w200_h300, scan_up: not mirror_y, shift_right: not mirror_x }
    - data_interval: { border_floats: true }
    - resolution: { width: stride, height: height }
    - run: load_waveform
    - write_levels: { white: 3, black: 0, red: 3 }
    - delay: 2 ms
    - write_accent: { white: 1, black: 1, red: 0 }
    - delay: 2 ms
    - refresh
    - wait
    - delay: 200 ms
    - run: power_off

  # VCOM and the gates' supply go first, and get time to fall.
  power_off:
    - data_interval
    - vcom: 0 V
    - power_setting: { internal_gate: false, vdps: 2.4 V, vdns: -2.4 V }
    - wait
    - delay: 1500 ms
    - power_off
    - wait

  sleep: [wait]

  # The rest are parts, which a panel replaces.
  set_supplies: [power_setting, booster]
  load_waveform: []
