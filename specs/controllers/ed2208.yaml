# yaml-language-server: $schema=../schema.json
format: 1
controller: ed2208
extends: ed2208-family
doc: >-
  The controller of E Ink's 7.3-inch Spectra 6 panel. The table holds the commands that drivers send, described by
  their mnemonics there, and leaves a byte whole where they do not explain it. The sequences keep the vendor's border
  and scan directions, and use the internal temperature sensor.
aliases: [ED2208-GCA]
coverage: drivers
sources:
  gxepd2: GxEPD2 1.6.9, GxEPD2_730c_GDEP073E01
  waveshare: Waveshare e-Paper, EPD_7in3e.c
  epdsi: epdsi 0.9.4, ed2208.rs
errata:
  - GxEPD2 and Waveshare do not name the chip. The name is epdsi's, which takes it from Zephyr.
ram: 800x480
busy_times: { command: 172 ms } # The power-on that GxEPD2 records.

timing:
  chip_select: GxEPD2 sends blocks to this chip, where other drivers select each byte.

commands:
  panel_setting: { source: { gxepd2: _InitDisplay, waveshare: EPD_7IN3E_Init } }
  power_setting: { source: { gxepd2: _InitDisplay, waveshare: EPD_7IN3E_Init } }
  power_off: { source: { gxepd2: _PowerOff, waveshare: EPD_7IN3E_TurnOnDisplay } }
  power_off_timing: { source: { gxepd2: _InitDisplay, waveshare: EPD_7IN3E_Init } }
  power_on: { source: { gxepd2: _PowerOn, waveshare: EPD_7IN3E_TurnOnDisplay } }
  booster1: { source: { gxepd2: _InitDisplay, waveshare: EPD_7IN3E_Init } }
  booster2: { source: { gxepd2: _InitDisplay, waveshare: EPD_7IN3E_Init } }
  deep_sleep: { source: { gxepd2: hibernate, waveshare: EPD_7IN3E_Sleep } }
  booster3: { source: { gxepd2: _InitDisplay, waveshare: EPD_7IN3E_Init } }
  write_pixels: { source: { waveshare: EPD_7IN3E_Display } }
  refresh: { source: { gxepd2: refresh, waveshare: EPD_7IN3E_TurnOnDisplay } }

  frame_rate:
    source: { gxepd2: _InitDisplay, waveshare: EPD_7IN3E_Init }
    errata: ["GxEPD2 and epdsi send 0x08, and Waveshare 0x03."]

  data_interval:
    source: { gxepd2: _InitDisplay, waveshare: EPD_7IN3E_Init }
    doc: Sets the border and the interval between VCOM and data. Drivers send 0x3F, and GxEPD2 0xFF to float the border.

  gate_timing: { source: { gxepd2: _InitDisplay, waveshare: EPD_7IN3E_Init } }
  resolution: { source: { gxepd2: _InitDisplay, waveshare: EPD_7IN3E_Init } }

  partial_window:
    opcode: 0x83
    role: window
    source: { gxepd2: _setPartialRamArea, epdsi: trigger_partial_refresh }
    doc: Sets the rectangle to which pixel writes and refreshes are limited.
    errata:
      - GxEPD2 and epdsi send the last column, but one more than the last row.
      - The author of epdsi found that the picture outside the window fades from the first such refresh, so no sequence uses it.
    bytes:
      - x_start[15:8]
      - x_start[7:0]
      - x_end[15:8]
      - x_end[7:0]
      - y_start[15:8]
      - y_start[7:0]
      - y_end[15:8]
      - y_end[7:0]
      - x x x x x x x enabled
    fields:
      x_start: { unit: px, range: 0..799, doc: The first column. }
      x_end: { unit: px, range: 0..799, doc: The last column. }
      y_start: { unit: px, range: 0..479, doc: The first row. }
      y_end: { unit: px, range: 0..480, doc: The end row. }
      enabled: { doc: Drivers always set it. The JD79661 turns partial mode on with this bit. }

  vendor_84: { source: { gxepd2: _InitDisplay, waveshare: EPD_7IN3E_Init } }
  unlock: { source: { gxepd2: _InitDisplay, waveshare: EPD_7IN3E_Init, epdsi: init_sequence } }
  power_saving: { source: { gxepd2: _InitDisplay, waveshare: EPD_7IN3E_Init } }

sequences:
  # High voltage comes on in one of these.
  before_inks: []
  after_inks: [power_on, wait]

  full:
    - run: before_inks
    - run: write_inks
    - run: after_inks
    - run: boost_for_refresh
    - refresh
    - wait
    # Whatever `keep_power` says. Left on, a panel next showed blue as white and green as yellow (bb_epaper, pull
    # request 36).
    - run: power_off

  # The values of GxEPD2 and epdsi. Waveshare differs only in the frame clock.
  init:
    - unlock
    - power_setting: 0x3F
    - panel_setting: { as_bytes: 5F 69 }
    - power_off_timing: { as_bytes: 00 54 00 44 }
    - booster1: { as_bytes: 40 1F 1F 2C }
    - booster2: { as_bytes: 6F 1F 17 49 }
    - booster3: { as_bytes: 6F 1F 1F 22 }
    - frame_rate: 0x08
    - data_interval: 0x3F
    - gate_timing: { as_bytes: 02 00 }
    - resolution: { width: stride, height: height }
    - vendor_84: 0x01
    - power_saving: 0x2F
