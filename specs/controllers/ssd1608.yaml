# yaml-language-server: $schema=../schema.json
format: 1
controller: ssd1608
extends: ssd1675a
aliases: [IL3820]
doc: >-
  Solomon Systech's controller for black-white panels of up to 240x320 pixels. One command writes both of its RAMs,
  which change places at each refresh, so the picture is sent again afterwards. RAM cannot be given the previous
  picture without a refresh, so the first update after sleep is a full one. Only its parallel interfaces can read.
ram: 240x320
colors: [black-white]
busy_in_sleep: false
sleep_keeps_ram: false
busy_times: { reset: 10 ms, command: 94 ms } # The pause after 0x12, and the longest power-off that GxEPD2 records.
sources:
  chip: Solomon Systech SSD1608 datasheet, revision 1.1
  gxepd2: GxEPD2 1.6.9
source: { chip: section 7 }
errata:
  - The datasheet does not say when the RAMs change places. GxEPD2 writes each picture again after its refresh.
  - A read with no opcode gives the busy flag and the chip's ID. It is left out here.

types:
  source_drive: { values: { vsh: { code: 1, doc: The positive level. }, vsh2: withdrawn } }
  column: { scale: { 0..29: 0..232 } }
  row: { range: 0..319 }
  positive_source: withdrawn
  vcom_level: withdrawn
  boost_strength: withdrawn
  boost_off_time: withdrawn
  boost_time: withdrawn
  ram_use: withdrawn
  vcom_drive: withdrawn
  source_phases: withdrawn
  repeats: withdrawn
  fill_height: withdrawn
  fill_width: withdrawn

commands:
  driver_output:
    errata:
      - Section 8.1 draws the power-on count as 0x12B. The table has 0x13F, which is all the gates.
    fields: { gates: { scale: { 15..319: 16..320 }, por: 0x13F } }

  gate_voltage:
    doc: Sets the gates' on and off levels.
    from_otp: withdrawn
    bytes:
      - vgh[3:0] vgl[3:0]
    fields:
      vgh: { scale: { 0..14: 15..22 }, por: 0xE }
      vgl: { doc: The off level., unit: V, scale: { 0..10: -15..-20 }, por: 0xA }

  source_voltage:
    doc: Sets the level that drives the pixels, either way. Loading a waveform from OTP replaces it.
    bytes:
      - 0 0 0 0 level[3:0]
    fields:
      level: { doc: "VSH, and the negative of VSL.", unit: V, scale: { 0..14: 10..17 }, por: 0xA }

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
    errata:
      - The datasheet does not explain the bits. The SSD1607's does.
    bytes:
      - 1 phase1[6:0]
      - 1 phase2[6:0]
      - 1 phase3[6:0]
    fields:
      phase1: { doc: The setting for phase 1., por: 0x4F }
      phase2: { doc: The setting for phase 2., por: 0x4E }
      phase3: { doc: The setting for phase 3., por: 0x0D }

  deep_sleep:
    doc: Enters deep sleep, which only a hardware reset ends.
    source: { chip: section 7 and the DC characteristics }
    bytes:
      - 0 0 0 0 0 0 0 mode
    fields: { mode: { values: { lose_ram: { code: 1, doc: "About 2 µA, and RAM is lost." }, keep_ram: withdrawn } } }

  software_reset:
    errata:
      - The datasheet does not say that this raises BUSY. Those of the later chips do.

  write_temperature:
    doc: >-
      Sets the temperature by which a waveform is picked from OTP. The `load_temperature` step of an update overwrites
      it. If no range covers it, the first waveform is used.

  sensor_command:
    fields:
      message: { por: withdrawn }
      pointer: { por: withdrawn }
      first: { por: withdrawn }
      second: { por: withdrawn }

  read_temperature:
    errata:
      - The opcode's bits spell 0x1D.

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
    source: { chip: section 7, gxepd2: GxEPD2_290 }
    errata:
      - >-
        The datasheet lists nine values and names no bits. The flags are deduced from those nine, and also fit the 0xC3
        and 0xC4 that GxEPD2 sends.
    fields:
      steps:
        flags:
          initial: { code: 0x08, doc: Drives every pixel alike as 0x21 says. }
        combinations:
          load_mode1: { doc: "Loads the waveform for the temperature in the register. The datasheet does not list this value." }
          sense_load_mode1: { doc: "Measures the temperature and loads its waveform. The datasheet does not list this value." }
          load_display_mode1: { doc: "As `update_mode1`, for the temperature in the register. The datasheet does not list this value." }
          load_mode2: withdrawn
          sense_load_mode2: withdrawn
          display_mode2: withdrawn
          load_display_mode2: withdrawn
          update_mode2: withdrawn

  write_bw:
    doc: Writes pixels to the RAM for the new picture from the address counter on. 1 is white, and bit 7 comes first.
    errata:
      - The datasheet gives the bits no colours; the waveform does. In the vendors' waveforms 1 is white.

  read_ram:
    opcode: 0x25
    doc: Reads RAM from the address counter on, after one dummy byte.

  vcom_sense_time:
    errata: []
    bytes:
      - 0 0 0 0 time[3:0]

  vcom:
    doc: Sets the DC level of the common electrode.
    errata:
      - The opcode's bits spell 0x2B.
      - The datasheet gives a range of -0.2 V to -4 V in steps of 20 mV, but neither codes nor a power-on value.
    fields: { level: { doc: The level's code., type: withdrawn, por: withdrawn } }

  read_display_options:
    reply:
      - options[7:0]
      - vcom[7:0]
    fields:
      options: { doc: The byte of 0x37. }
      vcom: { type: withdrawn }

  lut:
    doc: Writes a waveform of 20 phases. A pixel's old and new bits choose its level in each.
    source: { chip: sections 6.8 and 7 }
    bytes:
      - phases[*]
      - timing[*]
    fields:
      phases:
        doc: By phase, the level for each change of colour.
        count: 20
        bytes:
          - stays_white[1:0] to_black[1:0] to_white[1:0] stays_black[1:0]
        fields:
          stays_white: { type: source_drive, alias: VS-11, doc: The level from white to white. }
          to_black: { type: source_drive, alias: VS-10, doc: The level from white to black. }
          to_white: { type: source_drive, alias: VS-01, doc: The level from black to white. }
          stays_black: { type: source_drive, alias: VS-00, doc: The level from black to black. }
      timing:
        doc: The lengths of each pair of phases.
        count: 10
        bytes:
          - b[3:0] a[3:0]
        fields:
          a: { doc: The length of the first phase., alias: withdrawn }
          b: { doc: The length of the second phase., alias: withdrawn }

  read_lut:
    opcode: 0x33
    doc: Reads the waveform.
    reply:
      - table[*]
    fields:
      table: { doc: The bytes of 0x32., count: 30 }

  display_options:
    bytes:
      - spare_vcom vcom_status spare_waveforms waveform_status version[3:0]
    fields:
      vcom_status: { doc: The status of the VCOM value in OTP. }
      spare_waveforms: { doc: Uses the spare waveforms in OTP. }
      waveform_status: { doc: The status of the waveforms in OTP. }
      version: { doc: Free for a version number., count: withdrawn }

  dummy_lines: { from_otp: withdrawn, fields: { lines: { por: 0x02 } } }

  line_time:
    errata:
      - The datasheet puts 22 lines in 0x3A for that rate, as the SSD1607's does. With 320 gates it takes 2.
    from_otp: withdrawn
    fields:
      time:
        doc: The time.
        unit: us
        por: 0x8
        scale:
          { 0: 30, 1: 34, 2: 38, 3: 40, 4: 44, 5: 46, 6: 52, 7: 56, 8: 62, 9: 68, 10: 78, 11: 88, 12: 104, 13: 125,
            14: 156, 15: 208 }

  border:
    errata:
      - The text gives the change to follow bits 3 to 0. The bit row and the table of changes have bits 1 and 0.
    bytes:
      - follow_initial fixed level[1:0] 0 0 lut[1:0]
    fields:
      follow_initial: { doc: Follows the sources in the `initial` step of an update., por: 0 }
      fixed: { doc: Holds the border at `level` in place of following the waveform., por: 1 }
      level:
        por: floating
        values:
          vss: { code: 0, doc: Ground. }
          vsh: { code: 1, doc: The positive level. }
          vsl: { code: 2, doc: The negative level. }
          floating: { code: 3, doc: Nothing. }
      lut: { doc: "The change to follow, as twice the old bit plus the new.", por: 1 }

  x_window:
    errata: []
    bytes:
      - 0 0 0 x_start[4:0]
      - 0 0 0 x_end[4:0]
    fields: { x_end: { scale: { 0..29: 7..239 }, por: 0x1D } }

  y_window: { fields: { y_end: { por: 0x13F } } }

  x_counter:
    bytes:
      - 0 0 0 x_address[4:0]

  nop: { opcode: 0xFF }
  detect_high_voltage: withdrawn
  detect_supply: withdrawn
  write_red: withdrawn
  read_status: withdrawn
  load_waveforms: withdrawn
  select_ram: withdrawn
  fill_red: withdrawn
  fill_bw: withdrawn
  analog_control: withdrawn
  digital_control: withdrawn

waveform_layout:
  frames: [timing.a, timing.b]
  repeat: []
  tables:
    stays_white: { command: lut, levels: phases.stays_white, drives: white-to-white }
    to_black: { command: lut, levels: phases.to_black, drives: white-to-black }
    to_white: { command: lut, levels: phases.to_white, drives: black-to-white }
    stays_black: { command: lut, levels: phases.stays_black, drives: black-to-black }
  volts: { vss: 0, vsh: source_voltage.level, vsl: -source_voltage.level }
  frame_rate: 1 / ((driver_output.gates + dummy_lines.lines) * line_time.time)
  border:
    - { if: border.fixed == false, by: border.lut, follows: [stays_black, to_white, to_black, stays_white] }
    - { if: border.level != floating, by: border.level }

sequences:
  set_up_blocks: []

  # As in Waveshare's EPD_2in9.c, the border follows the pixels that stay as they are.
  set_border: [border: { fixed: false, level: vss, lut: { if: black_border, then: 0, else: 3 } }]

  write_picture: [run: window, write_bw: { white: 1, black: 0 }]

  # The refresh has made the other RAM the one that is written, and that still holds the picture before.
  write_again: [{ if: offers_partial, then: [run: write_picture] }]
  restore: []
  write_mode2_old: []

  full: { after: [run: write_again] }
  table_full: { after: [run: write_again] }

  table_partial: [run: write_picture, run: show_uploaded_change, run: write_again]
  custom_full: [run: table_full, run: restart]
  custom_partial: [run: write_picture, run: show_uploaded, run: write_again, run: restart]
  show_uploaded_mode2: []
  custom_gray: []
  write_gray: []
  set_gray_border: []
  sleep: [deep_sleep: lose_ram]

  # Only the parallel interfaces can read.
  read_vcom: []
  read_supply_low: []
