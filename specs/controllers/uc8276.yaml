# yaml-language-server: $schema=../schema.json
format: 1
controller: uc8276
extends: uc82xx
doc: >-
  UltraChip's driver for three-colour panels, here of up to 400 sources by 300 gates. The table holds the commands that
  drivers send. The panel's OTP sets its size and voltages, and the sequences leave the border undriven.
aliases: [UC8276C]
sources: { gxepd2: "GxEPD2 1.6.9, GxEPD2_420c_Z21" }
source: { gxepd2: its set-up and updates }
ram: 400x300
colors: [black-white-red]
coverage: drivers
busy_times: { reset: 10 ms, command: 46 ms } # GxEPD2's pause, and the power-on that it records.

commands:
  panel_setting:
    errata:
      - >-
        Noted for `uc8253`, whose documents may differ: Drivers' comments explain only some bits. The rest are read as
        on the UC8151, which has those in the same places.

  data_interval:
    opcode: 0x50
    mnemonic: CDI
    doc: Sets the border's waveform and the meaning of pixel bits.
    bytes: ["data[7:0]"]
    fields: { data: { doc: An undocumented byte. The values that drivers send agree with the UC8151's layout. } }

  partial_window:
    opcode: 0x90
    role: window
    mnemonic: PTL
    doc: Sets the rectangle, ends included, to which partial mode limits pixel writes and refreshes.
    bytes:
      - x x x x x x x x_start[8]
      - x_start[7:3] 0 0 0
      - x x x x x x x x_end[8]
      - x_end[7:3] 1 1 1
      - x x x x x x x y_start[8]
      - y_start[7:0]
      - x x x x x x x y_end[8]
      - y_end[7:0]
      - x x x x x x x scan_all
    fields:
      x_start: { unit: px, range: 0..392, doc: The first column. }
      x_end: { unit: px, range: 7..399, doc: The last column. }
      y_start: { unit: px, range: 0..299, doc: The first row. }
      y_end: { unit: px, range: 0..299, doc: The last row. }
      scan_all: { doc: Set by drivers. On the UC8151 it scans the gates outside the window too. }

  partial_in: { opcode: 0x91, role: enter-window, mnemonic: PTIN, doc: Turns partial mode on., ended_by: partial_out }
  partial_out: { opcode: 0x92, role: addressing, mnemonic: PTOUT, doc: Turns partial mode off. }

sequences:
  border: [data_interval: 0xF7]
  write_planes: [write_old: { white: 1, black: 0, red: 1 }, write_new: { white: 1, black: 1, red: 0 }]

  # As GxEPD2 does round each plane of each page.
  before_band:
    - partial_in
    - partial_window: { x_start: x_start, x_end: x_end, y_start: y_start, y_end: y_end, scan_all: true }

  after_band: [partial_out]
