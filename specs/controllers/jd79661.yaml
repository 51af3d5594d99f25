# yaml-language-server: $schema=../schema.json
format: 1
controller: jd79661
extends: jd79667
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
busy_times: { command: 158 ms } # The power-on that GxEPD2 records.

timing:
  chip_select: GxEPD2 sends blocks to this chip, where other drivers select each byte.

commands:
  sensor: withdrawn
  origin: withdrawn
  vendor_66: withdrawn
  vendor_a5: withdrawn
  cascade: withdrawn
  force_temperature: withdrawn

  panel_setting:
    bytes:
      - size[1:0] pst_mode x scan_up shift_right booster_on soft_reset
      - lut_en x fopt vcmz ts_auto tieg norg vc_lutz
    fields:
      size:
        alias: RES
        doc: The active sources and gates, unless `resolution` gives them.
        por: w176_h296
        values:
          w176_h296: { code: 0b00, size: 176x296, doc: 176 sources by 296 gates. }
          w128_h296: { code: 0b01, size: 128x296, doc: 128 sources by 296 gates. }
          w128_h250: { code: 0b10, size: 128x250, doc: 128 sources by 250 gates. }
          w112_h204: { code: 0b11, size: 112x204, doc: 112 sources by 204 gates. }
      pst_mode: { alias: PST_MODE, por: 0, doc: Not explained. Drivers leave it clear. }
      scan_up: { por: 1 }
      shift_right: { por: 1 }
      booster_on: { por: 1 }
      soft_reset: { por: skip }
      lut_en: { alias: LUT_EN, por: 0, doc: Not explained. Drivers leave it clear. }
      fopt: { alias: FOPT, por: 0, doc: Not explained. Drivers set it. }
      vcmz: { alias: VCMZ, por: 0, doc: Not explained. Drivers leave it clear. }
      ts_auto: { alias: TS_AUTO, por: 1, doc: Not explained. Drivers leave it set. }
      tieg: { alias: TIEG, por: 0, doc: Not explained. Drivers leave it clear. }
      norg: { alias: NORG, por: 0, doc: Not explained. Drivers leave it clear. }
      vc_lutz: { alias: VC_LUTZ, por: 1, doc: Not explained. Drivers leave it set. }
    source: { header: R00h, gxepd2: _InitDisplay }
    errata:
      - >-
        The header only names the bits. UD, SHL, SHD_N and RST_N are read here as on UltraChip's controllers, which have
        them in the same places.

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

  power_off_timing: { source: { gxepd2: _InitDisplay, waveshare: EPD_2IN13G_Init } }
  power_on: { source: { gxepd2: _PowerOn, inky: _update } }
  booster: { source: { gxepd2: _InitDisplay, waveshare: EPD_2IN13G_Init } }
  deep_sleep: { source: { gxepd2: hibernate, header: R07h } }
  write_pixels: { source: { waveshare: EPD_2IN13G_Display, header: R10h } }
  refresh: { bytes: [0x00], source: { gxepd2: _refresh, waveshare: EPD_2IN13G_TurnOnDisplay }, fields: withdrawn }
  frame_rate: { source: { header: register table, gxepd2: _InitDisplay } }

  vendor_4d:
    source: { gxepd2: _InitDisplay, waveshare: EPD_2IN13G_Init }
    doc: An undocumented command, which drivers send before any other.

  data_interval:
    fields:
      border: { por: 4 }
      polarity: { por: 1 }
      interval: { por: 7 }
    source: { header: R50h, gxepd2: _refresh }

  gate_timing: { source: { header: register table, gxepd2: _InitDisplay } }

  resolution:
    fields:
      width: { range: 4..176 }
      height: { range: 1..296 }
    source: { header: R61h, gxepd2: _InitDisplay }

  partial_window:
    errata:
      - The header has the low two bits of each column at 0. GxEPD2 sends the last column whole, and this follows it.
    fields:
      x_start: { range: 0..172 }
      x_end: { range: 3..175 }
      y_start: { range: 0..295 }
      y_end: { range: 0..295 }
    source: { header: R83h, gxepd2: _setPartialRamArea }

  vendor_b4: { source: { gxepd2: _InitDisplay, waveshare: EPD_2IN13G_Init } }
  vendor_b5: { source: { gxepd2: _InitDisplay, waveshare: EPD_2IN13G_Init } }
  vendor_b6: { source: { inky: setup } }

  power_saving:
    bytes: ["vcom_width[3:0] source_width[3:0]"]
    fields:
      vcom_width: { alias: VCOM_W, por: 0, doc: The time for VCOM in line periods. }
      source_width: { alias: SD_W, unit: ns, step: 500, por: 0, doc: The time for the sources. }
    source: { header: RE3h, gxepd2: _InitDisplay }

  vendor_e7: { source: { gxepd2: _InitDisplay, waveshare: EPD_2IN13G_Init } }
  vendor_e9: { source: { gxepd2: _InitDisplay, waveshare: EPD_2IN13G_Init } }

sequences:
  turn_on: withdrawn
  draw: withdrawn
  scan: withdrawn
  border_and_size: withdrawn
  white_border: withdrawn

  # GxEPD2 finds that the set-up must be repeated after a refresh. Pixels go out before power-on, as in Inky. It ends
  # with high voltage off whatever `keep_power` says, as the ED2208 shows wrong colours without that.
  full: [run: init, run: before_inks, run: write_inks, run: after_inks, run: boost_for_refresh, refresh, wait, run: power_off]

  # High voltage comes on in one of these.
  before_inks: []
  after_inks: [power_on, wait]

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

  # The pause is GxEPD2's, after the same command on the UC8253.
  reset_by_command:
    - panel_setting: { soft_reset: now }
    - delay: 1 ms
