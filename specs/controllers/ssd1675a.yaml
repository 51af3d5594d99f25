# yaml-language-server: $schema=../schema.json
format: 1
controller: ssd1675a
extends: ssd1675b
aliases: [IL3897]
doc: >-
  Solomon Systech's controller for panels of up to 160x296 pixels in two or three colours. It has no temperature sensor
  of its own, so most panels are sent their waveforms, which have seven groups.
busy_times: { reset: 10 ms, command: 173 ms } # The pause after 0x12, and the longest power-off that GxEPD2 records.
sources:
  chip: Good Display IL3897 datasheet, version 1.1
  gxepd2: GxEPD2 1.6.9
  waveshare: Waveshare e-Paper 86aa993
source: { chip: section 7 }
errata:
  - The table is that of the IL3897, which GxEPD2 gives as this chip's other name.
  - It draws the opcodes 0x74, 0x7E and 0x7F with D/C# high. The flows of section 9 send the first two as commands.

timing:
  reset: The datasheet's flow has no pause between the reset and the first command. Some drivers pause 200 ms.
  chip_select: GxEPD2 sends blocks to this chip, where other drivers select each byte.
  activate: >-
    In the datasheet's flow it follows the pixels, and BUSY says when it is done. Some drivers power on before the
    pixels.
  y_counter: The datasheet gives it no busy time. Some drivers wait.

types:
  positive_source: { scale: { 0x8E..0xCE: 2.4..8.8, 0x23..0x50: 9..18 } }
  source_phases: { count: 7 }
  vcom_level:
    scale:
      { 0x08: -0.2, 0x0B: -0.3, 0x10: -0.4, 0x14: -0.5, 0x17: -0.6, 0x1B: -0.7, 0x20..0x2C by 4: -0.8..-1.1, 0x2F: -1.2,
        0x34: -1.3, 0x37: -1.4, 0x3C..0x48 by 4: -1.5..-1.8, 0x4B: -1.9, 0x50..0x58 by 4: -2.0..-2.2, 0x5B: -2.3,
        0x5F: -2.4, 0x64..0x6C by 4: -2.5..-2.7, 0x6F: -2.8, 0x73: -2.9, 0x78: -3.0 }

commands:
  gate_voltage: { fields: { vgh: { scale: { 0x03..0x19: 10..21 }, por: 0x19 } }, errata: [] }
  source_voltage: { fields: { vsl: { scale: { 0x1A..0x3E by 2: -9..-18 } } } }
  detect_high_voltage: { bytes: withdrawn, fields: withdrawn }

  write_temperature:
    doc: Sets the temperature by which a waveform is picked from OTP. The `load_temperature` step overwrites it.
    errata: []

  update_control:
    source: { chip: section 7, gxepd2: GxEPD2_213_B72, waveshare: EPD_2in13_V2.c }
    errata:
      - The datasheet lists nine values and names no bits. The flags are the SSD1675B's, and fit all nine.
      - The datasheet has no display mode 2. Waveshare sends its bit for partial updates, and GxEPD2 does not.
    fields:
      steps:
        combinations:
          load_mode2: { doc: "As `load_mode1`, with the bit of mode 2. The datasheet does not list this value." }
          sense_load_mode2: { doc: "As `sense_load_mode1`, with that bit. The datasheet does not list this value." }
          display_mode2: { doc: "As `display_mode1`, with that bit. The datasheet does not list this value." }
          load_display_mode2: { doc: "As `load_display_mode1`, with that bit. The datasheet does not list this value." }
          update_mode2: { doc: "As `update_mode1`, with that bit. The datasheet does not list this value." }

  vcom_sense_time:
    errata:
      - The datasheet gives 10 s without marking it as the power-on value.
      - Bits 7, 5 and 4 are named but not explained. Section 9.2 sends them as 0.

  vcom:
    doc: Sets the DC level of the common electrode. A waveform in OTP has no byte for it.
    source: { chip: sections 6.7 and 7 }
    from_otp: withdrawn

  read_display_options:
    reply:
      - spare_vcom x x x x x x x
      - vcom[7:0]
      - reserved[*]
      - version[*]
    fields:
      reserved: { doc: Reserved bytes., count: 4 }
      version: { count: 2 }

  read_status:
    errata:
      - The bit row draws bits 5 and 2 as 0; the text makes them flags.
    fields: { high_voltage_low: { por: 1 } }

  lut:
    doc: >-
      Writes a waveform of 7 groups, each with phases A to D. A pixel follows the table whose number is twice its bit
      in the red RAM plus its bit in the black-white RAM. Vendors' 76-byte tables go on with the data of 0x03, 0x04,
      0x3A and 0x3B.
    fields: { vcom: { count: 7 }, timing: { count: 7 } }

  program_options: { doc: Burns the options of 0x37 into OTP. The clock must be on. }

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

  program_init_code: withdrawn
  init_code: withdrawn
  read_init_code: withdrawn
  temperature_sensor: withdrawn
  vcom_control: withdrawn
  read_user_id: withdrawn
  calculate_crc: withdrawn
  read_crc: withdrawn
  user_id: withdrawn
  otp_mode: withdrawn

sequences:
  choose_sensor: []

  # OTP has no second display mode, and a measurement needs a sensor on the board.
  partial: []
  read_temperature: []
