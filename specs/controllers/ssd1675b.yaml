# yaml-language-server: $schema=../schema.json
format: 1
controller: ssd1675b
extends: ssd16xx
doc: >-
  Solomon Systech's controller for panels of up to 160x296 pixels in two or three colours. Its waveform has ten groups,
  and two commands of their own set the frame rate.
ram: 160x296
busy_times: { reset: 10 ms, command: 230 ms } # The pause after 0x12, and the longest power-off that GxEPD2 records.
sources:
  chip: Solomon Systech SSD1675B datasheet, revision 1.4
  gxepd2: GxEPD2 1.6.9
source: { chip: section 7 }

timing:
  activate: >-
    In the datasheet's flow it follows the pixels, and BUSY says when it is done. Some drivers power on before the
    pixels.

types:
  celsius: { step: 0.0625 }
  source_phases: { count: 10 }
  column: { scale: { 0..19: 0..152 } }
  fill_width: { scale: { 0: 8, 1: 16, 2: 32, 3: 64, 4: 128, 5: 160 } }

commands:
  driver_output:
    errata:
      - >-
        Noted for `ssd1680`, whose documents may differ: Section 8.1 draws the power-on count as 0x13F, which is more
        gates than the chip has. The table has 0x127.

  gate_voltage:
    errata:
      - The power-on code, 0x00, is not in the table of levels.
    fields: { vgh: { scale: { 0x07..0x17: 12..20 } } }

  source_voltage:
    fields:
      vsh1: { type: positive_source }
      vsh2: { type: positive_source }
      vsl: { scale: { 0x1A..0x3A by 2: -9..-17 } }

  read_init_code:
    errata:
      - "Noted for `ssd1680`, whose documents may differ: The datasheet draws no reply. The four bytes here are those that 0x09 writes."

  gate_start:
    opcode: 0x0F
    doc: Sets the gate at which the scan starts.
    bytes:
      - gate[7:0]
      - 0 0 0 0 0 0 0 gate[8]
    fields: { gate: { type: row, alias: SCN, doc: The first gate., por: 0x000 } }

  deep_sleep:
    fields:
      mode:
        values:
          keep_ram: { doc: "Mode 1: RAM is kept." }
          lose_ram: { doc: "Mode 2: RAM is lost." }

  temperature_sensor: { fields: { sensor: { values: { internal: { doc: The chip's own. } } } } }
  write_temperature: { errata: [The table of examples gives 0x7FF as both 128 °C and 127.9 °C. It is 127.9375 °C.] }

  sensor_command:
    errata:
      - >-
        Noted for `ssd1680`, whose documents may differ: The datasheet calls the last byte of the longest message a
        second pointer. It is the second parameter.

  ram_options:
    doc: Sets how a refresh reads each RAM.
    bytes: ["red[3:0] bw[3:0]"]
    fields:
      red: { type: ram_use, doc: The red RAM., por: normal }
      bw: { type: ram_use, doc: The black-white RAM., por: normal }

  update_control:
    source: { chip: section 7, gxepd2: GxEPD2_213_B73 }
    errata:
      - >-
        The datasheet lists twelve values and names no bits. The flags are deduced from those twelve, and also fit the
        0xC3 and 0xC4 that GxEPD2 sends.
      - The datasheet does not mention loading the waveform under 0xF7 and 0xFF, though both have that bit.

  read_ram:
    errata:
      - >-
        Noted for `ssd1680`, whose documents may differ: The table says that the counter advances as RAM is read, and
        the text on 0x4E and 0x4F that it does not. This follows the table.

  vcom_control:
    opcode: 0x2B
    doc: Lessens the glitch when an alternating VCOM changes level. Its data is fixed.
    bytes:
      - 0x04
      - 0x63

  vcom:
    errata: ["Noted for `ssd1680`, whose documents may differ: The power-on code, 0x00, is not in the table of levels."]

  lut:
    doc: >-
      Writes a waveform of 10 groups, each with phases A to D. A pixel follows the table whose number is twice its bit
      in the red RAM plus its bit in the black-white RAM.
    bytes:
      - lut0[*]
      - lut1[*]
      - lut2[*]
      - lut3[*]
      - vcom[*]
      - timing[*]
    fields:
      lut0: { type: source_phases, alias: VS-L0, doc: "By group, the levels for red bit 0 and black-white bit 0." }
      lut1: { type: source_phases, alias: VS-L1, doc: "By group, the levels for red bit 0 and black-white bit 1." }
      lut2: { type: source_phases, alias: VS-L2, doc: "By group, the levels for red bit 1 and black-white bit 0." }
      lut3: { type: source_phases, alias: VS-L3, doc: "By group, the levels for red bit 1 and black-white bit 1." }
      vcom:
        alias: VS-L4
        doc: By group, the levels of the common electrode.
        count: 10
        bytes: ["a[1:0] b[1:0] c[1:0] d[1:0]"]
        fields:
          a: { type: vcom_drive, doc: The level in phase A. }
          b: { type: vcom_drive, doc: The level in phase B. }
          c: { type: vcom_drive, doc: The level in phase C. }
          d: { type: vcom_drive, doc: The level in phase D. }
      timing:
        doc: By group, the lengths and repeats that all five tables share.
        count: 10
        bytes:
          - a[7:0]
          - b[7:0]
          - c[7:0]
          - d[7:0]
          - repeat[7:0]
        fields:
          a: { type: phase_length, alias: TPA, doc: The length of phase A. }
          b: { type: phase_length, alias: TPB, doc: The length of phase B. }
          c: { type: phase_length, alias: TPC, doc: The length of phase C. }
          d: { type: phase_length, alias: TPD, doc: The length of phase D. }
          repeat: { type: repeats, alias: RP, doc: How many times the group runs. }

  display_options:
    errata:
      - The first byte is drawn as zeros, yet 0x2D reads it back as the choice of VCOM value in OTP.
    bytes:
      - 0x00
      - mode2_low[7:0]
      - mode2_low[15:8]
      - mode2_high[7:0]
      - mode2_high[15:8]
      - 0 ping_pong 0 0 mode2_high[19:16]
      - version[*]
    fields: { mode2_low: { por: 0 }, mode2_high: { por: 0 } }

  dummy_lines:
    opcode: 0x3A
    doc: Sets the pause between frames. With 0x3B and the number of gates, it gives the frame rate.
    from_otp: true
    bytes:
      - 0 lines[6:0]
    fields:
      lines: { doc: "The pause, in lines.", por: 0x30 }

  line_time:
    opcode: 0x3B
    doc: Sets how long each gate is on. The power-on values of this and 0x3A give 50 frames a second.
    from_otp: true
    bytes:
      - 0 0 0 0 time[3:0]
    fields:
      time: { doc: "A code, higher for a longer time.", por: 0xA }

  border:
    bytes:
      - drive[1:0] level[1:0] 0 0 lut[1:0]

  x_window:
    errata:
      - >-
        Noted for `ssd1680`, whose documents may differ: The table draws six bits for each address and section 8.4 five.
        No address needs the sixth.
    fields: { x_end: { scale: { 0..19: 7..159 }, por: 0x13 } }

  y_window:
    errata:
      - >-
        Noted for `ssd1680`, whose documents may differ: The datasheet ties the window to RAM addresses only. That a
        refresh ignores it is inferred.

  analog_control:
    opcode: 0x74
    doc: Sets up the analog block. Its data is fixed.
    bytes:
      - 0x54

  digital_control:
    opcode: 0x7E
    doc: Sets up the digital block. Its data is fixed.
    bytes:
      - 0x3B

waveform_layout:
  pair_repeat: []

sequences:
  init: { before: [run: set_up_blocks] }

  # In the vendors' partial waveforms table 1 drives and table 3 does not, so only the second leaves the border alone.
  set_border:
    - border:
        drive: lut
        lut: { if: black_border, then: 0, else: { if: accent_border, then: 2, else: { if: accent, then: 1, else: 3 } } }

  pick_fast: []

  # No maker is known to file a fast waveform in this chip's OTP.
  fast: []

  # As in GxEPD2, mode 1 will do for a waveform that is uploaded.
  show_uploaded_change:
    - waveform
    - update_control: { if: keep_power, then: [clock_on, analog_on, display], else: display_mode1 }
    - run: run_steps

  power_off:
    - update_control: [clock_on, analog_on, analog_off, clock_off]
    - run: run_steps

  set_up_blocks: [analog_control, digital_control]
