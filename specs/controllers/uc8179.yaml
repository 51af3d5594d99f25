# yaml-language-server: $schema=../schema.json
format: 1
controller: uc8179
extends: uc81xx
doc: UltraChip's driver for black-white and three-colour panels of up to 800 sources by 600 gates.
aliases: [GD7965]
sources:
  chip: UltraChip UC8179c datasheet, revision C0.6
  panel: Holitech HINK-E075A41 specification, version A0
errata:
  - A panel's OTP can replace the power-on values of 0x00, 0x06, 0x2B, 0x50, 0x60, 0x61, 0x65, 0xE3, 0xE4 and 0xE7. Those given here are the bare chip's.
  - The chip's feature list allows a 20 MHz clock, but its timing table asks for cycles of 100 ns to write and 150 ns to read.
  - Neither sheet says whether RAM outlasts deep sleep, so the sequences assume that it does not.
ram: 800x600
busy_times: { reset: 1 ms, command: 147 ms } # UltraChip's start-up time, and the longest power-on that GxEPD2 records.

timing:
  reset: By the datasheet, the host may send once BUSY_N is high. Some drivers pause 200 ms.
  chip_select: GxEPD2 sends blocks to this chip, where other drivers select each byte.
  power_off: By the datasheet, BUSY_N says when it is done. Some drivers pause 10 ms.
  power_on: >-
    The datasheet's automatic sequence powers on after the pixels, and BUSY_N rises once the voltages are ready. Some
    drivers power on before the pixels, and some pause 110 ms.
  refresh: By the datasheet, BUSY_N says when it is done. Some drivers pause 5 ms.

types:
  gap_time:
    doc: A pause between gate and source edges, of 4 to 64 periods of 667 ns.
    scale: { 0..15: 2668..42688 }
  positive_source: { doc: A positive source voltage., unit: V, scale: { 0x00..0x3F: 2.4..15.0 } }
  vcom_voltage: { doc: The DC level of the common electrode., unit: V, scale: { 0x00..0x4F: -0.10..-4.05 } }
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
    bytes: [x x register_luts black_white scan_up shift_right booster_on soft_reset]
    source: { chip: command 1, panel: command 1 }

  power_setting:
    source: { chip: command 2, panel: command 2 }
    doc: Chooses internal or external supplies and sets their voltages. An OTP waveform brings voltages of its own.
    errata:
      - Both sheets call VCOM_SLEW fixed at 1, yet GxEPD2 and Waveshare clear it.
      - The sheets list five bytes, and most drivers send four.
      - The panel sheet's detail rows show stray ones in unused bits. Its summary agrees with the chip's sheet.
    from_otp: [vgh, vdh, vdl, vdhr]
    bytes:
      - x x x border_regulator x internal_vdhr internal_source internal_gate
      - x x x vcom_slew x vgh[2:0]
      - x x vdh[5:0]
      - x x vdl[5:0]
      - x x vdhr[5:0]
    fields:
      border_regulator: { alias: BD_EN, por: 0, doc: Makes the border's high and low levels follow VCOM. }
      internal_vdhr: { alias: VSR_EN, por: 1, doc: Generates VDHR on the chip in place of taking it from its pin. }
      internal_source: { alias: VS_EN, doc: Generates VDH and VDL on the chip in place of taking them from their pins. }
      internal_gate: { alias: VG_EN }
      vcom_slew: { alias: VCOM_SLEW, por: 1, doc: Selects the slew rate of VCOM. The sheets do not give the two rates. }
      vgh: { alias: VG_LVL, scale: { 0..3: 9..12, 4..7: 17..20 } }
      vdh: { alias: VDH_LVL, type: positive_source }
      vdl: { alias: VDL_LVL, scale: { 0x00..0x3F: -2.4..-15.0 } }
      vdhr: { alias: VDHR_LVL, type: positive_source }

  power_off: { source: { chip: command 3, panel: command 3 } }
  power_off_timing: { source: { chip: command 4, panel: command 4 } }
  power_on: { source: { chip: command 5, panel: command 5 } }
  power_on_measure: { source: { chip: command 6, panel: command 6 } }

  booster:
    bytes:
      - a_time[1:0] a_strength[2:0] a_off_time[2:0]
      - b_time[1:0] b_strength[2:0] b_off_time[2:0]
      - x x c_strength[2:0] c_off_time[2:0]
      - use_cold x cold_strength[2:0] cold_off_time[2:0]
    fields:
      c_strength: { alias: "BT_PHC1[5:3]" }
      c_off_time: { alias: "BT_PHC1[2:0]" }
      use_cold: { alias: PHC2EN, por: 0, doc: Uses the cold settings for phase C at or below the temperature in `booster_cold_limit`. }
      cold_strength: { alias: "BT_PHC2[5:3]", type: boost_strength, por: 0b010, doc: The drive in phase C when cold. }
      cold_off_time: { alias: "BT_PHC2[2:0]", type: boost_off_time, por: 6580 ns, doc: The least off time in phase C when cold. }
    source: { chip: command 7, panel: command 7 }

  deep_sleep:
    errata:
      - >-
        Noted for `uc8151d`, whose documents may differ: The chip's BUSY table flags this command, but GxEPD2 and
        Waveshare do not wait after it, so it is not marked as busy here.
    source: { chip: command 8, panel: command 8 }

  write_old: { source: { chip: command 9, panel: command 9 } }
  data_stop: { source: { chip: command 10, panel: command 10 } }
  refresh: { source: { chip: command 11, panel: command 11 } }
  write_new: { source: { chip: command 12, panel: command 12 } }

  dual_spi:
    opcode: 0x15
    mnemonic: DUSPI
    source: { chip: command 13, panel: command 13 }
    doc: Lets the host write on two data lines.
    errata:
      - Both summaries mark the data byte as a read. It is a write.
    bytes:
      - x x mm_pin enabled x x x x
    fields:
      mm_pin: { alias: MM_EN, por: 0, doc: Makes the chip heed its MM input. }
      enabled: { alias: DUSPI_EN, por: 0, doc: Takes two bits a clock from SDA and SDA1. }

  auto_sequence:
    source: { chip: command 14, panel: command 14 }
    errata:
      - The tables show only the code 0xA5. The text adds 0xA7.

  lut_vcom:
    source: { chip: command 15, panel: command 15 }
    errata:
      - >-
        The sheets' length of 61 bytes counts the opcode. The panel sheet has the waveform commands only in its summary,
        garbled.
    bytes:
      - groups[*]
      - extra_groups[*]
    fields: { extra_groups: { type: vcom_group, count: 3, doc: Three more states that only three-colour mode runs. } }

  lut_white_to_white:
    source: { chip: command 16, panel: command 16 }
    errata:
      - The sheets' length of 43 bytes counts the opcode.

  lut_black_to_white:
    mnemonic: LUTKW
    source: { chip: command 17, panel: command 17 }
    errata:
      - The chip's sheet calls this the white-to-white table in its text.
    required: 42
    bytes:
      - groups[*]
      - extra_groups[*]
    fields: { extra_groups: { type: source_group, count: 3, doc: Three more states that only three-colour mode runs. } }

  lut_white_to_black:
    mnemonic: LUTWK
    source: { chip: command 18, panel: command 18 }
    required: 42
    bytes:
      - groups[*]
      - extra_groups[*]
    fields: { extra_groups: { type: source_group, count: 3, doc: Three more states that only three-colour mode runs. } }

  lut_black_to_black:
    mnemonic: LUTKK
    source: { chip: command 19, panel: command 19 }
    required: 42
    bytes:
      - groups[*]
      - extra_groups[*]
    fields: { extra_groups: { type: source_group, count: 3, doc: Three more states that only three-colour mode runs. } }

  lut_border:
    opcode: 0x25
    role: waveform
    mnemonic: LUTBD
    source: { chip: command 20, panel: command 20 }
    doc: Loads the border's own waveform, which `data_interval` can select.
    errata:
      - The chip's sheet calls this the white-to-white table in its text.
    from_otp: true
    bytes:
      - groups[*]
    fields: { groups: { type: border_group, count: 7, doc: The states in the order in which they run. } }

  lut_option:
    source: { chip: command 21, panel: command 21 }
    doc: Chooses the waveform states in which every gate is on at once.
    errata:
      - The panel sheet has this only in its summary, garbled.
    from_otp: true
    bytes:
      - all_gates_on[9:8] x x x x x x
      - all_gates_on[7:0]

  black_white_option:
    opcode: 0x2B
    mnemonic: KWOPT
    source: { chip: command 22, panel: command 22 }
    doc: Lets three-colour mode run a shorter, black-white waveform made of some of its states.
    from_otp: [states]
    bytes:
      - x x x x x x automatic always
      - states[9:8] x x x x x x
      - states[7:0]
    fields:
      automatic:
        alias: ATRED
        por: 0
        doc: Uses the black-white waveform when the picture has none of the third colour.
      always:
        alias: NORED
        por: 0
        doc: Uses the black-white waveform whatever the picture. `states` must then have a bit set.
      states:
        alias: KWE
        por: 0
        doc: A bit for each state that the black-white waveform runs, the first in bit 0.

  frame_rate:
    source: { chip: command 23, panel: command 23 }
    errata:
      - The sheets call the field both FRS and FMR.
    from_otp: true
    bytes:
      - x x x x rate[3:0]
    fields:
      rate: { alias: FRS, doc: Frames a second., scale: { 0..3: 5..20, 4..12: 30..110, 13: 130, 14: 150, 15: 200 } }

  temperature: { source: { chip: command 24, panel: command 24 } }
  sensor: { source: { chip: command 25, panel: command 25 } }
  sensor_write: { source: { chip: command 26, panel: command 26 } }
  sensor_read: { source: { chip: command 27, panel: command 27 } }

  glass_check:
    source: { chip: command 28, panel: command 28 }
    doc: >-
      Tests a conductive loop round the edge of the glass. The chip's sheet asks for more than 20 us between the opcode
      and the read.

  data_interval:
    source: { chip: command 29, panel: command 29 }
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
        values:
          lut0:
            doc: >-
              With `white_is_one`, black-to-black, or black in three-colour mode. Without it, the border's own waveform.
          lut3:
            doc: >-
              With `white_is_one`, the border's own waveform. Without it, black-to-black, or black in three-colour mode.
      copy_to_old:
        alias: N2OCP
        por: 0
        doc: Copies the new plane to the old one after each refresh in black-white mode.

  supply_check: { source: { chip: command 30, panel: command 30 } }

  end_voltage:
    opcode: 0x52
    mnemonic: EVS
    source: { chip: command 31, panel: command 31 }
    doc: Sets where VCOM and the border rest once their waveforms end.
    errata:
      - The sheets' text speaks of the source's end voltage, but the field is that of VCOM.
    from_otp: true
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

  gate_timing: { source: { chip: command 32, panel: command 32 } }

  resolution:
    source: { chip: command 33, panel: command 33 }
    doc: Sets how many sources and gates are active, and so the shape of the planes.
    bytes:
      - x x x x x x width[9:8]
      - width[7:3] 0 0 0
      - x x x x x x height[9:8]
      - height[7:0]
    fields:
      width: { range: 8..800, por: 800 px }
      height: { range: 1..600, por: 600 px }

  origin:
    source: { chip: command 34, panel: command 34 }
    errata:
      - The sheets' example ends at source 239. With 128 sources from source 32, the last is 159.
    bytes:
      - x x x x x x x_start[9:8]
      - x_start[7:3] 0 0 0
      - x x x x x x y_start[9:8]
      - y_start[7:0]
    fields:
      x_start: { range: 0..792 }
      y_start: { range: 0..599 }

  revision:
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
      lut: { alias: LUT_REV, por: 0xFFFFFF, doc: The waveform version that the panel's maker put in OTP. }
      chip: { alias: CHIP_REV, por: 0x0C, doc: "The chip's revision, always 0x0C." }
      product: { alias: PROD_REV, por: 0xFFFFFF, doc: The product version that the panel's maker put in OTP. }
    source: { chip: command 35, panel: command 35 }

  status: { source: { chip: command 36, panel: command 36 } }
  measure_vcom: { source: { chip: command 37, panel: command 37 } }

  vcom_reading:
    source: { chip: command 38, panel: command 38 }
    reply:
      - x level[6:0]
    fields: { level: { type: vcom_voltage } }

  vcom:
    source: { chip: command 39, panel: command 39 }
    doc: Sets the DC level of the common electrode. An OTP waveform brings a level of its own.
    from_otp: true
    bytes:
      - x level[6:0]
    fields: { level: { type: vcom_voltage } }

  partial_window:
    source: { chip: command 40, panel: command 40 }
    errata:
      - Both summaries give VRED nine bits. It has ten.
      - >-
        The sheets want each end greater than its start, and count X in banks of 8, so the smallest window is 16 by 2.
        The rule for X compares pixels, so it also lets a window of one bank through, as GxEPD2 does.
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
      x_start: { range: 0..792 }
      x_end: { range: 7..799, por: 799 px }
      y_start: { range: 0..599 }
      y_end: { range: 0..599, por: 599 px }

  partial_in: { source: { chip: command 41, panel: command 41 } }
  partial_out: { source: { chip: command 42, panel: command 42 } }
  program_mode: { source: { chip: command 43, panel: command 43 } }
  program_otp: { source: { chip: command 44, panel: command 44 } }
  read_otp: { doc: Reads OTP from address 0 up to 0x17FF., source: { chip: command 45, panel: command 45 } }
  cascade: { source: { chip: command 46, panel: command 46 } }
  power_saving: { source: { chip: command 47, panel: command 47 } }
  supply_threshold: { source: { chip: command 48, panel: command 48 } }

  force_temperature:
    source: { chip: command 49, panel: command 49 }
    errata:
      - The sheets give no scale. This takes that of `temperature`, whose reading it replaces.
      - >-
        Some panels keep special waveforms at 90 °C (fast), 95 °C (gray) and 110 °C (partial). Only vendors' drivers
        show this.

  booster_cold_limit:
    opcode: 0xE7
    role: power
    mnemonic: TSBDRY
    source: { chip: command 50, panel: command 50 }
    doc: Sets the temperature at or below which `booster` can use its cold settings.
    errata:
      - The sheets give no scale. This takes that of `temperature`, with which it is compared.
    bytes:
      - temperature[7:0]
    fields: { temperature: { alias: TSBDRY_PHC2, type: celsius, por: 0, doc: The limit. } }

waveform_layout:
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
    border: { command: lut_border, drives: border }
  border:
    - if: [data_interval.border_floats == false, panel_setting.black_white == true, data_interval.white_is_one == true]
      by: data_interval.border
      follows: [black_to_black, white_to_black, black_to_white, border]
    - if: [data_interval.border_floats == false, panel_setting.black_white == true, data_interval.white_is_one == false]
      by: data_interval.border
      follows: [border, black_to_white, white_to_black, black_to_black]
    - if: [data_interval.border_floats == false, panel_setting.black_white == false, data_interval.white_is_one == true]
      by: data_interval.border
      follows: [black, white, third_color, border]
    - if: [data_interval.border_floats == false, panel_setting.black_white == false, data_interval.white_is_one == false]
      by: data_interval.border
      follows: [border, third_color, white, black]

sequences:
  full: [run: prepare, run: write_picture, run: drive]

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

  auto: [run: prepare, run: write_picture, auto_sequence: standby, wait]
  custom_full: [run: prepare, run: load_waveform, run: write_as_changed, run: drive, run: unload_waveform]

  read_glass_broken:
    - read: not glass_check.intact

  # The rest are parts, which a panel may replace.
  init: { after: [run: analog] }

  border:
    - data_interval:
        border:
          if: accent
          then: { if: black_border, then: lut0, else: { if: accent_border, then: lut2, else: lut1 } }
          else: { if: black_border, then: lut1, else: lut2 }
        copy_to_old: not accent
        interval: 10

  still_border:
    - data_interval: { border_floats: true, border: lut2, copy_to_old: true, interval: 10 }

  write_planes:
    - if: accent
      then:
        - write_old: { white: 1, black: 0, red: 1, yellow: 1 }
        - write_new: { white: 0, black: 0, red: 1, yellow: 1 }
      else:
        - write_old: { white: 1, black: 0 }
        - write_new: { white: 1, black: 0 }

  drive_window:
    - partial_in
    - partial_window: { x_start: x_start, x_end: x_end, y_start: y_start, y_end: y_end }
    - write_new: { white: 1, black: 0 }
    - run: drive
    - partial_out

  unload_waveform: [power_setting: { send_bytes: 5 }, lut_option, frame_rate, end_voltage, vcom, run: init]

  fast:
    - run: border
    - cascade: { forced_temperature: true }
    - force_temperature: 90 °C
    - run: write_picture
    - run: drive

  # As in Waveshare's EPD_7in5_V2, the supplies have their power-on values and the booster changes after power-on.
  gray:
    - data_interval: { border: { if: black_border, then: lut3, else: lut1 }, white_is_one: false, interval: 10 }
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

  # The values that GxEPD2 and Waveshare agree on.
  analog:
    - power_setting: { vcom_slew: false, vgh: 20 V, vdh: 15 V, vdl: -15 V }
      reason: They send these voltages with a waveform from OTP too, which brings its own.
    - gate_timing

  # The old plane picks each pixel's table, so it gets what GxEPD2 starts from when the glass is unknown: black for the
  # GDEY075T7 and white for earlier panels. The refresh then copies the picture into it.
  write_picture:
    - if: accent
      then: [run: write_planes]
      else: [write_old: { white: 0, black: 0 }, write_new: { white: 1, black: 0 }]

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
    - { if: not keep_power, then: [run: power_off] }
