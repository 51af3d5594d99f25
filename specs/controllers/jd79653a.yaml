# yaml-language-server: $schema=../schema.json
format: 1
controller: jd79653a
extends: uc81xx
doc: Fitipower's driver for black-white and three-colour panels of up to 200 sources by 200 gates.
aliases: [JD79653]
sources:
  chip: Fitipower JD79653A datasheet, revision 0.01
  m5stack: M5Core-Ink 8276d8b, WFT0154CZB3_INIT.h
source: { chip: section 8.2 }
errata:
  - The bits of the opcodes 0x2A and 0x65 are misspelt in some rows. This follows the hexadecimal.
  - The summary gives the gate numbers of 0x61, 0x65 and 0x90 a ninth bit, which the detail rows leave out and 200 gates do not need.
ram: 200x200
busy_times: { reset: 1 ms, command: 207 ms } # The UC8151d's start-up time, and the power-on that GxEPD2 records.

timing:
  reset: By the datasheet, the host may send once BUSY_N is high. Some drivers pause 100 ms.
  reset_pulse: >-
    GxEPD2's example gives this chip one pulse of 2 ms, which suits boards that cut the supply on a longer one. Some
    drivers take 100 ms.
  chip_select: GxEPD2 sends blocks to this chip, where other drivers select each byte.
  power_on: >-
    The datasheet's automatic sequence powers on after the pixels, and BUSY_N rises once the voltages are ready. Some
    drivers power on before the pixels, and some pause 100 ms.
  write_new: The datasheet gives it no busy time. Some drivers pause 2 ms.
  write_old: The datasheet gives it no busy time. Some drivers pause 2 ms.

types:
  boost_off_time: { doc: "The least time for which the booster's transistor stays off, from 1 to 8.", unit: withdrawn, scale: { 0..7: 1..8 } }
  source_group:
    doc: One group of a pixel's waveform. It has two states of two phases each.
    bytes:
      - repeat[7:0]
      - level_a[1:0] frames_a[5:0]
      - level_b[1:0] frames_b[5:0]
      - level_c[1:0] frames_c[5:0]
      - level_d[1:0] frames_d[5:0]
      - first_repeat[7:0]
      - second_repeat[7:0]
    fields:
      repeat: { por: 0, doc: How many times the group runs. }
      level_a: { type: source_level, doc: The level in phase A. }
      frames_a: { por: 0, doc: The number of frames in phase A. }
      level_b: { type: source_level, doc: The level in phase B. }
      frames_b: { por: 0, doc: The number of frames in phase B. }
      level_c: { type: source_level, doc: The level in phase C. }
      frames_c: { por: 0, doc: The number of frames in phase C. }
      level_d: { type: source_level, doc: The level in phase D. }
      frames_d: { por: 0, doc: The number of frames in phase D. }
      first_repeat: { por: 0, doc: How many times phases A and B run. }
      second_repeat: { por: 0, doc: How many times phases C and D run. }
  vcom_group:
    doc: One group of the common electrode's waveform. It has two states of two phases each.
    bytes:
      - repeat[7:0]
      - level_a[1:0] frames_a[5:0]
      - level_b[1:0] frames_b[5:0]
      - level_c[1:0] frames_c[5:0]
      - level_d[1:0] frames_d[5:0]
      - first_repeat[7:0]
      - second_repeat[7:0]
    fields:
      repeat: { por: 0, doc: How many times the group runs. }
      level_a: { type: common_level, doc: The level in phase A. }
      frames_a: { por: 0, doc: The number of frames in phase A. }
      level_b: { type: common_level, doc: The level in phase B. }
      frames_b: { por: 0, doc: The number of frames in phase B. }
      level_c: { type: common_level, doc: The level in phase C. }
      frames_c: { por: 0, doc: The number of frames in phase C. }
      level_d: { type: common_level, doc: The level in phase D. }
      frames_d: { por: 0, doc: The number of frames in phase D. }
      first_repeat: { por: 0, doc: How many times phases A and B run. }
      second_repeat: { por: 0, doc: How many times phases C and D run. }
  self_test_switch:
    doc: A check code that starts a test.
    values: { "off": { code: 0x00, doc: No test. }, "on": { code: 0xA5, doc: Runs it. } }
  rate:
    doc: Frames a second. The code is a multiplier M in its high three bits and a divider N in its low three.
    unit: Hz
    por: 50 Hz
    scale: {
      0x39: 200, 0x3A: 100, 0x3B: 67, 0x3C: 50, 0x3D: 40, 0x3E: 33, 0x3F: 29,
      0x31: 171, 0x32: 86, 0x33: 57, 0x34: 43, 0x35: 34, 0x36: 29, 0x37: 24,
      0x29: 150, 0x2A: 72, 0x2B: 48, 0x2C: 36, 0x2D: 29, 0x2E: 24, 0x2F: 20,
      0x21: 114, 0x22: 57, 0x23: 38, 0x24: 29, 0x25: 23, 0x26: 19, 0x27: 16,
      0x19: 86, 0x1A: 43, 0x1B: 29, 0x1C: 21, 0x1D: 17, 0x1E: 14, 0x1F: 12,
      0x11: 57, 0x12: 29, 0x13: 19, 0x14: 14, 0x15: 11, 0x16: 10, 0x17: 8,
      0x09: 29, 0x0A: 14, 0x0B: 10, 0x0C: 7, 0x0D: 6, 0x0E: 5, 0x0F: 4,
      }
  group_rate:
    doc: The frame rate of one group.
    bytes: ["x x rate[5:0]"]
    fields: { rate: { type: rate } }
  source_level:
    doc: A source's level in one phase.
    por: ground
    values:
      ground: { code: 0b00, doc: 0 V. }
      vdh: { code: 0b01, doc: The positive source voltage. }
      vdl: { code: 0b10, doc: The negative source voltage. }
      vdhr: { code: 0b11, doc: The source voltage for the third colour. }
  common_level:
    doc: The common electrode's level in one phase.
    por: dc
    values:
      dc: { code: 0b00, doc: The DC level that `vcom` sets. }
      high: { code: 0b01, doc: The DC level plus VDH. }
      low: { code: 0b10, doc: The DC level plus VDL. }
      floating: { code: 0b11, doc: Not driven. }

commands:
  panel_setting:
    bytes:
      - size[1:0] register_luts black_white scan_up shift_right booster_on soft_reset
      - x x x vcom_floats sense_at_power_on vgl_grounded vcom_grounded vcom_floats_after
    fields:
      size:
        alias: RES
        doc: The active sources and gates, unless `resolution` gives them.
        por: unset
        values:
          unset: { code: 0b00, doc: "The power-on value, which the sheet does not define." }
          w200_h200: { code: 0b11, size: 200x200, doc: 200 sources by 200 gates. }
      vcom_floats: { alias: VCMZ, por: 0, doc: Never drives VCOM. }
      sense_at_power_on: { alias: TS_AUTO, por: 1, doc: "Measures the temperature before the booster starts, and not before each refresh." }
      vgl_grounded: { alias: VGLTIEG, por: 0, doc: Ties VGL to ground while high voltage is off. }
      vcom_grounded: { alias: NORG, por: 0, doc: Ties VCOM to ground outside a refresh. }
      vcom_floats_after: { alias: VC_LUTZ, por: 1, doc: Floats VCOM when a refresh ends. The two other choices for VCOM override it. }

  power_setting:
    errata:
      - The sheet lists five bytes, and GxEPD2 sends four.
      - The summary gives 0x0A, 0x39, 0x39, 0x26 and 0x06 at power-on, which do not fit its fields. This follows the detail rows.
    bytes:
      - x x x x x x internal_source internal_gate
      - x x x vcom_from_gate vgh[3:0]
      - x x vdh[5:0]
      - x x vdl[5:0]
      - vdhr[7:0]
    fields:
      vcom_from_gate: { alias: VCOM_HV, por: 0, doc: "Swings VCOM between VGH and VGL, and not by VDH and VDL around its DC level." }
      vgh: { scale: { 0..12: 10..22 } }
      vdh: { alias: VSH, unit: V, scale: { 0x00..0x39: 3.6..15.0, 0x3A..0x3F: 15.0 }, por: 15 V }
      vdl: { alias: VSL, scale: { 0x00..0x39: -3.6..-15.0, 0x3A..0x3F: -15.0 }, por: -15 V }
      vdhr:
        alias: OPTEN, VSHR
        doc: The source voltage for the third colour. The sheet wants it below `vdh`.
        unit: V
        scale: { 0x00..0x3F: 2.4..15.0, 0x80..0xFE: 2.4..15.0 }
        por: 3.6 V
    from_otp: [vgh, vdh, vdl, vdhr]
    advice: [vdh > vdhr]

  power_off_timing: { errata: ["The summary and the map of OTP add T_VSHR_OFF in bits 3 and 2, which nothing describes."] }
  power_on_measure: { doc: Lets `temperature` and `supply_check` work while high voltage is off., busy: false }

  booster:
    errata: ["The summary adds two bytes, 0xA5 and one of FT_PHC and FT_PHB, which nothing describes."]
    fields: { a_off_time: { por: 0b111 }, b_off_time: { por: 0b111 }, c_off_time: { por: 0b111 } }

  deep_sleep:
    errata:
      - >-
        Noted for `uc8151d`, whose documents may differ: The chip's BUSY table flags this command, but GxEPD2 and
        Waveshare do not wait after it, so it is not marked as busy here.

  data_stop: { fields: { complete: { por: withdrawn } } }

  self_test:
    opcode: 0x18
    mnemonic: BIST
    doc: Powers on, shows a built-in pattern and powers off. It works only in three-colour mode after a hardware reset, and overwrites RAM.
    errata: ["The summary gives both bytes as 0x00 at power-on, and the detail rows as 0xA5."]
    busy: true
    effects: [lose_ram]
    bytes:
      - once[7:0]
      - repeating[7:0]
    fields:
      once: { type: self_test_switch, doc: Shows the pattern of `self_test_pattern` once. }
      repeating: { type: self_test_switch, doc: Shows each pattern in turn until it is turned off. }

  self_test_pattern:
    opcode: 0x19
    mnemonic: BIST_PS
    doc: Chooses the pattern of `self_test`.
    errata: ["The sheet gives the sixth byte as 0x00 at power-on, though it ends in three ones."]
    bytes:
      - x x x x x pattern[2:0]
      - red_width[7:3] 0 0 0
      - red_height[7:0]
      - x_start[7:3] 0 0 0
      - y_start[7:0]
      - x_end[7:3] 1 1 1
      - y_end[7:0]
    fields:
      pattern:
        doc: The pattern.
        por: checks
        values:
          checks: { code: 0, doc: A check pattern. }
          black: { code: 1, doc: All black. }
          white: { code: 2, doc: All white. }
          red: { code: 3, doc: All red. }
          blocks: { code: 4, doc: The red and black blocks of the other fields. }
      red_width: { alias: W, unit: px, por: 0, doc: The red block's width. }
      red_height: { alias: L, unit: px, por: 0, doc: The red block's height. }
      x_start: { alias: X1, unit: px, por: 0, doc: The black block's first column. }
      y_start: { alias: Y1, unit: px, por: 0, doc: Its first row. }
      x_end: { alias: X2, unit: px, por: 7 px, doc: Its last column. }
      y_end: { alias: Y2, unit: px, por: 0, doc: Its last row. }

  lut_vcom:
    bytes: ["groups[*]"]
    fields: { groups: { count: 8, doc: The groups in the order in which they run. Black-white mode runs six. } }
    required: withdrawn

  lut_white_to_white: { fields: { groups: { count: 6, doc: The groups in the order in which they run. } } }
  lut_black_to_white: { fields: { groups: { count: 8, doc: The groups in the order in which they run. Black-white mode runs six. } } }
  lut_white_to_black: { fields: { groups: { count: 8, doc: The groups in the order in which they run. Black-white mode runs six. } } }
  lut_black_to_black: { fields: { groups: { count: 8, doc: The groups in the order in which they run. Black-white mode runs six. } } }

  group_rates:
    opcode: 0x25
    role: waveform
    doc: Gives each group of the waveforms its own frame rate, where `rate_source` allows.
    from_otp: true
    bytes: ["groups[*]"]
    fields: { groups: { type: group_rate, count: 8, doc: The rate of each group. } }

  group_count:
    opcode: 0x26
    mnemonic: SET_GROUP
    doc: Shortens the waveforms.
    bytes: ["x x x x x x skipped[1:0]"]
    fields: { skipped: { alias: group_sel, por: 0, doc: "How many groups fewer run than eight, or six in black-white mode." } }

  lut_option:
    doc: Chooses the waveform states in which every gate is on at once, and where the sources rest.
    bytes:
      - keep_sources x x x x x x x
      - all_gates_on[7:0]
      - all_gates_on[15:8]
    fields: { keep_sources: { alias: EOPT, por: 0, doc: Keeps the sources at their last level until power-off. } }
    from_otp: true

  frame_rate:
    errata: ["The summary gives 0x3A at power-on, and the detail row 0x3C, which is kept."]
    fields: { rate: { type: rate } }

  rate_source:
    opcode: 0x31
    doc: Chooses between `frame_rate` and `group_rates`.
    errata: [The row spells the opcode as 0x30.]
    bytes: ["x x x x x x x one_rate"]
    fields: { one_rate: { por: 1, doc: Uses `frame_rate`. } }

  temperature:
    fields:
      temperature: { doc: The whole degrees. The sheet tabulates -25 °C to 49 °C for the internal sensor., por: withdrawn }
      fraction: { doc: What is added to the whole degrees. The internal sensor gives quarters., por: withdrawn }
    errata: [It works only after `power_on` or `power_on_measure`.]

  sensor:
    errata:
      - It works only after `power_on` or `power_on_measure`.
      - The summary omits TO[5:4]. The text gives the offset as a sign and a size, and the table in two's complement, which is kept.
    bytes:
      - external x fine_offset[1:0] offset[3:0]
    fields: { fine_offset: { alias: "TO[5:4]", unit: °C, step: 0.25, por: 0, doc: Added to each reading too. } }

  sensor_write: { busy: true, errata: [It works only after `power_on` or `power_on_measure`.] }

  sensor_read:
    errata: [It works only after `power_on` or `power_on_measure`.]
    busy: true
    fields: { high: { por: withdrawn }, low: { por: withdrawn } }

  glass_check:
    doc: Tests a conductive loop round the edge of the glass.
    errata: [The sheet asks for no pause before the reply. This keeps the UC8151d's.]
    busy: true
    fields: { intact: { por: withdrawn } }

  vendor_4d:
    opcode: 0x4D
    source: { m5stack: WFT0154CZB3_LIST }
    doc: An undocumented setting that vendors' drivers send.
    bytes: ["data[7:0]"]
    fields: { data: { doc: An undocumented byte. } }

  supply_check:
    doc: Compares the supply with the level in `supply_threshold`, and the generated voltages with their settings.
    errata: [It works only after `power_on` or `power_on_measure`.]
    reply:
      - vgh_ok vdh_ok vdl_ok vdhr_ok x x x ok
    fields:
      ok: { por: withdrawn }
      vgh_ok: { alias: GHD, doc: VGH has reached 95% of its setting. }
      vdh_ok: { alias: SHD, doc: VDH has reached 95% of its setting. }
      vdl_ok: { alias: SLD, doc: VDL has reached 95% of its setting. }
      vdhr_ok: { alias: SHRD, doc: VDHR has reached 90% of its setting. }

  resolution:
    bytes:
      - width[7:3] 0 0 0
      - 0x00
      - height[7:0]
    fields: { width: { range: 8..200 }, height: { range: 1..200 } }

  origin:
    bytes:
      - x_start[7:3] 0 0 0
      - x x x cascade_scan x x x x
      - y_start[7:0]
    fields:
      x_start: { alias: S_start, range: 0..192 }
      y_start: { alias: G_start, range: 0..199 }
      cascade_scan: { alias: gscan, por: 0, doc: Scans the gates as the second type of cascade does. }

  otp_supply:
    opcode: 0x68
    doc: Chooses where the voltage that burns OTP comes from.
    bytes: ["supply[7:0]"]
    fields:
      supply:
        doc: The source.
        por: external
        values: { external: { code: 0x00, doc: Its pin. }, internal: { code: 0xA7, doc: The chip. } }

  revision:
    doc: Reads the versions of the waveforms and the chip.
    reply:
      - lut[7:0]
      - lut[15:8]
      - vendor[3:0] chip[3:0]
    fields:
      lut: { alias: REV, por: 0xFFFF, doc: The waveform version that the panel's maker put in OTP. }
      chip: { alias: CHIP_REV, doc: The chip's revision. }
      vendor: { por: 0xF, doc: "The chip's maker, always 0xF." }

  status:
    reply: [connector_failed partial i2c_error i2c_idle data_complete powered_on powered_off idle]
    fields:
      partial: { por: withdrawn }
      i2c_error: { por: withdrawn }
      i2c_idle: { por: withdrawn }
      data_complete: { por: withdrawn }
      powered_on: { por: withdrawn }
      powered_off: { por: withdrawn }
      idle: { por: withdrawn }
      connector_failed: { alias: Con_fb, doc: The loop through two of the connector's pins is open. }

  user_bytes:
    opcode: 0x7F
    mnemonic: RRB
    doc: Reads what the panel's maker noted in OTP, such as a lot number.
    reply: ["data[*]"]
    fields: { data: { count: 16, doc: The bytes. } }

  measure_vcom:
    errata: ["Noted for `uc8151d`, whose documents may differ: The sheet describes this as reading the status."]

  vcom_reading: { fields: { level: { unit: V, scale: { 0x00..0x3A: -0.10..-3.00 }, por: withdrawn } } }
  vcom: { fields: { level: { unit: V, scale: { 0x00..0x3A: -0.10..-3.00 } } }, from_otp: true }

  partial_window:
    errata:
      - The sheet's ranges are those of a chip of 160 sources by 296 gates, and its rows give every byte as 0 at power-on.
      - The power-on window breaks the rule for Y.
    bytes:
      - x_start[7:3] 0 0 0
      - x_end[7:3] 1 1 1
      - 0x00
      - y_start[7:0]
      - 0x00
      - y_end[7:0]
      - x x x x x x x scan_all
    fields:
      x_start: { range: 0..192 }
      x_end: { range: 7..199 }
      y_start: { range: 0..199 }
      y_end: { range: 0..199 }

  checksum_ram: { opcode: 0x94, mnemonic: CRCS, doc: Works out a checksum of the data in RAM that is to be burnt. }
  checksum_otp: { opcode: 0x95, mnemonic: CRCO, doc: Works out a checksum of OTP. }

  checksum:
    opcode: 0x96
    mnemonic: CRCR
    doc: Reads the latest checksum.
    reply:
      - crc[15:8]
      - crc[7:0]
    fields: { crc: { doc: The checksum. } }

  otp_key:
    opcode: 0x97
    doc: Unlocks `read_otp`.
    bytes:
      - key[15:8]
      - key[7:0]
    fields: { key: { doc: The key that the panel's maker put in OTP. } }

  read_otp:
    doc: Reads OTP from address 0, after a dummy byte.
    reply: [x x x x x x x x]
    errata: ["The text gives the last address as 0xFFF, and the map of OTP as 0x17FF."]
    busy: true

  vendor_aa:
    opcode: 0xAA
    source: { m5stack: WFT0154CZB3_LIST }
    doc: An undocumented setting that vendors' drivers send.
    bytes: ["data[7:0]"]
    fields: { data: { doc: An undocumented byte. } }

  vendor_b6:
    opcode: 0xB6
    source: { m5stack: WFT0154CZB3_LIST }
    doc: An undocumented setting that vendors' drivers send.
    bytes: ["data[7:0]"]
    fields: { data: { doc: An undocumented byte. } }

  otp_bank:
    opcode: 0xE1
    mnemonic: SET_OTP_BANK
    doc: Chooses which of OTP's two banks `program_otp` burns.
    errata: ["Its page repeats the words of `program_otp` on burning and BUSY. This follows the flow chart and the BUSY table, in which it does neither."]
    bytes: ["x x x x x x luts_in_first settings_in_first"]
    fields:
      luts_in_first: { alias: LUT_bank0, por: 1, doc: Burns the waveforms into bank 0. }
      settings_in_first: { alias: reg_bank0, por: 1, doc: Burns the temperature ranges and power-on values into bank 0. }

  force_temperature:
    errata:
      - >-
        Noted for `uc8151d`, whose documents may differ: The sheet gives no scale. This takes that of `temperature`,
        whose reading it replaces.

  vendor_e9:
    opcode: 0xE9
    source: { m5stack: WFT0154CZB3_LIST }
    doc: An undocumented setting that vendors' drivers send.
    bytes: ["data[7:0]"]
    fields: { data: { doc: An undocumented byte. } }

  vendor_f3:
    opcode: 0xF3
    source: { m5stack: WFT0154CZB3_LIST }
    doc: An undocumented setting that vendors' drivers send.
    bytes: ["data[7:0]"]
    fields: { data: { doc: An undocumented byte. } }

waveform_layout:
  levels: [groups.level_a, groups.level_b, groups.level_c, groups.level_d]
  frames: [groups.frames_a, groups.frames_b, groups.frames_c, groups.frames_d]
  ends_at_empty_group: false
  tables:
    vcom: { command: lut_vcom, drives: vcom, if: panel_setting.black_white == true, groups: 0..5 }
    white_to_white: { command: lut_white_to_white, drives: white-to-white, if: panel_setting.black_white == true, groups: 0..5 }
    black_to_white: { command: lut_black_to_white, drives: black-to-white, if: panel_setting.black_white == true, groups: 0..5 }
    white_to_black: { command: lut_white_to_black, drives: white-to-black, if: panel_setting.black_white == true, groups: 0..5 }
    black_to_black: { command: lut_black_to_black, drives: black-to-black, if: panel_setting.black_white == true, groups: 0..5 }
    color_vcom: { command: lut_vcom, drives: vcom, if: panel_setting.black_white == false }
    third_color: { command: lut_black_to_white, drives: color, if: panel_setting.black_white == false }
    white: { command: lut_white_to_black, drives: white, if: panel_setting.black_white == false }
    black: { command: lut_black_to_black, drives: black, if: panel_setting.black_white == false }
  frame_rate: { hertz: frame_rate.rate, if: rate_source.one_rate == true }
  pair_repeat: [groups.first_repeat, groups.second_repeat]

sequences:
  auto:
    - run: prepare
    - run: write_planes
    - auto_sequence: standby
    - wait

  read_temperature: [cascade: { forced_temperature: false }, power_on, wait, read: temperature.temperature, run: power_off]
  read_supply_low: [power_on, wait, read: not supply_check.ok, run: power_off]

  read_glass_broken:
    - read: not glass_check.intact

  # A firmware's waveform may have changed any of these.
  unload_waveform:
    - power_setting: { send_bytes: 5 }
    - lut_option
    - frame_rate
    - vcom
    - run: init
