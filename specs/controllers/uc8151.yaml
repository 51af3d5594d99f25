# yaml-language-server: $schema=../schema.json
format: 1
controller: uc8151
extends: uc81xx
doc: >-
  Revision c of UltraChip's driver for black-white and three-colour panels of up to 160 sources by 296 gates. For
  revision d, whose voltages are 4 V higher for the same codes, use `uc8151d`. The five commands that only revision d's
  sheet lists are marked, and no sequence sends them.
aliases: [UC8151C, IL0373]
sources:
  chip: UltraChip UC8151c datasheet, revision A0.1
  chip_d: UltraChip UC8151d datasheet, revision B0.6
  panel: Heltec HTEW0154T8 specification, revision 2.0
errata:
  - Revision c's sheet has no table of the commands that raise BUSY. The marks are revision d's.
  - No sheet says what a refresh does to the old plane, and drivers disagree on whether it is copied or swapped. The sequences write both planes.
  - No sheet says whether a waveform from OTP brings voltages and a frame rate of its own, as the UC8179's does.
busy_times: { reset: 1 ms, command: 55 ms } # UltraChip's start-up time, and the longest power-on that GxEPD2 records.
ram: 160x296

timing:
  reset: By the datasheet, the host may send once BUSY_N is high. Some drivers pause 200 ms.
  reset_pulse: >-
    GxEPD2's example gives this chip one pulse of 2 ms, which suits boards that cut the supply on a longer one. Some
    drivers take 10 ms.
  chip_select: >-
    GxEPD2 sends blocks to this chip, where other drivers select each byte. It also raises the select after an opcode,
    where Adafruit holds it.
  power_on: >-
    The datasheet ties only the refresh to high voltage, and the later UC8151d's automatic sequence powers on after the
    pixels. BUSY_N says when the host may send. Some drivers power on before the pixels, and some pause 200 ms.
  refresh: By the datasheet, BUSY_N says when it is done. Some drivers pause 200 ms.
  vcom: The datasheet gives it no busy time. Some drivers wait, and some pause 20 ms.
  write_old: The datasheet gives it no busy time. Some drivers pause 2 ms.

types:
  source_group: { fields: { levels: { por: ground }, frames: { por: 0 }, repeat: { por: 0 } } }
  vcom_group: { fields: { levels: { por: dc }, frames: { por: 0 }, repeat: { por: 0 } } }
  positive_source: { doc: A positive source voltage., unit: V, scale: { 0x00..0x2B: 2.4..11.0, 0x2C..0x3F: 11.0 } }
  vcom_voltage: { doc: The DC level of the common electrode., unit: V, scale: { 0x00..0x3A: -0.10..-3.00 } }

commands:
  panel_setting:
    errata:
      - No sheet lists the second byte. GxEPD2 sends 0x0D in it to IL0373 panels, and Waveshare 0x0D or 0x89.
      - The panel sheet runs the two meanings of RST_N together. A 0 resets.
    required: 1
    bytes:
      - size[1:0] register_luts black_white scan_up shift_right booster_on soft_reset
      - vendor[7:0]
    fields:
      size:
        alias: RES
        doc: The active sources and gates, unless `resolution` gives them.
        por: w96_h230
        values:
          w96_h230: { code: 0b00, size: 96x230, doc: 96 sources by 230 gates. }
          w96_h252: { code: 0b01, size: 96x252, doc: 96 sources by 252 gates. }
          w128_h296: { code: 0b10, size: 128x296, doc: 128 sources by 296 gates. }
          w160_h296: { code: 0b11, size: 160x296, doc: 160 sources by 296 gates. }
      vendor: { doc: An undocumented byte that vendors' drivers send. }
    source: { chip: command 1, chip_d: command 1, panel: command 1 }

  power_setting:
    errata:
      - The panel sheet's detail rows are garbled, and both it and revision c name VCOML twice under VCOM_HV. The first is VCOMH.
      - Revision c's detail row gives VDHR seven bits. Its summary and its table give six.
      - The sheets list five bytes, and some drivers send four.
    bytes:
      - x x x x x x internal_source internal_gate
      - x x x x x vcom_from_gate vgh[1:0]
      - x x vdh[5:0]
      - x x vdl[5:0]
      - x x vdhr[5:0]
    fields:
      vcom_from_gate: { alias: VCOM_HV, por: 0, doc: "Swings VCOM between VGH and VGL, and not by VDH and VDL around its DC level." }
      vgh: { scale: { 0..3: 16..13 }, por: 16 V }
      vdh: { por: 10 V, type: positive_source }
      vdl: { scale: { 0x00..0x2B: -2.4..-11.0, 0x2C..0x3F: -11.0 }, por: -10 V }
      vdhr: { type: positive_source }
    source: { chip: command 2, chip_d: command 2, panel: command 2 }

  power_off:
    source: { chip: command 3, chip_d: command 3, panel: command 3 }
    errata:
      - The panel sheet's heading gives the mnemonic as PWR.

  power_off_timing: { source: { chip: command 4, chip_d: command 4, panel: command 4 } }
  power_on: { source: { chip: command 5, chip_d: command 5, panel: command 5 } }
  power_on_measure: { source: { chip: command 6, chip_d: command 6, panel: command 6 } }

  booster:
    source: { chip: command 7, chip_d: command 7, panel: command 7 }
    errata:
      - >-
        Revision c's text misnumbers the bits of the times and strengths, and repeats the codes of strengths 1 to 4 for
        5 to 8. This follows the panel sheet.
      - Every sheet describes the off time of phase A as that of phase B.

  deep_sleep:
    errata:
      - >-
        Noted for `uc8151d`, whose documents may differ: The chip's BUSY table flags this command, but GxEPD2 and
        Waveshare do not wait after it, so it is not marked as busy here.
    source: { chip: command 8, chip_d: command 8, panel: command 8 }

  write_old: { source: { chip: command 9, chip_d: command 9, panel: command 9 } }

  data_stop:
    source: { chip: command 10, chip_d: command 10, panel: command 10 }
    errata:
      - The panel sheet says that this must follow pixel data. GxEPD2 and Waveshare never send it, and use `refresh`.

  refresh: { source: { chip: command 11, chip_d: command 11, panel: command 11 } }

  write_new:
    source: { chip: command 12, chip_d: command 12 }
    errata:
      - The panel sheet omits this command, without which nothing shows.
      - Revision c's detail row spells the opcode's bits as 0x10.

  auto_sequence:
    doc: Powers on, refreshes and powers off with no help from the host. Only revision d has it.
    errata:
      - >-
        Noted for `uc8151d`, whose documents may differ: The summary marks the data byte as a read and shows only 0xA5.
        It is a write, and the text adds 0xA7.
    source: { chip_d: command 13 }

  lut_vcom:
    errata:
      - >-
        The sheets' length of 45 bytes counts the opcode. The panel sheet gives no layout for the waveform commands, and
        revision d omits them.
      - Revision c reads a count of 0xFF as 256, though 0 is 0. The UC8179's sheet reads it as 255.
    bytes:
      - groups[*]
      - x all_gates_on[6:0]
      - x high_voltage[6:0]
    fields:
      all_gates_on: { alias: ST_XON, por: 0, doc: "A bit for each state, the first in bit 0, that turns every gate on during it." }
      high_voltage: { alias: ST_CHV, por: 0, doc: "A bit for each state, the first in bit 0, that selects high-voltage VCOM during it." }
    source: { chip: command 13, panel: command 12 }

  lut_white_to_white:
    source: { chip: command 14, panel: command 13 }
    errata:
      - The panel sheet's length of 43 bytes, for this and the next three commands, counts the opcode.

  lut_black_to_white: { source: { chip: command 15, panel: command 14 } }
  lut_white_to_black: { source: { chip: command 16, panel: command 15 } }
  lut_black_to_black: { source: { chip: command 17, panel: command 16 } }

  lut_option:
    doc: Chooses the waveform states in which every gate is on at once, and two options of three-colour waveforms. Only revision d has it.
    errata:
      - >-
        Noted for `uc8151d`, whose documents may differ: The detail row names EXS[2:0] but gives it two bits, as do the
        summary and the text.
    bytes:
      - x x all_gates_on[5:0]
      - x x extra_states[1:0] x dummy_state[2:0]
    fields:
      extra_states: { alias: EXS, por: 0, doc: The number of extra states in three-colour mode. }
      dummy_state: { alias: DMS, por: 0, doc: The position of the dummy state in three-colour mode. }
    source: { chip_d: command 14 }

  frame_rate:
    source: { chip: command 18, chip_d: command 15, panel: command 17 }
    errata:
      - >-
        The rates are 200 Hz x M / (7 x N), rounded, but for M = 5, where the sheets print 150 Hz and 72 Hz for 143 Hz
        and 71 Hz. The sheets' figures are kept.

  temperature: { source: { chip: command 19, chip_d: command 16, panel: command 18 } }
  sensor: { source: { chip: command 20, chip_d: command 17, panel: command 19 } }

  sensor_write:
    source: { chip: command 21, chip_d: command 18, panel: command 20 }
    errata:
      - The panel sheet's detail rows mark the last byte as a command, and its text says that this reads.

  sensor_read: { source: { chip: command 22, chip_d: command 19, panel: command 21 } }

  glass_check:
    source: { chip_d: command 20 }
    doc: Tests a conductive loop round the edge of the glass. Only revision d has it.

  data_interval:
    source: { chip: command 23, chip_d: command 21, panel: command 22 }
    errata:
      - >-
        For DDX[0] = 1 in black-white mode, the panel sheet's pixel table swaps the arrows of its two changing
        waveforms. The names are right.
    fields: { accent_is_zero: { doc: "In three-colour mode, a 0 in the second plane is the third colour." } }

  supply_check:
    source: { chip: command 24, chip_d: command 22, panel: command 23 }
    doc: Compares the supply with 2.5 V.

  gate_timing: { source: { chip: command 25, chip_d: command 23, panel: command 24 } }

  resolution:
    source: { chip: command 26, chip_d: command 24, panel: command 25 }
    errata:
      - The panel sheet's detail rows are garbled. This follows its summary.

  origin:
    doc: Sets the first active source and gate. Only revision d has it.
    errata:
      - >-
        Noted for `uc8151d`, whose documents may differ: The sheet's example derives the first gate from HST and the
        first source from VST. It is the other way round.
    source: { chip_d: command 25 }

  revision:
    doc: Reads the version of the waveforms.
    errata: [Revision c's summary marks the byte as a write. It is a read.]
    reply: ["lut[7:0]"]
    fields: { lut: { alias: LUT_REV, por: 0, doc: The waveform version that the panel's maker put in OTP. } }
    source: { chip: command 27, chip_d: command 26 }

  status:
    fields:
      i2c_idle: { por: 0 }
      idle: { por: 0 }
    source: { chip: command 28, chip_d: command 27, panel: command 26 }
    errata:
      - The power-on value of 0x02 would mean busy. Revision d's is 0x13.
      - The panel sheet's summary omits I2C_ERR, which its detail row has.

  measure_vcom:
    source: { chip: command 29, chip_d: command 28, panel: command 27 }
    errata:
      - Every sheet describes this as reading the status, and the panel sheet's summary shows ones in the unused bits.

  vcom_reading:
    source: { chip: command 30, chip_d: command 29, panel: command 28 }
    fields: { level: { type: vcom_voltage } }

  vcom:
    source: { chip: command 31, chip_d: command 30, panel: command 29 }
    fields: { level: { type: vcom_voltage } }

  partial_window:
    source: { chip: command 32, chip_d: command 31, panel: command 30 }
    errata:
      - >-
        Revision c ends HRED in three zeros, spells the opcode's bits as 0x82 in its detail row, and gives PT_SCAN a
        power-on value of 0 there. This follows the panel sheet.
      - >-
        Revision c says that PT_SCAN scans only the gates outside the window. The panel sheet and revision d say both
        inside and outside.
      - Waveshare sends 0x28 as the last byte, in which only bit 0 exists.
      - >-
        The sheets want each end greater than its start, and count X in banks of 8, so the smallest window is 16 by 2.
        The rule for X compares pixels, so it also lets a window of one bank through, as GxEPD2 does.
      - The power-on window breaks the rule for Y.

  partial_in: { source: { chip: command 33, chip_d: command 32, panel: command 31 } }
  partial_out: { source: { chip: command 34, chip_d: command 33, panel: command 32 } }

  program_mode:
    source: { chip: command 35, chip_d: command 34, panel: command 33 }
    bytes:
      - 0xA5

  program_otp: { source: { chip: command 36, chip_d: command 35, panel: command 34 } }
  read_otp: { reply: [x x x x x x x x], source: { chip: command 37, chip_d: command 36, panel: command 35 } }
  cascade: { source: { chip: command 38, chip_d: command 37 } }

  power_saving:
    source: { chip_d: command 38, panel: command 36 }
    errata:
      - Revision c's sheet omits this command, which the panel sheet has.

  supply_threshold:
    source: { chip_d: command 39 }
    doc: Sets the level below which `supply_check` reports a low supply. Only revision d has it.

  force_temperature:
    source: { chip: command 39, chip_d: command 40 }
    errata:
      - The sheets give no scale. This takes that of `temperature`, whose reading it replaces.

sequences:
  # The panel sheet's reference program floats the border first.
  power_off: { before: [data_interval: { border: lut3, accent_is_zero: accent }] }

  unload_waveform: [power_setting: { send_bytes: 5 }, frame_rate, vcom, run: init]
