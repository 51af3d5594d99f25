# yaml-language-server: $schema=../schema.json
format: 1
controller: uc8159
extends: uc8159-family
doc: >-
  UltraChip's driver for panels of up to 640 sources by 480 gates. It has one plane of four bits a pixel, and takes its
  waveforms from a flash chip on the panel. The sequences use the internal temperature sensor.
aliases: [UC8159c, IL0371]
sources:
  chip: UltraChip UC8159c datasheet, revision B0.5
  gxepd2: GxEPD2 1.6.9, GxEPD2_750 and GxEPD2_750c
source: { chip: command description }
errata:
  - The sheet does not say how to choose between the flash's waveforms and those of 0x20 to 0x29, so no sequence sends any.
ram: 640x480
colors: [black-white, black-white-red, black-white-yellow]
busy_times: { command: 97 ms } # The longest power-on that GxEPD2 records.

timing:
  chip_select: GxEPD2 sends blocks to this chip, where other drivers select each byte.

commands:
  panel_setting: { errata: [The sheet leaves `options` and `vendor` unused. Drivers set bits in both.] }

  power_setting:
    errata:
      - The sheet lists four bytes, and drivers of black-white and three-colour panels send two.
      - The panel's flash holds VSH_LV and VSL_LV for each temperature range. The sheet does not say whether they replace these.

  booster: { errata: ["The sheet reserves the strength codes 0 and 1, which GxEPD2 and Waveshare both send."] }
  deep_sleep: { errata: ["The detail row spells the opcode's bits as 0x10."] }

  write_pixels:
    source: { chip: command 8 }
    doc: Writes the picture. 0 is black, 1 and 2 are grays, 3 is white, and 4 to 7 are reds.
    codes: { black: 0, white: 3, red: 4, yellow: 4 }
    errata: [The sheet wants `data_stop` after it. Drivers send `refresh`.]

  find_thin_lines:
    opcode: 0x13
    mnemonic: IPC
    source: { chip: command 11 }
    doc: Finds thin lines in RAM, and changes their pixels so that they get a gray waveform.
    busy: true
    bytes: ["x x x start x widths[2:0]"]
    fields:
      start: { alias: IP_EN, por: 0, doc: Starts the search. It clears itself at the end. }
      widths:
        alias: IP_SEL
        doc: The lines that count as thin.
        por: one
        values:
          one: { code: 0, doc: One pixel wide. }
          two: { code: 1, doc: Two pixels wide. }
          three: { code: 2, doc: Three pixels wide. }
          up_to_two: { code: 3, doc: One or two pixels wide. }
          up_to_three: { code: 4, doc: One to three pixels wide. }

  lut_vcom:
    opcode: 0x20
    role: waveform
    mnemonic: LUTC
    doc: Loads the common electrode's waveform.
    bytes: ["groups[*]"]
    fields: { groups: { type: vcom_group, count: 20, doc: The states in the order in which they run. } }

  lut_black:
    opcode: 0x21
    role: waveform
    mnemonic: LUTB
    source: { chip: command 13 }
    doc: Loads the waveform of black.
    bytes: ["groups[*]"]
    fields: { groups: { type: source_group, count: 20, doc: The states in order. } }

  lut_white:
    opcode: 0x22
    role: waveform
    mnemonic: LUTW
    source: { chip: command 14 }
    doc: Loads the waveform of white.
    bytes: ["groups[*]"]
    fields: { groups: { type: source_group, count: 20, doc: The states in order. } }
    errata: ["The detail row spells the opcode as 0x23."]

  lut_gray1:
    opcode: 0x23
    role: waveform
    mnemonic: LUTG1
    source: { chip: command 15 }
    doc: Loads the waveform of the first gray.
    bytes: ["groups[*]"]
    fields: { groups: { type: source_group, count: 20, doc: The states in order. } }

  lut_gray2:
    opcode: 0x24
    role: waveform
    mnemonic: LUTG2
    source: { chip: command 16 }
    doc: Loads the waveform of the second gray.
    bytes: ["groups[*]"]
    fields: { groups: { type: source_group, count: 20, doc: The states in order. } }

  lut_red0:
    opcode: 0x25
    role: waveform
    mnemonic: LUTR0
    source: { chip: command 17 }
    doc: Loads the waveform of pixel code 4.
    bytes: ["groups[*]"]
    fields: { groups: { type: source_group, count: 20, doc: The states in order. } }

  lut_red1:
    opcode: 0x26
    role: waveform
    mnemonic: LUTR1
    source: { chip: command 18 }
    doc: Loads the waveform of pixel code 5.
    bytes: ["groups[*]"]
    fields: { groups: { type: source_group, count: 20, doc: The states in order. } }

  lut_red2:
    opcode: 0x27
    role: waveform
    mnemonic: LUTR2
    source: { chip: command 19 }
    doc: Loads the waveform of pixel code 6.
    bytes: ["groups[*]"]
    fields: { groups: { type: source_group, count: 20, doc: The states in order. } }

  lut_red3:
    opcode: 0x28
    role: waveform
    mnemonic: LUTR3
    source: { chip: command 20 }
    doc: Loads the waveform of pixel code 7.
    bytes: ["groups[*]"]
    fields: { groups: { type: source_group, count: 20, doc: The states in order. } }

  lut_gates:
    opcode: 0x29
    role: waveform
    mnemonic: LUTXON
    source: { chip: command 21 }
    doc: Loads the phases in which every gate is on at once.
    bytes: ["groups[*]"]
    fields: { groups: { type: gate_group, count: 20, doc: The states in order. } }

  frame_rate:
    errata:
      - >-
        The rates are 200 Hz x M / (7 x N), rounded, but for 0x0C to 0x0F and 0x22, where that gives 7, 6, 5, 4 and 57
        Hz. The sheet's figures are kept.

  sensor_read: { errata: ["The detail rows spell the opcode as 0x42, and mark the bytes as writes."] }

  data_interval:
    fields: { polarity: { doc: "0 is black and 3 white. Otherwise the codes 0 to 3 are reversed, and so are 4 to 7." } }
    errata: ["The summary gives 0xF7 at power-on, and the detail row 0x17, which is kept."]

  flash_access: { source: { chip: command 31 } }

  measure_vcom:
    errata: ["The sheet does not say that it raises BUSY, as it does on UltraChip's other chips. It is marked so here."]

  partial_window:
    opcode: 0x90
    role: window
    mnemonic: PTL
    doc: Sets the rectangle, ends included, to which partial mode limits pixel writes and refreshes.
    errata: [Undocumented. The fields are read as on UltraChip's other chips.]
    bytes:
      - x_start[15:8]
      - x_start[7:0]
      - x_end[15:8]
      - x_end[7:0]
      - y_start[15:8]
      - y_start[7:0]
      - y_end[15:8]
      - y_end[7:0]
      - x x x x x x x scan_all
    fields:
      x_start: { alias: HRST, unit: px, range: 0..639, doc: The first column. }
      x_end: { alias: HRED, unit: px, range: 0..639, doc: The last column. }
      y_start: { alias: VRST, unit: px, range: 0..479, doc: The first row. }
      y_end: { alias: VRED, unit: px, range: 0..479, doc: The last row. }
      scan_all: { alias: PT_SCAN, doc: Scans the gates outside the window as well as those inside. }
    rules: []
    source: { gxepd2: _setPartialRamArea }

  partial_in:
    opcode: 0x91
    role: enter-window
    mnemonic: PTIN
    doc: Turns partial mode on.
    ended_by: partial_out
    source: { gxepd2: writeImage }
    errata: [Undocumented.]

  partial_out:
    opcode: 0x92
    role: addressing
    mnemonic: PTOUT
    doc: Turns partial mode off.
    source: { gxepd2: writeImage }
    errata: [Undocumented.]

  wake_flash:
    opcode: 0xAB
    source: { gxepd2: _InitDisplay }
    doc: Undocumented. GxEPD2 sends it under `flash_access`, to wake the flash of the 7.5-inch panels.

  power_saving: { errata: [The detail row spells the opcode's bits as 0x82.] }

  vendor_e5:
    opcode: 0xE5
    source: { gxepd2: _InitDisplay }
    doc: Undocumented. Drivers send 3, and call it the flash mode.
    bytes: ["data[7:0]"]
    fields: { data: { doc: Not explained. } }

waveform_layout:
  levels: "*.levels"
  frames: "*.frames"
  repeat: "*.repeat"
  ends_at_empty_group: false
  tables:
    vcom: { command: lut_vcom, drives: vcom }
    black: { command: lut_black, drives: black }
    white: { command: lut_white, drives: white }
    gray1: { command: lut_gray1, drives: color }
    gray2: { command: lut_gray2, drives: color }
    red0: { command: lut_red0, drives: color }
    red1: { command: lut_red1, drives: color }
    red2: { command: lut_red2, drives: color }
    red3: { command: lut_red3, drives: color }
  volts: { ground: 0, dc: 0, floating: 0, vsh: 15, high: 15, vsl: -15, low: -15 }
  frame_rate: frame_rate.rate
  border: []

sequences:
  read_temperature: [read: temperature.temperature]

  # What GxEPD2 sends to all four of its panels, but for the frame rate and VCOM, which are those of the 7.5-inch ones.
  init:
    - power_setting:
        external_data_low: true
        external_data_two_bits: true
        vcom_floats: false
        internal_source: true
        internal_accent: true
        internal_gate: true
        vgh: 20 V
    - panel_setting: { size: w600_h448, scan_up: not mirror_y, shift_right: not mirror_x, vendor: 0x08 }
    - booster:
        a_time: 40 ms
        a_strength: { code: 0, reason: GxEPD2 and Waveshare send it. }
        b_time: 40 ms
        b_strength: { code: 1, reason: GxEPD2 and Waveshare send it. }
        b_off_time: 770 ns
        c_strength: 4
        c_off_time: 260 ns
    - frame_rate: 50 Hz
    - sensor
    - gate_timing
    - resolution: { width: stride, height: height }
    - run: common_level
    - vendor_e5: 0x03

  border:
    - data_interval: { border: { if: black_border, then: 0, else: { if: accent_border, then: 4, else: 3 } } }

  write_planes: [write_pixels: { black: 0, white: 3, red: 4, yellow: 4 }]
  common_level: [vcom: -1.5 V]
