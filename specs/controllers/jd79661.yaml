# yaml-language-server: $schema=../schema.json
format: 1
controller: jd79661
extends: ed2208 # Another maker's chip, but most of its commands are the same.
doc: >-
  Jadard's driver for four-colour panels of up to 176 sources by 296 gates. The table holds the commands that drivers
  send, and leaves a byte whole where they do not explain it. The sequences keep the border white and use the
  internal temperature sensor.
aliases: [JD79661AA]
sources:
  gxepd2: GxEPD2 1.6.9, GxEPD2_213c_GDEY0213F51
  waveshare: Waveshare e-Paper, EPD_2in13g.c
  inky: Pimoroni Inky, inky_jd79661.py
  header: Cactus Engineering's jd79661_regs.h for Zephyr (2025), which follows the JD79661AA datasheet, version 1.0.4
ram: 176x296
colors: [black-white-red-yellow]
busy_times: { command: 158 ms } # The power-on that GxEPD2 records.
refresh_timeout: 60 s

commands:
  booster1: withdrawn
  booster2: withdrawn
  booster3: withdrawn
  vendor_84: withdrawn
  unlock: withdrawn

  panel_setting:
    source: { header: R00h, gxepd2: _InitDisplay }
    doc: Chooses the size and the scan directions. It can also stop the booster or reset the chip.
    errata: ["The header only names the bits. UD, SHL, SHD_N and RST_N are read here as on UltraChip's controllers, which have them in the same places."]
    effects:
      - power_off if booster_on == false
      - power_off if soft_reset == now
      - reset if soft_reset == now
    bytes:
      - size[1:0] pst_mode x scan_up shift_right booster_on soft_reset
      - lut_en x fopt vcmz ts_auto tieg norg vc_lutz
    fields:
      size:
        alias: RES
        doc: The active sources and gates, unless `resolution` gives them.
        por: w176_h296
        values:
          w176_h296: { code: 0b00, doc: 176 sources by 296 gates. }
          w128_h296: { code: 0b01, doc: 128 sources by 296 gates. }
          w128_h250: { code: 0b10, doc: 128 sources by 250 gates. }
          w112_h204: { code: 0b11, doc: 112 sources by 204 gates. }
      pst_mode: { alias: PST_MODE, por: 0, doc: Not explained. Drivers leave it clear. }
      scan_up: { alias: UD, por: 1, doc: "Scans from gate 0 to the last, and not the other way." }
      shift_right: { alias: SHL, por: 1, doc: "Sends a row's first pixel to source 0, and not to the last." }
      booster_on: { alias: SHD_N, por: 1, doc: Lets the booster run. }
      soft_reset:
        alias: RST_N
        doc: Whether to reset the chip.
        por: skip
        values:
          now: { code: 0, doc: Resets the chip. }
          skip: { code: 1, doc: No reset. }
      lut_en: { alias: LUT_EN, por: 0, doc: Not explained. Drivers leave it clear. }
      fopt: { alias: FOPT, por: 0, doc: Not explained. Drivers set it. }
      vcmz: { alias: VCMZ, por: 0, doc: Not explained. Drivers leave it clear. }
      ts_auto: { alias: TS_AUTO, por: 1, doc: Not explained. Drivers leave it set. }
      tieg: { alias: TIEG, por: 0, doc: Not explained. Drivers leave it clear. }
      norg: { alias: NORG, por: 0, doc: Not explained. Drivers leave it clear. }
      vc_lutz: { alias: VC_LUTZ, por: 1, doc: Not explained. Drivers leave it set. }

  power_setting:
    source: { header: R01h, gxepd2: _InitDisplay }
    doc: Enables the supplies and sets the gate voltage.
    bytes:
      - x x x x x vsc_enabled vds_enabled vdg_enabled
      - x x x x x x vgh[1:0]
    fields:
      vsc_enabled: { alias: VSC_EN, doc: Drivers set it. }
      vds_enabled: { alias: VDS_EN, doc: Drivers set it. }
      vdg_enabled: { alias: VDG_EN, doc: Drivers set it. }
      vgh: { alias: VGPN, unit: V, scale: { 0: 20, 1: 17, 2: 15, 3: 10 }, doc: The gate voltage. }

  power_off:
    source: { gxepd2: _PowerOff, inky: _update }
    errata: ["Waveshare leaves out the data byte."]

  power_off_timing:
    source: { gxepd2: _InitDisplay, waveshare: EPD_2IN13G_Init }
    doc: Sets up the power-off sequence, to judge by its mnemonic.
    fields: { data: { count: 3 } }

  power_on: { source: { gxepd2: _PowerOn, inky: _update } }

  booster:
    opcode: 0x06
    role: power
    mnemonic: BTST
    source: { gxepd2: _InitDisplay, waveshare: EPD_2IN13G_Init }
    doc: Shapes the booster's soft start. The values differ from board to board.
    bytes:
      - data[*]
    fields:
      data: { count: 7, doc: Not explained. }

  deep_sleep: { source: { gxepd2: hibernate, header: R07h } }

  write_pixels:
    source: { waveshare: EPD_2IN13G_Display, header: R10h }
    doc: Writes the picture. On the panels that drivers know, 0 is black, 1 white, 2 yellow and 3 red.
    codes: { black: 0, white: 1, yellow: 2, red: 3 }
    pixels: 2

  refresh: { source: { gxepd2: _refresh, waveshare: EPD_2IN13G_TurnOnDisplay } }
  frame_rate: { source: { header: register table, gxepd2: _InitDisplay }, errata: [] }

  vendor_4d:
    opcode: 0x4D
    source: { gxepd2: _InitDisplay, waveshare: EPD_2IN13G_Init }
    doc: An undocumented command, which drivers send before any other.
    bytes:
      - data[7:0]
    fields:
      data: { doc: Not explained. }

  data_interval:
    source: { header: R50h, gxepd2: _refresh }
    doc: Sets the border, the polarity of pixel data, and the interval between VCOM and data.
    bytes:
      - border[2:0] polarity interval[3:0]
    fields:
      border: { alias: VBD, por: 4, doc: "With `polarity` set, GxEPD2 sends 1 for a white border and 4 for a floating one." }
      polarity: { alias: DDX, por: 1, doc: Drivers leave it set. }
      interval: { alias: CDI, por: 7, doc: The interval as a code. 7 is 10 lines. }

  gate_timing:
    source: { header: register table, gxepd2: _InitDisplay }
    doc: Keeps the edges of the gate and source outputs apart.

  resolution:
    source: { header: R61h, gxepd2: _InitDisplay }
    bytes:
      - x x x x x x width[9:8]
      - width[7:2] 0 0
      - x x x x x x height[9:8]
      - height[7:0]
    fields:
      width: { alias: HRES, range: 4..176 }
      height: { alias: VRES, range: 1..296 }

  partial_window:
    mnemonic: PTL
    source: { header: R83h, gxepd2: _setPartialRamArea }
    doc: Sets the rectangle, ends included, that pixel writes fill.
    errata: ["The header has the low two bits of each column at 0. GxEPD2 sends the last column whole, and this follows it."]
    bytes:
      - x x x x x x x_start[9:8]
      - x_start[7:2] 0 0
      - x x x x x x x_end[9:8]
      - x_end[7:2] 1 1
      - x x x x x x y_start[9:8]
      - y_start[7:0]
      - x x x x x x y_end[9:8]
      - y_end[7:0]
      - x x x x x x x enabled
    fields:
      x_start: { alias: HRST, range: 0..172 }
      x_end: { alias: HRED, range: 3..175 }
      y_start: { alias: VRST, range: 0..295 }
      y_end: { alias: VRED, range: 0..295, doc: The last row. }
      enabled: { alias: PMODE, doc: Turns partial mode on. GxEPD2 sets it to refresh only the window. }

  vendor_b4:
    opcode: 0xB4
    source: { gxepd2: _InitDisplay, waveshare: EPD_2IN13G_Init }
    doc: An undocumented command of the set-up.
    bytes:
      - data[7:0]
    fields:
      data: { doc: Not explained. }

  vendor_b5:
    opcode: 0xB5
    source: { gxepd2: _InitDisplay, waveshare: EPD_2IN13G_Init }
    doc: An undocumented command of the set-up.
    bytes:
      - data[7:0]
    fields:
      data: { doc: Not explained. }

  vendor_b6:
    opcode: 0xB6
    source: { inky: setup }
    doc: An undocumented command of the set-up.
    bytes:
      - data[7:0]
    fields:
      data: { doc: Not explained. }

  power_saving:
    source: { header: RE3h, gxepd2: _InitDisplay }
    doc: Sets how long the power-saving circuit acts on VCOM and on the sources.
    bytes:
      - vcom_width[3:0] source_width[3:0]
    fields:
      vcom_width: { alias: VCOM_W, por: 0, doc: The time for VCOM in line periods. }
      source_width: { alias: SD_W, unit: ns, step: 500, por: 0, doc: The time for the sources. }

  vendor_e7:
    opcode: 0xE7
    source: { gxepd2: _InitDisplay, waveshare: EPD_2IN13G_Init }
    doc: An undocumented command of the set-up.
    bytes:
      - data[7:0]
    fields:
      data: { doc: Not explained. }

  vendor_e9:
    opcode: 0xE9
    source: { gxepd2: _InitDisplay, waveshare: EPD_2IN13G_Init }
    doc: An undocumented command of the set-up.
    bytes:
      - data[7:0]
    fields:
      data: { doc: Not explained. }

sequences:
  wake:
    - reset
    - wait
    - run: init

  # GxEPD2 finds that the set-up must be repeated after a refresh. Pixels go out before power-on, as in Inky. It ends
  # with high voltage off whatever `keep_power` says, as the ED2208 shows wrong colours without that.
  full: { before: [run: init] }
  write_inks: [write_pixels: { black: 0, white: 1, yellow: 2, red: 3 }]
  boost_for_refresh: []

  # The pause is GxEPD2's, after the same command on the UC8253.
  reset_by_command:
    - panel_setting: { soft_reset: now }
    - delay: 1 ms

  # The values that GxEPD2 and Waveshare agree on for the 2.13-inch panel.
  init:
    - vendor_4d: 0x78
    - panel_setting: { fopt: true, shift_right: not mirror_x, scan_up: not mirror_y }
    - power_setting: { vsc_enabled: true, vds_enabled: true, vdg_enabled: true, vgh: 20 V }
    - power_off_timing: { as_bytes: 10 54 44 }
    - booster: { as_bytes: 05 00 3F 0A 25 12 1A }
    - data_interval: { border: 1 }
    - gate_timing: { as_bytes: 02 02 }
    - resolution: { width: stride, height: height }
    - vendor_e7: 0x1C
    - power_saving: { vcom_width: 2, source_width: 1000 ns }
    - vendor_b4: 0xD0
    - vendor_b5: 0x03
    - vendor_e9: 0x01
    - frame_rate: 0x08
