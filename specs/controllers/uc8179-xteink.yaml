# yaml-language-server: $schema=../schema.json
format: 1
controller: uc8179-xteink
extends: uc8179
doc: >-
  The UltraChip controller of Xteink's readers. It has the UC8179's commands, with a second byte of panel setting and
  one more command.
sources:
  chip: UltraChip UC8179c datasheet, revision C0.6
  panel: Holitech HINK-E075A41 specification, version A0
  freeink: FreeInk SDK 1e8ee54, Uc8179Driver.cpp and Uc8253X3Driver.cpp
errata:
  - >-
    FreeInk calls the X3's chip a UC8253. Its size and every command that it is sent are the UC8179's and not those of
    `uc8253`, so its voltages are read by the UC8179's sheet.

commands:
  panel_setting:
    source: { chip: command 1, freeink: initController }
    errata: [The sheet has no second byte.]
    bytes:
      - x x register_luts black_white scan_up shift_right booster_on soft_reset
      - vendor[7:0]
    fields: { vendor: { doc: An undocumented byte. FreeInk sends 0x0A. } }

  vendor_e1:
    opcode: 0xE1
    source: { freeink: initController }
    doc: Undocumented. FreeInk takes it for a choice of gate scan.
    bytes: ["data[7:0]"]
    fields: { data: { doc: Not explained. } }

sequences:
  # The readers' glass has fewer rows than the 600 gates that are scanned, so only the sources can undo a `mirror`.
  set_size:
    - resolution: { width: stride, height: 600 }
    - origin
    - power_off_timing: 3 frames

  use_tables: [panel_setting: { register_luts: true, black_white: true, shift_right: not mirror_x, vendor: 0x0A }]
  init: [run: use_tables, run: set_size, vendor_e1: 0x02]
  reset_by_command: [panel_setting: { soft_reset: now, vendor: 0x0A }, delay: 1 ms]

  # No driver for these readers shows the UC8179's other ways to refresh.
  auto: []
  fast: []
  gray: []
  custom_full: []
  custom_partial: []
  custom_gray: []
  full_from_black: withdrawn
  load_waveform: withdrawn
  unload_waveform: withdrawn
