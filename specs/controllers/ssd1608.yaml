# yaml-language-server: $schema=../schema.json
format: 1
controller: ssd1608
extends: ssd16xx-one-ram
aliases: [IL3820]
doc: >-
  Solomon Systech's controller for black-white panels of up to 240x320 pixels. One command writes both of its RAMs,
  which change places at each refresh, so the picture is sent again afterwards. RAM cannot be given the previous
  picture without a refresh, so the first update after sleep is a full one. Only its parallel interfaces can read.
ram: 240x320
busy_times: { reset: 10 ms, command: 94 ms } # The pause after 0x12, and the longest power-off that GxEPD2 records.
sources:
  chip: Solomon Systech SSD1608 datasheet, revision 1.1
  gxepd2: GxEPD2 1.6.9
source: { chip: section 7 }
errata:
  - The datasheet does not say when the RAMs change places. GxEPD2 writes each picture again after its refresh.
  - A read with no opcode gives the busy flag and the chip's ID. It is left out here.

timing:
  activate: >-
    In the datasheet's flow it follows the pixels, and BUSY says when it is done. Some drivers power on before the
    pixels.

types:
  column: { scale: { 0..29: 0..232 } }
  row: { range: 0..319 }

commands:
  driver_output:
    errata: ["Section 8.1 draws the power-on count as 0x12B. The table has 0x13F, which is all the gates."]
    bytes:
      - gates[7:0]
      - 0 0 0 0 0 0 0 gates[8]
      - 0 0 0 0 0 swap_pairs split_scan reverse_scan
    fields:
      gates: { alias: MUX, doc: The number of rows., unit: px, scale: { 15..319: 16..320 }, por: 0x13F }
      swap_pairs: { alias: GD, doc: "Scans G1, G0, G3, G2 and so on, in place of G0, G1, G2, G3.", por: 0 }
      split_scan: { alias: SM, doc: "Scans all the even gates, then all the odd ones.", por: 0 }
      reverse_scan: { alias: TB, doc: "Scans from the last gate to the first, which flips the picture.", por: 0 }

  gate_voltage:
    bytes: ["vgh[3:0] vgl[3:0]"]
    fields:
      vgh: { doc: The on level., unit: V, scale: { 0..14: 15..22 }, por: 0xE }
      vgl: { doc: The off level., unit: V, scale: { 0..10: -15..-20 }, por: 0xA }

  source_voltage:
    bytes: ["0 0 0 0 level[3:0]"]
    fields: { level: { doc: "VSH, and the negative of VSL.", unit: V, scale: { 0..14: 10..17 }, por: 0xA } }

  gate_output:
    opcode: 0x07
    doc: Overrides the gate scan.
    bytes:
      - 0 0 gates[1:0] 0 0 0 0
    fields:
      gates:
        doc: The gates' levels.
        por: normal
        values:
          normal: { code: 0, doc: "The selected gate is on, and the others off." }
          all_off: { code: 1, doc: All are off. }
          inverted: { code: 2, doc: "The selected gate is off, and the others on." }
          all_on: { code: 3, doc: All are on. }

  non_overlap:
    opcode: 0x0B
    doc: Sets the pause between a gate's edge and a change on the sources.
    bytes:
      - 0 0 0 0 clocks[3:0]
    fields:
      clocks: { doc: "The pause, in periods of the oscillator.", scale: { 2..14: 4..28 }, por: 0x5 }

  soft_start:
    opcode: 0x0C
    doc: Shapes the three phases in which the booster starts, which limits the inrush current.
    bytes:
      - 1 phase1[6:0]
      - 1 phase2[6:0]
      - 1 phase3[6:0]
    fields:
      phase1: { doc: The setting for phase 1., por: 0x4F }
      phase2: { doc: The setting for phase 2., por: 0x4E }
      phase3: { doc: The setting for phase 3., por: 0x0D }
    errata: [The datasheet does not explain the bits. The SSD1607's does.]

  gate_start:
    bytes:
      - gate[7:0]
      - 0 0 0 0 0 0 0 gate[8]
    fields: { gate: { type: row, alias: SCN, doc: The first gate., por: 0x000 } }

  deep_sleep:
    fields: { mode: { values: { lose_ram: { code: 1, doc: "About 2 µA, and RAM is lost." } } } }
    effects: [sleep if mode != normal, lose_ram if mode == lose_ram]
    source: { chip: section 7 and the DC characteristics }

  software_reset:
    errata:
      - The datasheet does not say that this raises BUSY. Those of the later chips do.

  write_temperature:
    doc: >-
      Sets the temperature by which a waveform is picked from OTP. The `load_temperature` step of an update overwrites
      it. If no range covers it, the first waveform is used.

  read_temperature:
    opcode: 0x1B
    doc: Reads the temperature that was last measured or written.
    reply:
      - temperature[11:4]
      - temperature[3:0] x x x x
    fields: { temperature: { type: celsius, doc: The panel's temperature., por: 0x7FF } }
    errata: [The opcode's bits spell 0x1D.]

  sensor_command:
    opcode: 0x1C
    doc: Writes to the external temperature sensor over I2C. The clock must be on.
    errata:
      - >-
        Noted for `ssd1680`, whose documents may differ: The datasheet calls the last byte of the longest message a
        second pointer. It is the second parameter.
    busy: true
    bytes:
      - message[1:0] pointer[5:0]
      - first[7:0]
      - second[7:0]
    fields:
      message:
        doc: What follows the sensor's address.
        values:
          pointer: { code: 0, doc: The pointer. }
          one_parameter: { code: 1, doc: The pointer and the first parameter. }
          two_parameters: { code: 2, doc: The pointer and both parameters. }
          address_only: { code: 3, doc: Nothing. }
      pointer: { doc: The sensor's register. }
      first: { doc: The first parameter. }
      second: { doc: The second parameter. }

  load_temperature:
    opcode: 0x1D
    role: temperature
    doc: Reads the external sensor into the temperature register. The clock must be on.
    busy: true

  ram_options:
    doc: Sets how a refresh reads the old picture, and what the `initial` step of an update drives.
    bytes:
      - bypass_old 0 0 old_value 0 0 initial[1:0]
    errata:
      - The bit row names bits 3 and 2, which the text does not explain.
    fields:
      bypass_old: { role: bypass-old, doc: Takes every old pixel to be `old_value`., por: 0 }
      old_value: { doc: The bit that stands in for the old picture., por: 0 }
      initial: { doc: "Twice the old bit plus the new, for every pixel in the `initial` step.", por: 1 }

  update_control:
    errata:
      - >-
        The datasheet lists nine values and names no bits. The flags are deduced from those nine, and also fit the 0xC3
        and 0xC4 that GxEPD2 sends.
    fields:
      steps:
        flags: { load_temperature: { doc: Reads the sensor into the temperature register. } }
        combinations:
          sense_load_mode1: { doc: Measures the temperature and loads its waveform. The datasheet does not list this value. }
          load_display_mode1: { doc: "As `update_mode1`, for the temperature in the register. The datasheet does not list this value." }
          update_mode1: { doc: "Measures, loads the waveform, refreshes in mode 1 and powers off." }
    source: { chip: section 7, gxepd2: GxEPD2_290 }

  write_bw:
    errata: [The datasheet gives the bits no colours; the waveform does. In the vendors' waveforms 1 is white.]

  read_ram:
    opcode: 0x25
    doc: Reads RAM from the address counter on, after one dummy byte.
    errata:
      - >-
        Noted for `ssd1680`, whose documents may differ: The table says that the counter advances as RAM is read, and
        the text on 0x4E and 0x4F that it does not. This follows the table.
    reply: [x x x x x x x x]
    stream: true

  vcom:
    errata:
      - The opcode's bits spell 0x2B.
      - The datasheet gives a range of -0.2 V to -4 V in steps of 20 mV, but neither codes nor a power-on value.
    fields: { level: { doc: The level's code. } }

  read_display_options:
    opcode: 0x2D
    doc: Reads the options of 0x37 and the VCOM register.
    reply:
      - options[7:0]
      - vcom[7:0]
    fields:
      vcom: { doc: The VCOM register. }
      options: { doc: The byte of 0x37. }

  lut:
    doc: Writes a waveform of 20 phases. A pixel's old and new bits choose its level in each.
    bytes:
      - phases[*]
      - timing[*]
    fields:
      timing:
        doc: The lengths of each pair of phases.
        count: 10
        bytes: ["b[3:0] a[3:0]"]
        fields:
          a: { type: phase_length, doc: The length of the first phase. }
          b: { type: phase_length, doc: The length of the second phase. }
      phases:
        doc: By phase, the level for each change of colour.
        count: 20
        bytes: ["stays_white[1:0] to_black[1:0] to_white[1:0] stays_black[1:0]"]
        fields:
          stays_white: { type: source_drive, alias: VS-11, doc: The level from white to white. }
          to_black: { type: source_drive, alias: VS-10, doc: The level from white to black. }
          to_white: { type: source_drive, alias: VS-01, doc: The level from black to white. }
          stays_black: { type: source_drive, alias: VS-00, doc: The level from black to black. }
    source: { chip: sections 6.8 and 7 }

  read_lut:
    opcode: 0x33
    doc: Reads the waveform.
    reply:
      - table[*]
    fields:
      table: { doc: The bytes of 0x32., count: 30 }

  dummy_lines: { fields: { lines: { por: 0x02 } } }

  line_time:
    fields:
      time:
        doc: The time.
        por: 0x8
        unit: us
        scale:
          { 0: 30, 1: 34, 2: 38, 3: 40, 4: 44, 5: 46, 6: 52, 7: 56, 8: 62, 9: 68, 10: 78, 11: 88, 12: 104, 13: 125,
            14: 156, 15: 208 }
    errata: ["The datasheet puts 22 lines in 0x3A for that rate, as the SSD1607's does. With 320 gates it takes 2."]

  border:
    errata: [The text gives the change to follow bits 3 to 0. The bit row and the table of changes have bits 1 and 0.]

  x_window: { fields: { x_end: { scale: { 0..29: 7..239 }, por: 0x1D } } }

  y_window:
    errata:
      - >-
        Noted for `ssd1680`, whose documents may differ: The datasheet ties the window to RAM addresses only. That a
        refresh ignores it is inferred.
    bytes:
      - y_start[7:0]
      - 0 0 0 0 0 0 0 y_start[8]
      - y_end[7:0]
      - 0 0 0 0 0 0 0 y_end[8]
    fields:
      y_start: { type: row, alias: YSA, doc: The first row; the higher one if Y counts down., por: 0x000 }
      y_end: { type: row, alias: YEA, doc: The last row., por: 0x13F }

  y_counter:
    bytes:
      - y_address[7:0]
      - 0 0 0 0 0 0 0 y_address[8]
    fields: { y_address: { type: row, doc: The row of the next byte., por: 0x000 } }

  nop: { opcode: 0xFF, doc: "Does nothing, but ends a RAM write or read." }

waveform_layout:
  repeat: []
  volts: { vss: 0, vsh: source_voltage.level, vsl: -source_voltage.level }
  frame_rate: 1 / ((driver_output.gates + dummy_lines.lines) * line_time.time)

sequences:
  sleep: [deep_sleep: lose_ram]
