# yaml-language-server: $schema=../schema.json
format: 1
controller: ssd1683
extends: ssd16xx
doc: >-
  Solomon Systech's controller for panels of up to 400x300 pixels in two or three colours. Its datasheet calls display
  mode 1 the three-colour mode and display mode 2 the black-white mode. The sequences drive one chip, not a cascade.
ram: 400x300
busy_times: { reset: 10 ms, command: 268 ms } # GxEPD2's pause after 0x12, and the longest power-off that it records.
sources:
  chip: Solomon Systech SSD1683 datasheet, revision 1.0
  gxepd2: GxEPD2 1.6.9
source: { chip: section 7 }

timing:
  reset: The datasheet's figure 9-1 has no pause between the reset and the first command. Some drivers pause 100 ms.
  chip_select: GxEPD2 sends blocks to this chip, where other drivers select each byte.
  activate: We wait for BUSY, which says when it is done. Some drivers pause 2 ms.

types:
  celsius: { doc: A temperature in whole degrees. }
  column: { scale: { 0..49: 0..392 } }
  row: { range: 0..299 }
  fill_height: { scale: { 0: 8, 1: 16, 2: 32, 3: 64, 4: 128, 5: 256, 6: 300 } }
  fill_width: { scale: { 0: 8, 1: 16, 2: 32, 3: 64, 4: 128, 5: 256, 6: 400 } }

commands:
  driver_output:
    fields: { gates: { scale: { 15..299: 16..300 }, por: 0x12B } }
    source: { chip: sections 7 and 8.1 }

  gate_voltage:
    errata: ["Noted for `ssd1680`, whose documents may differ: The datasheet's table lists codes 0x07 and 0x08 twice."]

  source_voltage:
    fields:
      vsh1: { unit: V, scale: { 0x21..0x4B: 8.6..17 } }
      vsh2:
        doc: The second positive level, in steps of 0.1 V up to 8.6 V and of 0.2 V from there.
        unit: V
        scale: { 0x8E..0xCC: 2.4..8.6, 0x21..0x4B: 8.6..17 }
    rules: [vsh1 >= vsh2]

  read_init_code:
    errata:
      - "Noted for `ssd1680`, whose documents may differ: The datasheet draws no reply. The four bytes here are those that 0x09 writes."

  deep_sleep:
    source: { chip: section 7 and the DC characteristics }
    fields:
      mode:
        values:
          keep_ram: { doc: "Mode 1: about 3 µA, and RAM is kept." }
          lose_ram: { doc: "Mode 2: about 1 µA, and RAM is lost." }

  data_entry:
    source: { chip: section 7, gxepd2: GxEPD2_579_GDEY0579T93 }
    errata:
      - The datasheet is silent on the order within a byte. GxEPD2 relies on it reversing as X counts down.

  detect_high_voltage: { source: { chip: sections 6.14 and 7 } }
  detect_supply: { source: { chip: sections 6.13 and 7 }, fields: { threshold: { scale: { 4..7: 2.3..2.6 } } } }

  program_password:
    opcode: 0x16
    doc: Burns the waveform password into OTP. The clock must be on.
    errata:
      - The datasheet takes the password from a command 0x4C that it does not list, and does not explain the data byte.
    busy: true
    otp: true
    bytes:
      - data[7:0]
    fields: { data: { doc: Undocumented. } }

  program_auto:
    opcode: 0x17
    doc: Powers on, burns one area of OTP and powers off. It needs the internal programming voltage of 0x39.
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

  temperature_sensor: { source: { chip: sections 6.8 and 7 } }

  write_temperature:
    errata:
      - The table of examples gives 0x7F as "12B". It is 127 °C.
      - The datasheet draws one byte. GxEPD2 adds a zero for the GDEY042Z98.
    required: 1
    bytes:
      - temperature[7:0]
      - 0x00
    fields: { temperature: { por: 0x7F } }
    source: { chip: "sections 6.8, 6.9 and 7", gxepd2: GxEPD2_420c_GDEY042Z98 }

  read_temperature:
    reply:
      - temperature[7:0]
    fields: { temperature: { por: 0x7F } }

  sensor_command:
    errata:
      - >-
        Noted for `ssd1680`, whose documents may differ: The datasheet calls the last byte of the longest message a
        second pointer. It is the second parameter.

  ram_options:
    doc: Sets how a refresh reads each RAM, and whether a second chip is cascaded.
    bytes:
      - red[3:0] bw[3:0]
      - 0 0 0 cascade 0 0 0 0
    fields:
      red: { type: ram_use, doc: The red RAM., por: normal }
      bw: { type: ram_use, doc: The black-white RAM., por: normal }
      cascade: { alias: CKOUTEN, doc: Shares the clock with a second chip on the CL pin., por: 0 }

  update_control:
    source: { chip: section 7, gxepd2: GxEPD2_420_GDEY042T81 }
    errata:
      - >-
        The datasheet lists twelve values and names no bits. The flags are deduced from those twelve, and also fit the
        0x83, 0xD7 and 0xFC that GxEPD2 sends.

  write_bw: { source: { chip: sections 6.5 and 7 } }

  write_red:
    doc: >-
      Writes pixels to the red RAM from the address counter on. On a three-colour panel 1 is the third colour. In
      display mode 2 this RAM holds the previous picture.
    source: { chip: sections 6.5 and 7 }
    errata:
      - The datasheet names no table for a 1 in both RAMs in mode 1. GxEPD2 sends that for red.

  sense_vcom: { source: { chip: sections 6.4 and 7 } }

  vcom_sense_time:
    errata:
      - "Noted for `ssd1680`, whose documents may differ: The datasheet gives 10 s without marking it as the power-on value."

  vcom:
    errata: ["Noted for `ssd1680`, whose documents may differ: The power-on code, 0x00, is not in the table of levels."]

  read_status:
    errata:
      - "Noted for `ssd1680`, whose documents may differ: The bit row draws bit 2 as 0; the text makes it the busy flag."

  program_waveforms: { source: { chip: sections 6.10 and 7 } }

  lut:
    doc: >-
      Writes a waveform of 32 groups, each with phases A to D. Display mode 1 reads them as four tables of 8: VCOM, red,
      white and black. Mode 2 reads five tables of 6: VCOM, then those for the red and black-white bits 11, 10, 01 and
      00; the last two groups are zero. Vendors' 233-byte tables go on with the data of 0x3F, 0x03, 0x04 and 0x2C.
    bytes:
      - groups[*]
      - 0 0 0 0 frame_rate[3:0]
      - all_gates_on[7:0]
      - all_gates_on[15:8]
    fields:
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
      all_gates_on: { alias: XON, doc: "Holds every gate on in place of scanning. Bit 2n is for phases A and B of group n, bit 2n + 1 for C and D." }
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
    source: { chip: sections 6.5 to 6.7 and 7 }

  calculate_crc: { doc: "Calculates a CRC, over the range that 0x41 sets. 0x35 reads it." }

  display_options:
    bytes:
      - spare_vcom 0 0 0 0 0 0 0
      - mode2_low[7:0]
      - mode2_low[15:8]
      - mode2_high[7:0]
      - mode2_high[15:8]
      - 0 ping_pong 0 0 mode2_high[19:16]
      - version[*]
    fields: { spare_vcom: { doc: Uses the spare VCOM value in OTP., por: 0 } }
    errata: [OTP holds 24 waveforms. The bits drawn for 12 more are not explained.]

  border:
    bytes: ["drive[1:0] level[1:0] 0 follow_red lut[1:0]"]
    fields:
      follow_red: { doc: "Follows the table through its red drive too, where the border otherwise gets VCOM.", por: 0 }
    source: { chip: section 7, gxepd2: GxEPD2_420c_GDEY042Z98 }
    errata:
      - The bit row fixes bit 2 at 0, yet the text names it and vendors set it. Its meaning is the SSD1681's.
      - The datasheet does not say which of its named tables the numbers 0 to 3 are. The colours are the SSD1681's.
      - A note under the same two bits also lists them as the levels VCOM, VSH1, VSL and VSH2, without saying when.

  lut_end:
    opcode: 0x3F
    mnemonic: EOPT
    doc: Sets how the panel is discharged when the waveform ends. Loading a waveform from OTP replaces it.
    errata: [The command table gives no power-on value and allows only 0x22. Section 6.6 adds 0x07.]
    from_otp: true
    bytes: ["end[7:0]"]
    fields:
      end:
        doc: The ending.
        values:
          hold: { code: 0x07, doc: The pixels keep their charge and VCOM floats. Let them drain before the next update. }
          normal: { code: 0x22, doc: Two more frames discharge the pixels. }
    source: { chip: "sections 6.6, 6.7 and 7" }

  select_ram:
    doc: Chooses the RAM that 0x27 reads, and what the CRC of 0x34 covers.
    bytes:
      - 0 0 0 crc_by_length 0 0 0 ram
      - crc_length[7:0]
      - crc_length[15:8]
    fields:
      crc_by_length: { doc: Covers `crc_length` bytes in place of the window. }
      crc_length: { doc: The number of bytes., por: 0x1608 }

  x_window: { fields: { x_end: { scale: { 0..49: 7..399 }, por: 0x31 } } }

  y_window:
    errata:
      - >-
        Noted for `ssd1680`, whose documents may differ: The datasheet ties the window to RAM addresses only. That a
        refresh ignores it is inferred.
    fields: { y_end: { por: 0x12B } }

waveform_layout:
  frames: [groups.a, groups.b, groups.c, groups.d]
  pair_repeat: [groups.repeat_ab, groups.repeat_cd]
  repeat: groups.repeat
  tables:
    vcom: { command: lut, groups: 0..7, drives: vcom, if: not update_control.steps has mode2, floats_at: vsh2 }
    red: { command: lut, groups: 8..15, drives: color, if: not update_control.steps has mode2 }
    white: { command: lut, groups: 16..23, drives: white, if: not update_control.steps has mode2 }
    black: { command: lut, groups: 24..31, drives: black, if: not update_control.steps has mode2 }
    vcom2: { command: lut, groups: 0..5, drives: vcom, if: update_control.steps has mode2, floats_at: vsh2 }
    lut3: { command: lut, groups: 6..11, drives: white-to-white, if: update_control.steps has mode2 }
    lut2: { command: lut, groups: 12..17, drives: white-to-black, if: update_control.steps has mode2 }
    lut1: { command: lut, groups: 18..23, drives: black-to-white, if: update_control.steps has mode2 }
    lut0: { command: lut, groups: 24..29, drives: black-to-black, if: update_control.steps has mode2 }
  border:
    - { if: [border.drive == lut, update_control.steps has mode2], by: border.lut, follows: [lut0, lut1, lut2, lut3] }
    - { if: border.drive == lut, by: border.lut, follows: [black, white, red, red] }
    - { if: border.drive == fixed, by: border.level }
  levels: [groups.level_a, groups.level_b, groups.level_c, groups.level_d]
  frame_rate:
    hertz: lut.frame_rate
    names: { hz25: 25, hz37_5: 37.5, hz50: 50, hz62_5: 62.5, hz75: 75, hz87_5: 87.5, hz100: 100, hz112_5: 112.5, hz125: 125 }

sequences:
  set_border:
    - border:
        drive: lut
        follow_red: accent
        lut: { if: black_border, then: 0, else: { if: accent_border, then: 2, else: 1 } }

  ignore_red: [{ if: not accent, then: [ram_options: { red: zero }] }]
  use_red: [ram_options: { red: normal }]
  pick_fast: [write_temperature: 110 °C]
  show_uploaded_gray: [run: show_uploaded_mode2]

  # Only mode 2 has four tables for pixels. The codes are those of Waveshare's gray waveform for this chip.
  write_gray:
    - run: window
    - write_bw: { white: 1, light: 0, dark: 1, black: 0 }
    - run: before_second_ram
    - write_red: { white: 1, light: 1, dark: 0, black: 0 }

  set_gray_border: [border: { drive: lut, lut: { if: black_border, then: 0, else: 3 } }]
