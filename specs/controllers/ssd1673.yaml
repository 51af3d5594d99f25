# yaml-language-server: $schema=../schema.json
format: 1
controller: ssd1673
extends: ssd1608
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

types:
  column: { scale: { 0..18: 0..144 } }
  row: { range: 0..249 }

commands:
  driver_output:
    errata: []
    bytes:
      - gates[7:0]
      - 0 0 0 0 0 swap_pairs split_scan reverse_scan
    fields: { gates: { scale: { 15..249: 16..250 }, por: 0xF9 } }

  gate_voltage:
    errata:
      - The datasheet gives the levels of the power-on codes alone.
    bytes:
      - 0 0 0 vgh[4:0]
      - 0 0 0 0 vgl[3:0]
    fields:
      vgh: { doc: The on level's code; 0x10 is 22 V., unit: withdrawn, scale: withdrawn, por: 0x10 }
      vgl: { doc: The off level's code; 0x0A is -20 V., unit: withdrawn, scale: withdrawn }

  source_voltage:
    errata:
      - The datasheet gives the level of the power-on code alone.
    bytes:
      - 0 0 0 level[4:0]
    fields: { level: { doc: The level's code; 0x19 is 15 V., unit: withdrawn, scale: withdrawn, por: 0x19 } }

  gate_start:
    bytes:
      - gate[7:0]

  deep_sleep:
    source: { chip: sections 7 and 11 }
    errata:
      - The datasheet does not say which RAM is the old one after the reset that ends sleep, so both are taken as lost.
    fields: { mode: { values: { keep_ram: { code: 1, doc: "About 2 µA, and RAM is kept." } } } }
    effects: [sleep if mode != normal]

  data_entry:
    errata:
      - Section 8.3 draws the power-on value as 0x00. The table has 0x03.

  software_reset: { errata: [] }

  write_temperature:
    doc: Sets the temperature by which a waveform is picked from OTP. If no range covers it, the first waveform is used.

  ram_options:
    doc: Sets how a refresh reads each picture, and what the `initial` step of an update drives.
    errata: []
    bytes:
      - bypass_old bypass_new old_value new_value invert_old invert_new initial[1:0]
    fields:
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
      phases: { count: 10 }
      timing:
        count: 5
        bytes:
          - repeat[2:0] a[4:0]
          - repeat[5:3] b[4:0]
        fields:
          repeat: { alias: RP, doc: How many times the pair runs., scale: { 0..63: 1..64 } }

  dummy_lines: { from_otp: true, fields: { lines: { por: 0x06 } } }

  line_time:
    errata: []
    from_otp: true
    fields: { time: { doc: The time's code; 0xB is 78 µs., unit: withdrawn, scale: withdrawn, por: 0xB } }

  x_window: { fields: { x_end: { scale: { 0..18: 7..151 }, por: 0x12 } } }

  y_window:
    bytes:
      - y_start[7:0]
      - y_end[7:0]
    fields: { y_end: { por: 0xF9 } }

  y_counter:
    bytes:
      - y_address[7:0]

  gate_output: withdrawn
  non_overlap: withdrawn
  soft_start: withdrawn
  read_temperature: withdrawn
  sensor_command: withdrawn
  load_temperature: withdrawn
  read_ram: withdrawn
  read_display_options: withdrawn
  read_lut: withdrawn
  nop: withdrawn

waveform_layout:
  repeat: timing.repeat
  volts: { vss: 0, vsh: 15, vsl: -15 } # Those at power-on. The datasheet gives no others.
  frame_rate: withdrawn

sequences:
  sleep: [deep_sleep: keep_ram]
