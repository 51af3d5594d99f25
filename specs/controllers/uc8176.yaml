# yaml-language-server: $schema=../schema.json
format: 1
controller: uc8176
extends: uc8151
doc: UltraChip's driver for black-white and three-colour panels of up to 400 sources by 300 gates.
aliases: [UC8176C, IL0398]
sources:
  chip: UltraChip UC8176c datasheet, revision A0.1
  chip_8151: UltraChip UC8151c datasheet, revision A0.1
errata:
  - A panel's OTP can replace the power-on values of 0x00, 0x03, 0x06, 0x41, 0x50, 0x60, 0x61, 0x65, 0xE0, 0xE3 and 0xE5. Those given here are the bare chip's.
  - The figure of the power-on sequence takes VCOM's DC level from OTP during a refresh. The sheet does not say what else a waveform from OTP brings.
  - The sheet does not say what a refresh does to the old plane. The sequences write both planes.
ram: 400x300
busy_times: { reset: 1 ms, command: 85 ms } # The UC8151d's start-up time, and the longest power-on that GxEPD2 records.

timing:
  reset_pulse: >-
    GxEPD2's example gives this chip one pulse of 2 ms, which suits boards that cut the supply on a longer one. Some
    drivers take 10 ms, and some give 3 pulses.
  chip_select: GxEPD2 sends blocks to this chip, where other drivers select each byte.
  power_on: >-
    The datasheet ties only the refresh to high voltage, and the later UC8151d's automatic sequence powers on after the
    pixels. BUSY_N says when the host may send. Some drivers power on before the pixels.

commands:
  auto_sequence: withdrawn
  lut_option: withdrawn
  glass_check: withdrawn
  supply_threshold: withdrawn

  panel_setting:
    source: { chip: command 1 }
    errata: ["The sheet lists one byte. GxEPD2 and Adafruit send a second, 0x0D."]
    fields:
      size:
        por: w400_h300
        values:
          w400_h300: { code: 0b00, size: 400x300, doc: 400 sources by 300 gates. }
          w320_h300: { code: 0b01, size: 320x300, doc: 320 sources by 300 gates. }
          w320_h240: { code: 0b10, size: 320x240, doc: 320 sources by 240 gates. }
          w200_h300: { code: 0b11, size: 200x300, doc: 200 sources by 300 gates. }

  power_setting: { source: { chip: command 2 }, errata: ["The sheet lists five bytes, and some drivers send four."] }
  power_off: { source: { chip: command 3 }, errata: [] }
  power_off_timing: { source: { chip: command 4 } }
  power_on: { source: { chip: command 5 } }
  power_on_measure: { source: { chip: command 6 } }
  booster: { source: { chip: command 7 }, errata: [The sheet describes the off time of phase A as that of phase B.] }
  deep_sleep: { source: { chip: command 8 }, errata: ["The chip's BUSY table flags this command, but drivers do not wait after it."] }
  write_old: { source: { chip: command 9 } }

  data_stop:
    source: { chip: command 10 }
    errata: ["The sheet says that this must follow pixel data. GxEPD2 and Waveshare never send it, and use `refresh`."]

  refresh: { source: { chip: command 11 } }
  write_new: { source: { chip: command 12 }, errata: [The detail row spells the opcode's bits as 0x10.] }

  lut_vcom:
    source: { chip_8151: command 13 }
    errata: ["The sheet omits 0x20 to 0x24. The layouts are the UC8151c's, and GxEPD2 and Waveshare send the same lengths to this chip."]

  lut_white_to_white: { source: { chip_8151: command 14 }, errata: [] }
  lut_black_to_white: { source: { chip_8151: command 15 } }
  lut_white_to_black: { source: { chip_8151: command 16 } }
  lut_black_to_black: { source: { chip_8151: command 17 } }
  frame_rate: { source: { chip: command 13 } }
  temperature: { source: { chip: command 14 } }
  sensor: { source: { chip: command 15 } }
  sensor_write: { source: { chip: command 16 }, errata: [The sheet's text says that this reads.] }
  sensor_read: { source: { chip: command 17 } }

  data_interval:
    source: { chip: command 18 }
    errata: []
    fields:
      accent_is_zero:
        doc: In three-colour mode, a 0 in the second plane is the third colour. In black-white mode, the old plane is ignored.

  supply_check: { source: { chip: command 19 } }
  gate_timing: { source: { chip: command 20 }, errata: ["The table of defaults in OTP gives 0x00 at power-on, and the command's rows 0x22, which is kept."] }

  resolution:
    source: { chip: command 21 }
    errata: []
    bytes:
      - x x x x x x x width[8]
      - width[7:3] 0 0 0
      - x x x x x x x height[8]
      - height[7:0]
    fields: { width: { range: 8..400 }, height: { range: 1..300 } }

  origin:
    source: { chip: command 22 }
    doc: Sets the first active source and gate.
    errata: []
    bytes:
      - x x x x x x x x_start[8]
      - x_start[7:3] 0 0 0
      - x x x x x x x y_start[8]
      - y_start[7:0]
    fields: { x_start: { range: 0..392 }, y_start: { range: 0..299 } }

  revision: { source: { chip: command 23 }, errata: [The summary marks the byte as a write. It is a read.] }
  status: { source: { chip: command 24 }, errata: [The power-on value of 0x02 would mean busy.] }
  measure_vcom: { source: { chip: command 25 }, errata: [The sheet describes this as reading the status.] }
  vcom_reading: { source: { chip: command 26 } }
  vcom: { source: { chip: command 27 } }

  partial_window:
    source: { chip: command 28 }
    errata:
      - The detail rows spell the opcode's bits as 0x82, and give PT_SCAN a power-on value of 0. This follows the summary and the text.
      - Waveshare sends 0x28 as the last byte, in which only bit 0 exists.
      - The power-on window breaks the rule for Y.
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
      x_start: { range: 0..392 }
      x_end: { range: 7..399 }
      y_start: { range: 0..299 }
      y_end: { range: 0..299 }

  partial_in: { source: { chip: command 29 } }
  partial_out: { source: { chip: command 30 } }
  program_mode: { source: { chip: command 31 } }
  program_otp: { source: { chip: command 32 } }
  read_otp: { source: { chip: command 33 } }
  cascade: { source: { chip: command 34 } }
  power_saving: { source: { chip: command 35 }, errata: [] }

  force_temperature:
    source: { chip: command 36 }
    errata: ["The sheet gives no scale. This takes that of `temperature`, whose reading it replaces."]

sequences:
  power_off: [power_off, wait]
