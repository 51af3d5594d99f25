# yaml-language-server: $schema=../schema.json
format: 1
controller: ek79652
extends: uc81xx
doc: >-
  Fitipower's driver for black-white and three-colour panels of up to 320 sources by 300 gates. Its windows travel with
  the pixels, so the sequences have no partial update.
aliases: [EK79652AA, IL91874]
sources:
  chip: Good Display IL91874 specification, version 0.3
  waveshare: Waveshare e-Paper 86aa993, EPD_2in7.c
source: { chip: section 8.2 }
errata:
  - Fitipower's own EK79652AA datasheet, revision 0.01, only lists registers, and not 0x14 to 0x16, the waveforms or OTP.
  - The bits of the opcodes 0x06, 0x12, 0x13 and 0x43 are misspelt in some rows. This follows the hexadecimal.
ram: 320x300
# GxEPD2 1.6.9 (`_writeDataPGM_sCS` in GxEPD2_270 and GxEPD2_270c), Adafruit_EPD 0b3d7e7 (`singleByteTxns` in
# Adafruit_IL91874.cpp) and Waveshare e-Paper 53cb7f2 (`EPD_2IN7B_SendData`) all give each byte a select of its own.
select_each_byte: true
busy_times: { reset: 1 ms, command: 102 ms } # The UC8151d's start-up time, and the longest power-on that GxEPD2 records.

timing:
  reset: By the datasheet, the host may send once BUSY_N is high. Some drivers pause 200 ms.
  power_on: By the datasheet, BUSY_N says when it is done. Some drivers pause 200 ms.
  refresh: By the datasheet, BUSY_N says when it is done. Some drivers pause 200 ms.

types:
  boost_time: { scale: { 0..2: 10..30, 3: 100 } }
  source_group: { fields: { levels: { por: ground }, frames: { por: 0 }, repeat: { por: 0 } } }
  vcom_group: { fields: { levels: { por: dc }, frames: { por: 0 }, repeat: { por: 0 } } }
  positive_source: { doc: A positive source voltage., unit: V, scale: { 0x00..0x2B: 2.4..11.0 } }
  vcom_voltage: { doc: The DC level of the common electrode., unit: V, scale: { 0x00..0x4E: -0.10..-4.00 } }
  off_delay: { doc: A delay in the power-off sequence., unit: ms, scale: { 0: 5, 1: 10, 2: 20, 3: 40 }, por: 5 ms }

commands:
  auto_sequence: withdrawn
  lut_option: withdrawn
  glass_check: withdrawn
  partial_window: withdrawn
  partial_in: withdrawn
  partial_out: withdrawn
  power_saving: withdrawn
  supply_threshold: withdrawn

  panel_setting:
    errata:
      - The text marks a reset as the default of RST_N, and the power-on value does not.
      - >-
        The sheet writes the sizes as 320x300, 300x200, 296x160 and 296x128, and does not say which figure counts the
        sources. The last three are read with the gates first, so set `resolution` as well.
    bytes: ["size[1:0] register_luts black_white scan_up shift_right booster_on soft_reset"]
    fields:
      size:
        alias: RES
        doc: The active sources and gates, unless `resolution` gives them.
        por: w320_h300
        values:
          w128_h296: { code: 0b11, size: 128x296, doc: 128 sources by 296 gates. }
          w160_h296: { code: 0b10, size: 160x296, doc: 160 sources by 296 gates. }
          w320_h300: { code: 0b00, size: 320x300, doc: 320 sources by 300 gates. }
          w200_h300: { code: 0b01, size: 200x300, doc: 200 sources by 300 gates. }
      scan_up: { por: 0 }

  power_setting:
    errata: ["The sheet lists five bytes, and some drivers send four."]
    bytes:
      - x x x x x x internal_source internal_gate
      - x x x x x vcom_from_gate vgh[1:0]
      - x x vdh[5:0]
      - x x vdl[5:0]
      - x vdhr[6:0]
    fields:
      vcom_from_gate: { alias: VCOM_HV, por: 0, doc: "Swings VCOM between VGH and VGL, and not by VDH and VDL around its DC level." }
      vgh: { scale: { 0..3: 16..13 }, por: 16 V }
      vdh: { alias: VSH, por: 10 V, type: positive_source }
      vdl: { alias: VSL, scale: { 0x00..0x2B: -2.4..-11.0 }, por: -10 V }
      vdhr:
        alias: VSHR
        doc: The source voltage for the third colour. The sheet wants it below `vdh` and above `vdl`.
        unit: V
        scale: { 0x00..0x2B: 2.4..11.0, 0x40..0x6B: -2.4..-11.0 }
    from_otp: [vcom_from_gate, vgh, vdh, vdl, vdhr]
    advice: [vdh > vdhr, vdhr > vdl]

  power_off_timing:
    errata: ["Fitipower's list has only the first field, as T_VDS_OFF."]
    bytes:
      - x x vdh[1:0] vdl[1:0] vdhr[1:0]
    fields:
      vdh: { alias: VSH_OFF, type: off_delay, doc: The delay of the positive source voltage. }
      vdl: { alias: VSL_OFF, type: off_delay, doc: The delay of the negative source voltage. }
      vdhr: { alias: VSHR_OFF, type: off_delay, doc: The delay of the third colour's voltage. }

  power_on_measure:
    doc: Lets `temperature` and `supply_check` work while high voltage is off.
    busy: false

  booster:
    errata: ["The rows give 0x03, 0x00 and 0x26 at power-on. This follows the defaults that the text marks."]

  deep_sleep: { errata: ["The chip's BUSY table flags this command, but drivers do not wait after it."] }
  data_stop: { errata: ["The sheet says that this must follow pixel data. GxEPD2 never sends it, and uses `refresh`."] }

  partial_write_old:
    opcode: 0x14
    mnemonic: PDTM1
    doc: Writes a window of the first plane. The pixels follow eight bytes that give the window as in `partial_refresh`.
    header: partial_refresh
    pixels: 1

  partial_write_new:
    opcode: 0x15
    mnemonic: PDTM2
    doc: Writes a window of the second plane. The pixels follow eight bytes that give the window as in `partial_refresh`.
    header: partial_refresh
    pixels: 1

  partial_refresh:
    opcode: 0x16
    mnemonic: PDRF
    doc: Drives a window of the glass from RAM. High voltage must be on.
    errata: ["Drivers send only the first byte, as 0x00, in their set-up. That clears DFV_EN and refreshes nothing."]
    busy: true
    effects: [refresh if height != 0]
    bytes:
      - only_changes x x x x x x x_start[8]
      - x_start[7:3] 0 0 0
      - x x x x x x x y_start[8]
      - y_start[7:0]
      - x x x x x x x width[8]
      - width[7:3] 0 0 0
      - x x x x x x x height[8]
      - height[7:0]
    fields:
      only_changes: { alias: DFV_EN, por: 0, doc: "In black-white mode, lets pixels that are alike in both planes follow VCOM." }
      x_start: { alias: X, unit: px, range: 0..312, por: 0, doc: The first column. }
      y_start: { alias: Y, unit: px, range: 0..299, por: 0, doc: The first row. }
      width: { alias: W, unit: px, range: 0..320, por: 0, doc: The number of columns. }
      height: { alias: L, unit: px, range: 0..300, por: 0, doc: The number of rows. }

  lut_vcom:
    bytes:
      - x all_gates_on[6:0]
      - x high_voltage[6:0]
      - groups[*]
    fields:
      all_gates_on: { alias: XON, por: 0, doc: "A bit for each state, the first in bit 0, that turns every gate on during it." }
      high_voltage: { alias: ST_CHV, por: 0, doc: "A bit for each state, the first in bit 0, that selects high-voltage VCOM during it." }
    required: withdrawn

  frame_rate:
    mnemonic: OSC
    doc: Sets how fast the frames of a waveform run, which is 156.25 Hz plus 2.757 Hz for each step of `trim`, over `divider`.
    errata:
      - Fitipower's list gives SEL_F five bits. The table has six, and no entry for rates under 20 Hz or over 200 Hz.
    from_otp: true
    bytes:
      - divider[1:0] trim[5:0]
    fields:
      divider: { alias: SEL_DIV, scale: { 0: 1, 1: 2, 2: 4, 3: 8 }, por: 0b00, doc: What the rate is divided by. }
      trim: { alias: SEL_F, scale: { 0x00..0x1F: 0..31, 0x20..0x3F: -1..-32 }, por: 0x3C, doc: The steps that are added. }

  temperature:
    errata: [It works only after `power_on` or `power_on_measure`.]
    fields: { temperature: { por: withdrawn }, fraction: { por: withdrawn } }

  sensor:
    fields: { offset: { por: 0x0, scale: { 0..7: 0..7, 9..15: -1..-7, 8: 0 } } }
    errata:
      - It works only after `power_on` or `power_on_measure`.
      - >-
        The text gives the offset as a sign and a size, which is kept. The JD79653A's sheet says the same above a table
        in two's complement, and the one negative example here, -4 °C, fits both.
      - The sheet gives the offset no power-on value. This takes 0.

  sensor_write: { errata: [It works only after `power_on` or `power_on_measure`.] }
  sensor_read: { busy: true, errata: [It works only after `power_on` or `power_on_measure`.] }

  data_interval:
    fields: { accent_is_zero: { doc: "In three-colour mode, a 0 in the second plane is the third colour." } }

  supply_check:
    doc: Compares the supply with 2.5 V.
    busy: false
    errata: [It works only after `power_on` or `power_on_measure`.]

  resolution:
    bytes:
      - x x x x x x x width[8]
      - width[7:1] 0
      - x x x x x x x height[8]
      - height[7:0]
    fields:
      width: { range: 2..320 }
      height: { range: 1..300 }

  origin:
    opcode: 0x62
    mnemonic: TSGS
    bytes:
      - x x x x x x x x_start[8]
      - x_start[7:0]
      - x x x cascade_scan x x x y_start[8]
      - y_start[7:0]
    fields:
      x_start: { alias: S_start, range: 0..319 }
      y_start: { alias: G_start, range: 0..299 }
      cascade_scan: { alias: gscan, por: 0, doc: Scans the gates as the second type of cascade does. }

  revision:
    doc: Reads the version of the waveforms.
    reply: ["lut[7:0]"]
    fields: { lut: { alias: LUT_REV, por: 0, doc: The waveform version that the panel's maker put in OTP. } }

  status:
    reply: [x x i2c_error i2c_idle data_complete powered_on powered_off idle]
    fields:
      i2c_idle: { por: 0 }
      idle: { por: 0 }
    errata: [The power-on value of 0x02 would mean busy. Fitipower's list adds a flag for partial mode in bit 6.]

  measure_vcom: { errata: [The sheet describes this as reading the status.] }
  vcom_reading: { reply: ["x level[6:0]"], fields: { level: { type: vcom_voltage } } }

  vcom:
    bytes: ["x level[6:0]"]
    fields: { level: { type: vcom_voltage } }
    errata: [The text and the maps of OTP give the level six bits. The row and the codes have seven.]
    from_otp: true

  program_mode: { bytes: [0xA5] }
  read_otp: { reply: [x x x x x x x x] }

  cascade:
    errata: [The row marks the byte as a read. It is a write.]
    bytes:
      - x x x x select leftwards forced_temperature clock_out
    fields:
      select: { alias: cce_sel, por: 0, doc: A bit that the sheet names and does not explain. }
      leftwards: { alias: cce_lr, por: 0, doc: "Sends the cascade's signals from the master's left side, and not its right." }

  force_temperature:
    errata: ["The sheet gives no scale. This takes that of `temperature`, whose reading it replaces."]

  vendor_f8:
    opcode: 0xF8
    source: { waveshare: EPD_2IN7_Init }
    doc: Writes an undocumented register. Vendors' drivers send several, to tune the supplies.
    bytes:
      - address[7:0]
      - data[7:0]
    fields:
      address: { role: index, doc: The register. }
      data: { doc: Its undocumented value. }

waveform_layout:
  frame_rate: (156.25 + 2.757 * frame_rate.trim) / frame_rate.divider

sequences:
  partial: withdrawn
  custom_partial: withdrawn
  before_band: withdrawn
  after_band: withdrawn
  still_border: withdrawn
  drive_window: withdrawn
  read_temperature: [cascade: { forced_temperature: false }, power_on, wait, read: temperature.temperature, run: power_off]
  read_supply_low: [power_on, wait, read: not supply_check.ok, run: power_off]
  unload_waveform: [power_setting: { send_bytes: 5 }, frame_rate, vcom, run: init]
