# yaml-language-server: $schema=../schema.json
format: 1
controller: uc8151d
extends: uc81xx
doc: >-
  Revision d of UltraChip's driver for black-white and three-colour panels of up to 160 sources by 296 gates. The same
  codes put VGH, VGL, VDH and VDL 4 V further from ground than on revision c, which is `uc8151`.
sources:
  chip: UltraChip UC8151d datasheet, revision B0.6
  chip_c: UltraChip UC8151c datasheet, revision A0.1
errata:
  - A panel's OTP can replace the power-on values of 0x00, 0x03, 0x06, 0x41, 0x50, 0x60, 0x61, 0x65, 0xE0, 0xE3, 0xE4 and 0xE5. Those given here are the bare chip's.
  - The sheet does not say what a refresh does to the old plane, and drivers disagree on whether it is copied or swapped. The sequences write both planes.
  - The sheet does not say whether a waveform from OTP brings voltages and a frame rate of its own, as the UC8179's does.
ram: 160x296
busy_times: { reset: 1 ms, command: 97 ms } # UltraChip's start-up time, and the longest power-on that GxEPD2 records.

timing:
  reset_pulse: The datasheet asks for 50 us. Some drivers take 10 ms, and some give 3 pulses.
  chip_select: >-
    GxEPD2 sends blocks to this chip, where other drivers select each byte. It also raises the select after an opcode,
    where Adafruit holds it.
  lut_black_to_black: The datasheet gives it no busy time. Some drivers wait, and some pause 10 ms.
  partial_out: The datasheet gives it no busy time. Some drivers pause 11 ms.
  power_off: By the datasheet, BUSY_N says when it is done. Some drivers pause 10 ms or 20 ms.
  power_on: >-
    The datasheet's automatic sequence powers on after the pixels, and BUSY_N rises once the voltages are ready. Some
    drivers power on before the pixels, and some pause 20 ms.
  refresh: By the datasheet, BUSY_N says when it is done. Some drivers pause 11 ms or 20 ms.
  write_old: The datasheet gives it no busy time. Some drivers pause 2 ms.

types:
  source_group: { fields: { levels: { por: ground }, frames: { por: 0 }, repeat: { por: 0 } } }
  vcom_group: { fields: { levels: { por: dc }, frames: { por: 0 }, repeat: { por: 0 } } }

commands:
  panel_setting:
    source: { chip: command 1 }
    errata: ["The sheet lists one byte. Waveshare's EPD_2in9b_V3 sends a second, 0x89."]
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

  power_setting:
    source: { chip: command 2 }
    errata: ["The sheet lists five bytes, and some drivers send four."]
    bytes:
      - x x x x x x internal_source internal_gate
      - x x x x x vcom_from_gate vgh[1:0]
      - x x vdh[5:0]
      - x x vdl[5:0]
      - x x vdhr[5:0]
    fields:
      vcom_from_gate: { alias: VCOM_HV, por: 0, doc: "Swings VCOM between VGH and VGL, and not by VDH and VDL around its DC level." }
      vgh: { scale: { 0..3: 20..17 } }
      vdh: { unit: V, scale: { 0x00..0x2B: 6.4..15.0, 0x2C..0x3F: 15.0 } }
      vdl: { scale: { 0x00..0x2B: -6.4..-15.0, 0x2C..0x3F: -15.0 } }
      vdhr: { unit: V, scale: { 0x00..0x2B: 2.4..11.0, 0x2C..0x3F: 11.0 } }

  power_off: { source: { chip: command 3 } }
  power_off_timing: { source: { chip: command 4 } }
  power_on: { source: { chip: command 5 } }
  power_on_measure: { source: { chip: command 6 } }
  booster: { source: { chip: command 7 }, errata: [The sheet describes the off time of phase A as that of phase B.] }

  deep_sleep:
    source: { chip: command 8 }
    errata:
      - The chip's BUSY table flags this command, but GxEPD2 and Waveshare do not wait after it, so it is not marked as busy here.

  write_old: { source: { chip: command 9 } }
  data_stop: { source: { chip: command 10 } }
  refresh: { source: { chip: command 11 } }
  write_new: { source: { chip: command 12 } }

  auto_sequence:
    source: { chip: command 13 }
    errata: ["The summary marks the data byte as a read and shows only 0xA5. It is a write, and the text adds 0xA7."]

  lut_vcom:
    source: { chip: BUSY_N signal, chip_c: command 13 }
    errata:
      - >-
        The sheet's command table omits 0x20 to 0x24, which its BUSY table has. The layouts are revision c's, and GxEPD2
        sends the same lengths to this chip.
      - Nothing says whether this chip heeds the last two bytes. `lut_option` also chooses the states with every gate on.
    bytes:
      - groups[*]
      - x all_gates_on[6:0]
      - x high_voltage[6:0]
    fields:
      all_gates_on: { alias: ST_XON, por: 0, doc: "A bit for each state, the first in bit 0, that turns every gate on during it." }
      high_voltage: { alias: ST_CHV, por: 0, doc: "A bit for each state, the first in bit 0, that selects high-voltage VCOM during it." }

  lut_white_to_white: { source: { chip: BUSY_N signal, chip_c: command 14 } }
  lut_black_to_white: { source: { chip: BUSY_N signal, chip_c: command 15 } }
  lut_white_to_black: { source: { chip: BUSY_N signal, chip_c: command 16 } }
  lut_black_to_black: { source: { chip: BUSY_N signal, chip_c: command 17 } }

  lut_option:
    source: { chip: command 14 }
    doc: Chooses the waveform states in which every gate is on at once, and two options of three-colour waveforms.
    errata: ["The detail row names EXS[2:0] but gives it two bits, as do the summary and the text."]
    bytes:
      - x x all_gates_on[5:0]
      - x x extra_states[1:0] x dummy_state[2:0]
    fields:
      extra_states: { alias: EXS, por: 0, doc: The number of extra states in three-colour mode. }
      dummy_state: { alias: DMS, por: 0, doc: The position of the dummy state in three-colour mode. }

  frame_rate:
    source: { chip: command 15 }
    errata:
      - >-
        The rates are 200 Hz x M / (7 x N), rounded, but for M = 5, where the sheet prints 150 Hz and 72 Hz for 143 Hz
        and 71 Hz. The sheet's figures are kept.

  temperature:
    source: { chip: command 16 }
    fields: { temperature: { doc: The whole degrees. The sheet tabulates -25 °C to 49 °C for the internal sensor. } }

  sensor: { source: { chip: command 17 } }
  sensor_write: { source: { chip: command 18 } }
  sensor_read: { source: { chip: command 19 } }

  glass_check:
    source: { chip: command 20 }
    doc: Tests a conductive loop round the edge of the glass. The sheet asks for more than 20 us between the opcode and the read.

  data_interval: { source: { chip: command 21 } }
  supply_check: { source: { chip: command 22 } }
  gate_timing: { source: { chip: command 23 } }
  resolution: { source: { chip: command 24 } }

  origin:
    source: { chip: command 25 }
    errata:
      - The sheet's example derives the first gate from HST and the first source from VST. It is the other way round.

  revision:
    source: { chip: command 26 }
    doc: Reads the versions of the waveforms and the chip.
    errata: [The detail row names the second byte LUT_REV. The text and the summary name it CHIP_REV.]
    reply:
      - lut[7:0]
      - x x x x chip[3:0]
    fields:
      lut: { alias: LUT_REV, por: 0xFF, doc: The waveform version that the panel's maker put in OTP. }
      chip: { alias: CHIP_REV, por: 0xD, doc: "The chip's revision, always 0xD." }

  status:
    source: { chip: command 27 }
    doc: Reads the chip's state. It is accepted during a refresh, from 200 us after BUSY falls.

  measure_vcom: { source: { chip: command 28 }, errata: [The sheet describes this as reading the status.] }
  vcom_reading: { source: { chip: command 29 }, fields: { level: { unit: V, scale: { 0x00..0x3B: -0.10..-3.05 } } } }

  vcom:
    source: { chip: command 30 }
    fields: { level: { unit: V, scale: { 0x00..0x3A: -0.10..-3.00, 0x3B..0x3F: -3.00 } } }

  partial_window:
    source: { chip: command 31 }
    errata:
      - The detail row spells the opcode's bits as 0x82.
      - Waveshare sends 0x28 as the last byte, in which only bit 0 exists.
      - >-
        The sheet wants each end greater than its start, and counts X in banks of 8, so the smallest window is 16 by 2.
        The rule for X compares pixels, so it also lets a window of one bank through, as GxEPD2 does.
      - The power-on window breaks the rule for Y.

  partial_in: { source: { chip: command 32 } }
  partial_out: { source: { chip: command 33 } }
  program_mode: { source: { chip: command 34 } }
  program_otp: { source: { chip: command 35 } }
  read_otp: { source: { chip: command 36 }, reply: [x x x x x x x x] }
  cascade: { source: { chip: command 37 } }
  power_saving: { source: { chip: command 38 } }
  supply_threshold: { source: { chip: command 39 } }

  force_temperature:
    source: { chip: command 40 }
    errata: ["The sheet gives no scale. This takes that of `temperature`, whose reading it replaces."]

sequences:
  auto:
    - run: prepare
    - run: write_planes
    - auto_sequence: standby
    - wait

  read_glass_broken:
    - read: not glass_check.intact

  # A firmware's waveform may have changed any of these.
  unload_waveform:
    - power_setting: { send_bytes: 5 }
    - lut_option
    - frame_rate
    - vcom
    - run: init
