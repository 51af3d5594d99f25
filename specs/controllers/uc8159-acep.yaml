# yaml-language-server: $schema=../schema.json
format: 1
controller: uc8159-acep
extends: uc8159-family
doc: >-
  The controller of E Ink's smaller ACeP panels, whose pixel codes are seven colours. Pimoroni's driver for such panels
  calls it a UC8159, and every command that drivers send is in that chip's table.
sources:
  chip: UltraChip UC8159c datasheet, revision B0.5
  gxepd2: GxEPD2 1.6.9, GxEPD2_565c_GDEP0565D90
source: { chip: command description }
colors: [seven-color]
ram: 640x480
busy_times: { command: 97 ms } # The longest power-on that GxEPD2 records.

timing:
  chip_select: GxEPD2 sends blocks to this chip, where other drivers select each byte.
  write_pixels: The datasheet gives it no busy time. Some drivers pause 500 ms.

commands:
  panel_setting: { errata: [The sheet leaves `options` and `vendor` unused. Drivers set bits in both.] }

  power_setting:
    errata:
      - The sheet lists four bytes, and drivers of black-white and three-colour panels send two.
      - The panel's flash holds VSH_LV and VSL_LV for each temperature range. The sheet does not say whether they replace these.

  booster: { errata: ["The sheet reserves the strength codes 0 and 1, which GxEPD2 and Waveshare both send."] }
  deep_sleep: { errata: ["The detail row spells the opcode's bits as 0x10."] }

  write_pixels:
    doc: Writes the picture. 0 is black, 1 white, 2 green, 3 blue, 4 red, 5 yellow and 6 orange.
    codes: { black: 0, white: 1, green: 2, blue: 3, red: 4, yellow: 5, orange: 6 }
    errata: [The sheet wants `data_stop` after it. Drivers send `refresh`.]
    source: { chip: command 8, gxepd2: writeNative }

  frame_rate:
    errata:
      - >-
        The rates are 200 Hz x M / (7 x N), rounded, but for 0x0C to 0x0F and 0x22, where that gives 7, 6, 5, 4 and 57
        Hz. The sheet's figures are kept.

  sensor_read: { errata: ["The detail rows spell the opcode as 0x42, and mark the bytes as writes."] }

  data_interval:
    fields: { polarity: { doc: Drivers leave it set. } }
    errata: ["The summary gives 0xF7 at power-on, and the detail row 0x17, which is kept."]

  flash_access: { source: { chip: command 31 } }

  measure_vcom:
    errata: ["The sheet does not say that it raises BUSY, as it does on UltraChip's other chips. It is marked so here."]

  power_saving: { errata: [The detail row spells the opcode's bits as 0x82.] }

sequences:
  read_temperature: []

  # GxEPD2's values for the GDEP0565D90.
  init:
    - panel_setting: { size: w600_h448, options: 2, scan_up: not mirror_y, shift_right: not mirror_x, vendor: 0x08 }
    - power_setting: { as_bytes: 37 00 23 23 }
    - power_off_timing
    - run: soft_start
    - frame_rate: 50 Hz
    - run: rest_of_init

  border: [data_interval: { border: { if: black_border, then: 0, else: { if: accent_border, then: 4, else: 1 } } }]
  write_planes: [write_pixels: { black: 0, white: 1, green: 2, blue: 3, red: 4, yellow: 5, orange: 6 }]

  soft_start:
    - booster:
        a_time: 40 ms
        a_strength: { code: 0, reason: GxEPD2 and Waveshare send it. }
        b_time: 40 ms
        b_strength: { code: 0, reason: GxEPD2 and Waveshare send it. }
        c_strength: 2
        c_off_time: 1610 ns

  rest_of_init:
    - sensor
    - gate_timing
    - resolution: { width: stride, height: height }
    - power_saving: { vcom_width: 10, source_width: 5000 ns }
