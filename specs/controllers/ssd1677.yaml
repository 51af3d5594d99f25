# yaml-language-server: $schema=../schema.json
format: 1
controller: ssd1677
extends: ssd1680
doc: >-
  Solomon Systech's controller for panels of up to 960x680 pixels in two or three colours. Unlike the smaller chips it
  counts X in pixels, and it cannot reverse its gate scan.
ram: 960x680
busy_times: { reset: 10 ms, command: 139 ms } # GxEPD2's pause after 0x12, and the longest power-off that it records.
sources:
  chip: Solomon Systech SSD1677 datasheet, revision 1.0
  gxepd2: GxEPD2 1.6.9
source: { chip: section 7 }
errata:
  - The table lists 0x3A and 0x3B as reserved, with no data. They are left out here.
sleep_keeps_ram: false

timing:
  reset: >-
    The datasheet's flow has no pause between the reset and the first command. Some drivers pause 30 ms, 200 ms, 220 ms
    or 410 ms.
  reset_pulse: >-
    GxEPD2's example gives this chip one pulse of 2 ms, which suits boards that cut the supply on a longer one. Some
    drivers take 3 ms.
  chip_select: GxEPD2 sends blocks to this chip, where other drivers select each byte.
  activate: >-
    In the datasheet's flow it follows the pixels, and BUSY says when it is done. Some drivers power on before the
    pixels, and some pause 20 ms, 200 ms or 210 ms.
  fill_bw: By the datasheet, BUSY says when it is done. Some drivers pause 200 ms or 210 ms.
  fill_red: By the datasheet, BUSY says when it is done. Some drivers pause 200 ms or 210 ms.
  software_reset: The datasheet's flow pauses 10 ms. Some drivers pause 20 ms, 210 ms or 300 ms.
  vcom: The datasheet gives it no busy time. Some drivers wait, and some pause 20 ms.
  y_counter: The datasheet gives it no busy time. Some drivers wait, and some pause 20 ms.

types:
  vcom_level: { scale: { 0x08..0xA0 by 4: -0.2..-4.0 } }
  source_phases: { count: 10 }
  column: { doc: A column of RAM., range: 0..959 }
  row: { range: 0..679 }
  fill_height: { scale: { 0: 8, 1: 16, 2: 32, 3: 64, 4: 128, 5: 256, 6: 512, 7: 680 } }
  fill_width: { scale: { 0: 8, 1: 16, 2: 32, 3: 64, 4: 128, 5: 256, 6: 512, 7: 960 } }

commands:
  driver_output:
    source: { chip: sections 7 and 8.1 }
    errata:
      - The datasheet names bit 0 of the last byte TB, but reserves the value 1.
    bytes:
      - gates[7:0]
      - 0 0 0 0 0 0 gates[9:8]
      - 0 0 0 0 0 swap_pairs split_scan 0
    fields: { gates: { scale: { 299..679: 300..680 }, por: 0x2A7 } }

  gate_voltage: { fields: { vgh: { scale: { 0x07..0x17: 12..20, 0x00: 20 } } }, errata: [] }

  source_voltage:
    fields:
      vsh1: { unit: V, scale: { 0x23..0x4B: 9..17 } }
      vsh2:
        doc: The second positive level, in steps of 0.1 V up to 8.8 V and of 0.2 V from 9 V.
        unit: V
        scale: { 0x8E..0xCE: 2.4..8.8, 0x23..0x4B: 9..17 }
      vsl: { scale: { 0x1A..0x3A by 2: -9..-17 } }
    rules: [vsh1 > vsh2]
    errata: []

  soft_start:
    doc: Sets how hard the booster starts, which limits the inrush current.
    errata:
      - The datasheet gives two whole settings, with no bit names and no power-on value.
    bytes:
      - 0xAE
      - 0xC7
      - 0xC3
      - 0xC0
      - strength[7:0]
    fields:
      strength:
        doc: The booster's strength.
        values:
          level1: { code: 0x40, doc: The first setting. }
          level2: { code: 0x80, doc: "The second setting, which GxEPD2 sends to the 800x480 panels." }

  deep_sleep:
    source: { chip: section 7 and the DC characteristics, gxepd2: GxEPD2_426_GDEQ0426T82 }
    errata:
      - The datasheet has only code 3. GxEPD2 sends code 1.
    fields:
      mode:
        values:
          mode1: { code: 1, doc: Undocumented. On the smaller chips it keeps RAM. }
          lose_ram: { doc: "About 1 µA, and RAM is lost." }
          keep_ram: withdrawn

  data_entry:
    source: { chip: section 7, gxepd2: GxEPD2_579_GDEY0579T93 }
    errata:
      - The datasheet is silent on the order within a byte. It is taken to be the SSD1680's.

  detect_high_voltage: { source: { chip: sections 6.12 and 7 } }
  detect_supply: { source: { chip: sections 6.11 and 7 } }
  temperature_sensor: { source: { chip: sections 6.8 and 7 } }
  write_temperature: { source: { chip: "sections 6.8, 6.9 and 7", gxepd2: GxEPD2_426_GDEQ0426T82 } }

  ram_options:
    doc: Sets how a refresh reads each RAM.
    source: { chip: section 7, gxepd2: GxEPD2_426_GDEQ0426T82 }
    errata:
      - The datasheet draws one byte. GxEPD2 adds a zero.
    required: 1
    bytes:
      - red[3:0] bw[3:0]
      - 0x00

  update_control:
    source: { chip: section 7, gxepd2: GxEPD2_426_GDEQ0426T82 }
    errata:
      - >-
        The datasheet lists twelve values and names no bits. The flags are deduced from those twelve, and also fit the
        0x83, 0xD7 and 0xFC that GxEPD2 sends.
      - Under 0xF7 and 0xFF the datasheet lists loading the temperature twice. The second is loading the waveform.

  write_bw: { source: { chip: sections 6.5 and 7 } }

  write_dithered:
    opcode: 0x25
    doc: Feeds pixels to the dithering engine, which 0x4D starts before and stops after.
    errata:
      - The datasheet does not give the format of the pixels. The depth of one bit here only lets any bytes through.
    pixels: 1

  write_red: { source: { chip: sections 6.5 and 7 } }
  sense_vcom: { source: { chip: sections 6.4 and 7 } }

  vcom:
    errata:
      - The power-on code, 0x00, is not in the table of levels.
      - The table gives -3.2 V for both 0x80 and 0x84. The second is -3.3 V.

  read_display_options:
    errata:
      - The datasheet calls the first byte a VCOM selection, but under 0x37 it fixes that byte at 0.
    reply:
      - x x x x x x x x
      - vcom[7:0]
      - mode2_low[7:0]
      - mode2_low[15:8]
      - mode2_high[7:0]
      - mode2_high[15:8]
      - x ping_pong x x mode2_high[19:16]
      - version[*]

  program_waveforms: { source: { chip: sections 6.10 and 7 } }

  lut:
    doc: >-
      Writes a waveform of 10 groups, each with phases A to D. A pixel follows the table whose number is twice its bit
      in the red RAM plus its bit in the black-white RAM. Vendors' 112-byte tables go on with the data of 0x03, 0x04 and
      0x2C, and two reserved bytes.
    source: { chip: sections 6.5 to 6.7 and 7 }
    errata:
      - The datasheet does not explain the five bytes of frame rate. Their split by group is the SSD1681's.
    bytes:
      - lut0[*]
      - lut1[*]
      - lut2[*]
      - lut3[*]
      - vcom[*]
      - timing[*]
      - frame_rate[*]
    fields:
      vcom: { count: 10 }
      timing:
        count: 10
        bytes:
          - a[7:0]
          - b[7:0]
          - c[7:0]
          - d[7:0]
          - repeat[7:0]
      frame_rate: { doc: "By group, a code for the frame rate.", count: 10, alias: withdrawn, range: withdrawn }

  calculate_crc: { doc: "Calculates a CRC, which 0x35 reads. The datasheet does not say what it covers." }

  display_options:
    errata:
      - OTP holds 34 waveforms, but there are bits for 36.
    bytes:
      - 0x00
      - mode2_low[7:0]
      - mode2_low[15:8]
      - mode2_high[7:0]
      - mode2_high[15:8]
      - 0 ping_pong 0 0 mode2_high[19:16]
      - version[*]
    fields: { ping_pong: { por: withdrawn } }

  border:
    bytes:
      - drive[1:0] level[1:0] 0 0 lut[1:0]

  x_window:
    doc: Sets the columns that the address counter runs through. It does not limit a refresh.
    source: { chip: sections 7 and 8.3 }
    errata:
      - The table's bit rows have A8 for A6, and zeros for B7 and B6. Section 8.3 has them right.
    bytes:
      - x_start[7:0]
      - x x x x x x x_start[9:8]
      - x_end[7:0]
      - x x x x x x x_end[9:8]
    fields:
      x_start: { doc: The first column., por: 0x000 }
      x_end: { type: column, doc: The last column., por: 0x3BF }

  y_window:
    bytes:
      - y_start[7:0]
      - x x x x x x y_start[9:8]
      - y_end[7:0]
      - x x x x x x y_end[9:8]
    fields: { y_end: { por: 0x2A7 } }

  dithering:
    opcode: 0x4D
    doc: Starts or stops the dithering engine that 0x25 feeds.
    bytes:
      - method[7:0]
      - 0x00
      - 0x78
      - 0x00
    fields:
      method:
        doc: The way that errors are spread.
        values:
          stop: { code: 0x00, doc: Stops the engine. }
          sierra_lite: { code: 0x80, doc: Sierra Lite. }
          floyd_steinberg: { code: 0x83, doc: Floyd-Steinberg. }

  x_counter:
    bytes:
      - x_address[7:0]
      - 0 0 0 0 0 0 x_address[9:8]
    fields: { x_address: { por: 0x000 } }

  y_counter:
    bytes:
      - y_address[7:0]
      - 0 0 0 0 0 0 y_address[9:8]

  gate_start: withdrawn
  lut_end: withdrawn

waveform_layout: { pair_repeat: [] }

sequences:
  init: { before: [soft_start: level2] }
  choose_sources: []

  set_border:
    - border: { drive: lut, lut: { if: black_border, then: 0, else: { if: accent_border, then: 2, else: 1 } } }

  window:
    - x_window:
        x_start: { if: mirror_x, then: width - 1 - x_start, else: x_start }
        x_end: { if: mirror_x, then: width - 1 - x_end, else: x_end }
    - run: window_rows
    - run: window_start

  window_start:
    - x_counter: { if: mirror_x, then: width - 1 - x_start, else: x_start }
    - y_counter: { if: mirror_y, then: height - 1 - y_start, else: y_start }

  # As in GxEPD2, mode 1 on a black-white panel does not read the red RAM, which holds the previous picture.
  ignore_red: [{ if: not accent, then: [ram_options: { red: zero, send_bytes: 2 }] }]
  use_red: [ram_options: { red: normal, send_bytes: 2 }]
  pick_fast: [write_temperature: { temperature: 90 °C, send_bytes: 1 }]

  # A border that follows a mode 2 table turns into a black ring, FreeInk's SSD1677 driver finds. It holds the border at
  # VCOM, as do Waveshare's epd4in26.py and epd3in97.py.
  partial: { before: [border: { drive: vcom }], after: [run: set_border] }
  custom_partial: { before: [border: { drive: vcom }] }

  sleep: [deep_sleep: lose_ram]
