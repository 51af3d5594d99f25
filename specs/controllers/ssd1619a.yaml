# yaml-language-server: $schema=../schema.json
format: 1
controller: ssd1619a
extends: ssd1675b
aliases: [SSD1619]
doc: >-
  Solomon Systech's controller for panels of up to 400x300 pixels in two or three colours. Its waveform has seven
  groups, and two commands of their own set the frame rate.
ram: 400x300
busy_times: withdrawn
sources:
  chip: Solomon Systech SSD1619A datasheet, revision 0.10
source: { chip: section 7 }
errata:
  - The sheet is a product preview.
  - It draws the opcodes 0x74, 0x7E and 0x7F with D/C# high. The flows of section 9 send the first two as commands.

types:
  source_phases: { count: 7 }
  column: { scale: { 0..49: 0..392 } }
  row: { range: 0..299 }
  fill_height: { scale: { 0: 8, 1: 16, 2: 32, 3: 64, 4: 128, 5: 256, 6: 300 } }
  fill_width: { scale: { 0: 8, 1: 16, 2: 32, 3: 64, 4: 128, 5: 256, 6: 400 } }

commands:
  driver_output:
    source: { chip: sections 7 and 8.1 }
    errata: ["Section 8.1 draws the power-on count as 0x13F, which is more gates than the chip has. The table has 0x12B."]
    fields: { gates: { scale: { 15..299: 16..300 }, por: 0x12B } }

  gate_voltage:
    errata: ["The power-on code, 0x19, is not in the table of levels."]
    fields: { vgh: { scale: { 0x03..0x17: 10..20 }, por: 0x19 } }

  deep_sleep: { errata: [The sheet does not say how the two modes differ. That is taken from the SSD1675B's.] }
  detect_high_voltage: { bytes: withdrawn, fields: withdrawn }
  write_temperature: { errata: [] }

  sensor_command:
    errata: [The sheet calls the last byte of the longest message a second pointer. It is the second parameter.]

  update_control:
    errata:
      - The sheet lists twenty values and names no bits. The flags are the SSD1675B's, and fit all twenty.
      - It draws no row for the data byte, and does not say what display mode 2 does.
    fields:
      steps:
        combinations:
          load_display_mode1: { doc: "`load_mode1` and `display_mode1` in one. The sheet does not list this value." }
          load_display_mode2: { doc: "`load_mode2` and `display_mode2` in one. The sheet does not list this value." }
          update_mode1: { doc: "`sense_load_mode1` and `display_mode1` in one. The sheet does not list this value." }

  read_ram:
    errata: ["The table says that the counter advances as RAM is read, and section 8.6 that it does not. This follows the table."]

  vcom_sense_time:
    errata:
      - The sheet gives 10 s without marking it as the power-on value.
      - Bits 7, 5 and 4 are named but not explained. Section 9.2 sends them as 0.

  vcom:
    doc: Sets the DC level of the common electrode. A software reset loads it from OTP, and a waveform has no byte for it.
    source: { chip: "sections 6.7, 7 and 9.1" }
    from_otp: withdrawn
    errata: ["The power-on code, 0x00, is not in the table of levels."]

  read_display_options:
    errata: ["The sheet calls the four bytes in the middle the display mode here, and reserved under 0x37."]
    reply:
      - spare_vcom x x x x x x x
      - vcom[7:0]
      - reserved[*]
      - version[*]
    fields:
      reserved: { doc: Reserved bytes., count: 4 }
      version: { count: 2 }

  read_status:
    errata: [The bit row draws bit 2 as 0; the text makes it the busy flag.]
    fields: { high_voltage_low: { por: 1 } }

  lut:
    doc: >-
      Writes a waveform of 7 groups, each with phases A to D. A pixel follows the table whose number is twice its bit
      in the red RAM plus its bit in the black-white RAM. A waveform in OTP goes on with the data of 0x03, 0x04, 0x3A
      and 0x3B.
    source: { chip: "sections 6.6, 6.7 and 7" }
    fields: { vcom: { count: 7 }, timing: { count: 7 } }

  display_options:
    doc: Sets the options that 0x36 can burn into OTP.
    errata: []
    bytes:
      - spare_vcom 0 0 0 0 0 0 0
      - reserved[*]
      - version[*]
    fields:
      spare_vcom: { doc: Uses the spare VCOM value in OTP. }
      reserved: { doc: Reserved bytes., count: 4 }
      version: { count: 2 }

  user_id: { errata: ["The sheet draws every row as a read, and names the command as a write."] }
  otp_mode: { errata: [The sheet draws no row for the data byte that it describes.] }
  dummy_lines: { fields: { lines: { por: 0x2C } } }

  line_time:
    doc: >-
      Sets how long each gate is on. With 300 gates, the power-on values of this and 0x3A give 50 frames a second. The
      sheet lists pairs for 15 to 200.

  x_window:
    errata: []
    fields: { x_end: { scale: { 0..49: 7..399 }, por: 0x31 } }

  y_window:
    errata: [The sheet ties the window to RAM addresses only. That a refresh ignores it is inferred.]
    fields: { y_end: { por: 0x12B } }

  program_init_code: withdrawn
  init_code: withdrawn
  read_init_code: withdrawn
  vcom_control: withdrawn

sequences:
  # The sheet lists no value that both loads a waveform and refreshes.
  full:
    - run: write_picture
    - if: supplied_temperature
      then: [write_temperature: temperature, update_control: load_mode1]
      else: [update_control: sense_load_mode1]
    - run: run_steps
    - update_control: display_mode1
    - run: run_steps

  # The sheet does not say that display mode 2 compares two pictures.
  partial: []

  power_off: [update_control: power_off, run: run_steps]
