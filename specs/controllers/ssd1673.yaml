# yaml-language-server: $schema=../schema.json
format: 1
controller: ssd1673
extends: ssd16xx-one-ram
aliases: [IL3895]
doc: >-
  Solomon Systech's controller for black-white panels of up to 150x250 pixels. As on the SSD1608, its RAMs change places
  at each refresh, and the first update after sleep is a full one. A row's number is one byte.
ram: 152x250 # Whole bytes, of which 150 columns have a source.
busy_times: { reset: 10 ms, command: 136 ms } # The pause after 0x12, and the longest power-off that GxEPD2 records.
sources:
  chip: Good Display IL3895 datasheet, revision 1.0
  gxepd2: GxEPD2 1.6.9
source: { chip: section 7 }
errata:
  - The table is that of the IL3895, the name under which Good Display sells this chip.
  - The datasheet does not say when the RAMs change places. GxEPD2 writes each picture again after its refresh.
  - GxEPD2 and Waveshare send the SSD1608's commands, so 0x01, 0x45 and 0x4F get bytes that this table lacks.

timing:
  activate: >-
    In the datasheet's flow it follows the pixels, and BUSY says when it is done. Some drivers power on before the
    pixels.

types:
  column: { scale: { 0..18: 0..144 } }
  row: { range: 0..249 }

commands:
  driver_output:
    bytes:
      - gates[7:0]
      - 0 0 0 0 0 swap_pairs split_scan reverse_scan
    fields:
      gates: { alias: MUX, doc: The number of rows., unit: px, scale: { 15..249: 16..250 }, por: 0xF9 }
      swap_pairs: { alias: GD, doc: "Scans G1, G0, G3, G2 and so on, in place of G0, G1, G2, G3.", por: 0 }
      split_scan: { alias: SM, doc: "Scans all the even gates, then all the odd ones.", por: 0 }
      reverse_scan: { alias: TB, doc: "Scans from the last gate to the first, which flips the picture.", por: 0 }

  gate_voltage:
    errata: [The datasheet gives the levels of the power-on codes alone.]
    bytes:
      - 0 0 0 vgh[4:0]
      - 0 0 0 0 vgl[3:0]
    fields:
      vgh: { doc: The on level's code; 0x10 is 22 V., por: 0x10 }
      vgl: { doc: The off level's code; 0x0A is -20 V., por: 0xA }

  source_voltage:
    errata: [The datasheet gives the level of the power-on code alone.]
    bytes: ["0 0 0 level[4:0]"]
    fields: { level: { doc: The level's code; 0x19 is 15 V., por: 0x19 } }

  gate_start: { bytes: ["gate[7:0]"], fields: { gate: { type: row, alias: SCN, doc: The first gate., por: 0x000 } } }

  deep_sleep:
    source: { chip: sections 7 and 11 }
    errata:
      - The datasheet does not say which RAM is the old one after the reset that ends sleep, so both are taken as lost.
    fields: { mode: { values: { keep_ram: { code: 1, doc: "About 2 µA, and RAM is kept." } } } }
    effects: [sleep if mode != normal]

  data_entry:
    errata:
      - Section 8.3 draws the power-on value as 0x00. The table has 0x03.

  write_temperature:
    doc: Sets the temperature by which a waveform is picked from OTP. If no range covers it, the first waveform is used.

  ram_options:
    doc: Sets how a refresh reads each picture, and what the `initial` step of an update drives.
    bytes: ["bypass_old bypass_new old_value new_value invert_old invert_new initial[1:0]"]
    fields:
      bypass_old: { role: bypass-old, doc: Takes every old pixel to be `old_value`., por: 0 }
      old_value: { doc: The bit that stands in for the old picture., por: 0 }
      initial: { doc: "Twice the old bit plus the new, for every pixel in the `initial` step.", por: 1 }
      bypass_new: { role: bypass-new, doc: Takes every new pixel to be `new_value`., por: 0 }
      new_value: { doc: The bit that stands in for the new picture., por: 0 }
      invert_old: { doc: Inverts the old picture., por: 0 }
      invert_new: { doc: Inverts the new picture., por: 0 }

  update_control:
    source: { chip: section 7, gxepd2: GxEPD2_213 }
    errata:
      - The datasheet lists ten values and names no bits. The flags are the SSD1608's, and it leaves bit 5 unexplained.
    fields:
      steps:
        flags: { load_temperature: { doc: "Set in the datasheet's full updates, though this chip reads no sensor." } }
        combinations:
          sense_load_mode1: { doc: "As `load_mode1`, with bit 5 set. The datasheet does not list this value." }
          load_display_mode1: { doc: "Loads the waveform, refreshes and powers off. The datasheet does not list this value." }
          update_mode1: { doc: "As `load_display_mode1`, with bit 5 set." }

  write_bw:
    errata:
      - >-
        Noted for `ssd1608`, whose documents may differ: The datasheet gives the bits no colours; the waveform does. In
        the vendors' waveforms 1 is white.

  vcom:
    errata:
      - The power-on code, 0x00, is not in the table of levels.
    fields: { level: { doc: The level., unit: V, scale: { 0x0F..0x9B by 5: -0.2..-3.0 }, por: 0x00 } }

  read_status:
    opcode: 0x2F
    doc: Reads the chip's ID.
    reply:
      - x x x x x x chip_id[1:0]
    fields:
      chip_id: { doc: The chip's ID., por: 1 }

  lut:
    doc: Writes a waveform of five pairs of phases. A pixel's old and new bits choose its level in each.
    bytes:
      - phases[*]
      - 0x00
      - 0x00
      - 0x00
      - 0x00
      - 0x00
      - 0x00
      - timing[*]
      - 0x00
      - 0x00
      - 0x00
    fields:
      timing:
        doc: The lengths of each pair of phases.
        count: 5
        bytes:
          - repeat[2:0] a[4:0]
          - repeat[5:3] b[4:0]
        fields:
          a: { type: phase_length, doc: The length of the first phase. }
          b: { type: phase_length, doc: The length of the second phase. }
          repeat: { alias: RP, doc: How many times the pair runs., scale: { 0..63: 1..64 } }
      phases:
        doc: By phase, the level for each change of colour.
        count: 10
        bytes: ["stays_white[1:0] to_black[1:0] to_white[1:0] stays_black[1:0]"]
        fields:
          stays_white: { type: source_drive, alias: VS-11, doc: The level from white to white. }
          to_black: { type: source_drive, alias: VS-10, doc: The level from white to black. }
          to_white: { type: source_drive, alias: VS-01, doc: The level from black to white. }
          stays_black: { type: source_drive, alias: VS-00, doc: The level from black to black. }

  dummy_lines: { from_otp: true, fields: { lines: { por: 0x06 } } }
  line_time: { fields: { time: { doc: The time's code; 0xB is 78 µs., por: 0xB } }, from_otp: true }

  border:
    errata:
      - >-
        Noted for `ssd1608`, whose documents may differ: The text gives the change to follow bits 3 to 0. The bit row
        and the table of changes have bits 1 and 0.

  x_window: { fields: { x_end: { scale: { 0..18: 7..151 }, por: 0x12 } } }

  y_window:
    errata:
      - >-
        Noted for `ssd1680`, whose documents may differ: The datasheet ties the window to RAM addresses only. That a
        refresh ignores it is inferred.
    bytes:
      - y_start[7:0]
      - y_end[7:0]
    fields:
      y_start: { type: row, alias: YSA, doc: The first row; the higher one if Y counts down., por: 0x000 }
      y_end: { type: row, alias: YEA, doc: The last row., por: 0xF9 }

  y_counter:
    bytes: ["y_address[7:0]"]
    fields: { y_address: { type: row, doc: The row of the next byte., por: 0x000 } }

waveform_layout:
  repeat: timing.repeat
  volts: { vss: 0, vsh: 15, vsl: -15 } # Those at power-on. The datasheet gives no others.

sequences:
  sleep: [deep_sleep: keep_ram]
