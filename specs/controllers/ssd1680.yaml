# yaml-language-server: $schema=../schema.json
format: 1
controller: ssd1680
extends: ssd16xx
doc: >-
  Solomon Systech's controller for panels of up to 176x296 pixels in two or three colours. The sequences take glass of
  up to 160 pixels to be on the middle sources, as on 2.13 to 2.9 inch panels.
ram: 176x296
busy_times: { reset: 10 ms, command: 141 ms } # GxEPD2's pause after 0x12, and the longest power-off that it records.
sources:
  chip: Solomon Systech SSD1680 datasheet, revision 0.14
  gxepd2: GxEPD2 1.6.9
source: { chip: section 7 }

timing:
  reset: >-
    The datasheet's flow has no pause between the reset and the first command. Some drivers pause 30 ms, 40 ms, 110 ms,
    130 ms, 160 ms, 200 ms, 230 ms, 300 ms or 400 ms.
  reset_pulse: >-
    GxEPD2's example gives this chip one pulse of 2 ms, which suits boards that cut the supply on a longer one. Some
    drivers take 10 ms.
  chip_select: GxEPD2 sends blocks to this chip, where other drivers select each byte.
  activate: >-
    In the datasheet's flow it follows the pixels, and BUSY says when it is done. Some drivers power on before the
    pixels, and some pause 10 ms, 20 ms, 50 ms or 200 ms.
  lut: The datasheet gives it no busy time. Some drivers wait, and some pause 10 ms, 30 ms or 50 ms.
  software_reset: The datasheet's flow pauses 10 ms. Some drivers pause 20 ms, 30 ms, 50 ms, 100 ms or 200 ms.
  temperature_sensor: The datasheet gives it no busy time. Some drivers wait, and some pause 10 ms.
  write_bw: The datasheet gives it no busy time. Some drivers pause 2 ms.
  write_red: The datasheet gives it no busy time. Some drivers pause 11 ms.
  y_counter: >-
    The datasheet gives it no busy time. Some drivers wait, and some pause 20 ms, 30 ms, 50 ms, 100 ms or 200 ms.

types:
  celsius: { step: 0.0625 }
  column: { scale: { 0..21: 0..168 } }
  fill_width: { scale: { 0: 8, 1: 16, 2: 32, 3: 64, 4: 128, 5: 176 } }

commands:
  driver_output:
    source: { chip: sections 7 and 8.1 }
    errata:
      - Section 8.1 draws the power-on count as 0x13F, which is more gates than the chip has. The table has 0x127.

  gate_voltage: { errata: [The datasheet's table lists codes 0x07 and 0x08 twice.] }

  source_voltage:
    errata:
      - The command table takes VSL up to -5 V, but the DC characteristics stop at -9 V.
      - The table leaves the level of VSL code 0x0A blank. Its heading and the SSD1681 make it -5 V.
    fields:
      vsh1: { type: positive_source }
      vsh2: { type: positive_source }
    rules: [vsh1 >= vsh2]

  read_init_code: { errata: [The datasheet draws no reply. The four bytes here are those that 0x09 writes.] }

  gate_start:
    opcode: 0x0F
    doc: Sets the gate at which the scan starts.
    source: { chip: section 8.2 }
    errata:
      - The command table leaves this out.
    bytes:
      - gate[7:0]
      - 0 0 0 0 0 0 0 gate[8]
    fields:
      gate: { type: row, alias: SCN, doc: The first gate., por: 0x000 }

  deep_sleep:
    source: { chip: sections 7 and 11 }
    fields:
      mode:
        values:
          keep_ram: { doc: "Mode 1: about 1 µA, and RAM is kept." }
          lose_ram: { doc: "Mode 2: about 0.7 µA, and RAM is lost." }

  data_entry: { source: { chip: sections 7 and 8.3, gxepd2: GxEPD2_579_GDEY0579T93 } }
  detect_high_voltage: { source: { chip: sections 6.14 and 7 } }
  detect_supply: { source: { chip: sections 6.13 and 7 } }
  temperature_sensor: { source: { chip: sections 6.8 and 7 } }

  write_temperature:
    source: { chip: "sections 6.8, 6.9 and 7", gxepd2: GxEPD2_213_GDEY0213B74 }
    errata:
      - The table of examples gives 0x7FF as both 128 °C and 127.9 °C. It is 127.9375 °C.
      - The datasheet draws two bytes. GxEPD2 sends only the first, which holds the whole degrees.
    required: 1

  sensor_command:
    errata: [The datasheet calls the last byte of the longest message a second pointer. It is the second parameter.]

  ram_options:
    doc: Sets how a refresh reads each RAM, and which sources are in use.
    bytes:
      - red[3:0] bw[3:0]
      - narrow 0 0 0 0 0 0 0
    fields:
      red: { type: ram_use, doc: The red RAM., por: normal }
      bw: { type: ram_use, doc: The black-white RAM., por: normal }
      narrow: { doc: Uses only S8 to S167 in place of S0 to S175., por: 0 }

  update_control:
    source: { chip: section 7, gxepd2: GxEPD2_213_GDEY0213B74 }
    errata:
      - >-
        The datasheet lists twelve values and names no bits. The flags are deduced from those twelve, and also fit the
        0x83, 0xD7 and 0xFC that GxEPD2 sends.
      - The datasheet does not mention loading the waveform under 0xF7 and 0xFF, though both have that bit.

  write_bw: { source: { chip: sections 6.5 and 7 } }
  write_red: { source: { chip: sections 6.5 and 7 } }

  read_ram:
    errata:
      - The table says that the counter advances as RAM is read, and the text on 0x4E and 0x4F that it does not. This follows the table.

  sense_vcom: { source: { chip: sections 6.4 and 7 } }
  vcom_sense_time: { errata: [The datasheet gives 10 s without marking it as the power-on value.] }

  vcom_control:
    opcode: 0x2B
    doc: Lessens the glitch when an alternating VCOM changes level. Its data is fixed.
    bytes:
      - 0x04
      - 0x63

  vcom: { errata: ["The power-on code, 0x00, is not in the table of levels."] }
  read_status: { errata: [The bit row draws bit 2 as 0; the text makes it the busy flag.] }
  program_waveforms: { source: { chip: sections 6.10 and 7 } }

  lut:
    doc: >-
      Writes a waveform of 12 groups, each with phases A to D. A pixel follows the table whose number is twice its bit
      in the red RAM plus its bit in the black-white RAM. Vendors' 159-byte tables go on with the data of 0x3F, 0x03,
      0x04 and 0x2C.
    source: { chip: sections 6.5 to 6.7 and 7 }
    errata: [The datasheet does not say which frequency each frame-rate code gives.]
    bytes:
      - lut0[*]
      - lut1[*]
      - lut2[*]
      - lut3[*]
      - vcom[*]
      - timing[*]
      - frame_rate[*]
      - all_gates_on[*]
    fields:
      lut0: { type: source_phases, alias: VS-L0, doc: "By group, the levels for red bit 0 and black-white bit 0." }
      lut1: { type: source_phases, alias: VS-L1, doc: "By group, the levels for red bit 0 and black-white bit 1." }
      lut2: { type: source_phases, alias: VS-L2, doc: "By group, the levels for red bit 1 and black-white bit 0." }
      lut3: { type: source_phases, alias: VS-L3, doc: "By group, the levels for red bit 1 and black-white bit 1." }
      vcom:
        alias: VS-L4
        doc: By group, the levels of the common electrode.
        count: 12
        bytes: ["a[1:0] b[1:0] c[1:0] d[1:0]"]
        fields:
          a: { type: vcom_drive, doc: The level in phase A. }
          b: { type: vcom_drive, doc: The level in phase B. }
          c: { type: vcom_drive, doc: The level in phase C. }
          d: { type: vcom_drive, doc: The level in phase D. }
      timing:
        doc: By group, the lengths and repeats that all five tables share.
        count: 12
        bytes:
          - a[7:0]
          - b[7:0]
          - repeat_ab[7:0]
          - c[7:0]
          - d[7:0]
          - repeat_cd[7:0]
          - repeat[7:0]
        fields:
          a: { type: phase_length, alias: TPA, doc: The length of phase A. }
          b: { type: phase_length, alias: TPB, doc: The length of phase B. }
          repeat_ab: { type: repeats, alias: SRAB, doc: How many times phases A and B run. }
          c: { type: phase_length, alias: TPC, doc: The length of phase C. }
          d: { type: phase_length, alias: TPD, doc: The length of phase D. }
          repeat_cd: { type: repeats, alias: SRCD, doc: How many times phases C and D run. }
          repeat: { type: repeats, alias: RP, doc: How many times the group runs. }
      frame_rate: { alias: FR, doc: "By group, a code for a rate of 25 Hz to 200 Hz.", count: 12, bits: 4, range: 0..7 }
      all_gates_on:
        alias: XON
        doc: Holds every gate on in place of scanning. Two for each group, first for phases A and B, then for C and D.
        count: 24
        bits: 1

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

  border:
    bytes: ["drive[1:0] level[1:0] 0 follow_red lut[1:0]"]
    fields:
      follow_red: { doc: "Follows the table through its red drive too, where the border otherwise gets VCOM.", por: 0 }

  lut_end:
    opcode: 0x3F
    mnemonic: EOPT
    doc: Sets what the sources do when the waveform ends. Loading a waveform from OTP replaces it.
    source: { chip: sections 6.7 and 7 }
    errata:
      - The power-on code, 0x02, is not one of the two that the datasheet explains.
    from_otp: true
    bytes:
      - end[7:0]
    fields:
      end:
        doc: The ending.
        por: initial
        values:
          initial: { code: 0x02, doc: The power-on setting. }
          hold: { code: 0x07, doc: The sources keep their last level until power goes off. }
          normal: { code: 0x22, doc: The usual ending. }

  x_window:
    errata: [The table draws six bits for each address and section 8.4 five. No address needs the sixth.]
    fields: { x_end: { scale: { 0..21: 7..175 }, por: 0x15 } }

  y_window: { errata: [The datasheet ties the window to RAM addresses only. That a refresh ignores it is inferred.] }

waveform_layout:
  pair_repeat: [timing.repeat_ab, timing.repeat_cd]

sequences:
  choose_sources:
    - ram_options: { narrow: width <= 160 }

  set_border:
    - border:
        drive: lut
        follow_red: true
        lut: { if: black_border, then: 0, else: { if: accent_border, then: 2, else: 1 } }

  # Makers file the fast waveform under a temperature that no panel meets. A panel with another one replaces this.
  pick_fast:
    - write_temperature: { temperature: 100 °C, send_bytes: 1 }
