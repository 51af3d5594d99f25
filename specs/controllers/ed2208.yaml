# yaml-language-server: $schema=../schema.json
format: 1
controller: ed2208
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
family: packed-color
ram: 800x480
colors: [six-color]
busy: low
busy_times: { command: 172 ms } # The power-on that GxEPD2 records.
timeout: 2 s
refresh_timeout: 90 s

commands:
  panel_setting:
    opcode: 0x00
    role: scan
    mnemonic: PSR
    source: { gxepd2: _InitDisplay, waveshare: EPD_7IN3E_Init }
    doc: Sets up the panel.
    bytes:
      - data[*]
    fields:
      data: { count: 2, doc: Not explained. }

  power_setting:
    opcode: 0x01
    role: power
    mnemonic: PWR
    source: { gxepd2: _InitDisplay, waveshare: EPD_7IN3E_Init }
    doc: Sets up the supplies.
    bytes:
      - data[7:0]
    fields:
      data: { doc: Not explained. }

  power_off:
    opcode: 0x02
    role: power
    mnemonic: POF
    source: { gxepd2: _PowerOff, waveshare: EPD_7IN3E_TurnOnDisplay }
    doc: Turns high voltage off.
    busy: true
    effects: [power_off]
    bytes:
      - 0x00

  power_off_timing:
    opcode: 0x03
    role: power
    mnemonic: POFS
    source: { gxepd2: _InitDisplay, waveshare: EPD_7IN3E_Init }
    doc: Sets up the power-off sequence.
    bytes:
      - data[*]
    fields:
      data: { count: 4, doc: Not explained. }

  power_on:
    opcode: 0x04
    role: power
    mnemonic: PON
    source: { gxepd2: _PowerOn, waveshare: EPD_7IN3E_TurnOnDisplay }
    doc: Turns high voltage on.
    busy: true
    effects: [power_on]

  booster1:
    opcode: 0x05
    role: power
    mnemonic: BTST1
    source: { gxepd2: _InitDisplay, waveshare: EPD_7IN3E_Init }
    doc: The first of three commands that shape the soft start.
    bytes:
      - data[*]
    fields:
      data: { count: 4, doc: Not explained. }

  booster2:
    opcode: 0x06
    role: power
    mnemonic: BTST2
    source: { gxepd2: _InitDisplay, waveshare: EPD_7IN3E_Init }
    doc: The second of three commands that shape the soft start.
    bytes:
      - data[*]
    fields:
      data: { count: 4, doc: Not explained. }

  deep_sleep:
    opcode: 0x07
    mnemonic: DSLP
    source: { gxepd2: hibernate, waveshare: EPD_7IN3E_Sleep }
    doc: Enters deep sleep. The data byte is a check code.
    effects: [sleep]
    bytes:
      - 0xA5

  booster3:
    opcode: 0x08
    role: power
    mnemonic: BTST3
    source: { gxepd2: _InitDisplay, waveshare: EPD_7IN3E_Init }
    doc: The third of three commands that shape the soft start.
    bytes:
      - data[*]
    fields:
      data: { count: 4, doc: Not explained. }

  write_pixels:
    opcode: 0x10
    mnemonic: DTM
    source: { waveshare: EPD_7IN3E_Display }
    doc: Writes the picture. 0 is black, 1 white, 2 yellow, 3 red, 5 blue and 6 green.
    codes: { black: 0, white: 1, yellow: 2, red: 3, blue: 5, green: 6 }
    pixels: 4

  refresh:
    opcode: 0x12
    mnemonic: DRF
    source: { gxepd2: refresh, waveshare: EPD_7IN3E_TurnOnDisplay }
    doc: Drives the glass from RAM. High voltage must be on.
    busy: true
    effects: [refresh]
    bytes:
      - 0x00

  frame_rate:
    opcode: 0x30
    mnemonic: PLL
    source: { gxepd2: _InitDisplay, waveshare: EPD_7IN3E_Init }
    doc: Sets up the frame clock.
    errata: ["GxEPD2 and epdsi send 0x08, and Waveshare 0x03."]
    bytes:
      - data[7:0]
    fields:
      data: { doc: Not explained. }

  data_interval:
    opcode: 0x50
    mnemonic: CDI
    source: { gxepd2: _InitDisplay, waveshare: EPD_7IN3E_Init }
    doc: Sets the border and the interval between VCOM and data. Drivers send 0x3F, and GxEPD2 0xFF to float the border.
    bytes:
      - data[7:0]
    fields:
      data: { doc: Not explained. }

  gate_timing:
    opcode: 0x60
    mnemonic: TCON
    source: { gxepd2: _InitDisplay, waveshare: EPD_7IN3E_Init }
    doc: Sets the timing of the gate and source outputs.
    bytes:
      - data[*]
    fields:
      data: { count: 2, doc: Not explained. }

  resolution:
    opcode: 0x61
    mnemonic: TRES
    source: { gxepd2: _InitDisplay, waveshare: EPD_7IN3E_Init }
    doc: Sets how many sources and gates are active.
    bytes:
      - width[15:8]
      - width[7:0]
      - height[15:8]
      - height[7:0]
    fields:
      width: { unit: px, range: 1..800, doc: The number of sources. }
      height: { unit: px, range: 1..480, doc: The number of gates. }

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

  vendor_84:
    opcode: 0x84
    mnemonic: T_VDCS
    source: { gxepd2: _InitDisplay, waveshare: EPD_7IN3E_Init }
    doc: An undocumented command of the set-up.
    bytes:
      - data[7:0]
    fields:
      data: { doc: Not explained. }

  unlock:
    opcode: 0xAA
    mnemonic: CMDH
    source: { gxepd2: _InitDisplay, waveshare: EPD_7IN3E_Init, epdsi: init_sequence }
    doc: A fixed key, which drivers send before any other command.
    bytes: [0x49, 0x55, 0x20, 0x08, 0x09, 0x18]

  power_saving:
    opcode: 0xE3
    role: power
    mnemonic: PWS
    source: { gxepd2: _InitDisplay, waveshare: EPD_7IN3E_Init }
    doc: Sets up power saving.
    bytes:
      - data[7:0]
    fields:
      data: { doc: Not explained. }

sequences:
  # The pause is Waveshare's.
  wake:
    - reset
    - wait
    - delay: 30 ms
    - run: init

  full:
    - run: write_inks
    - power_on
    - wait
    - run: boost_for_refresh
    - refresh
    - wait
    # Whatever `keep_power` says. Left on, a panel next showed blue as white and green as yellow (bb_epaper, pull
    # request 36).
    - run: power_off

  write_inks: [write_pixels: { black: 0, white: 1, yellow: 2, red: 3, blue: 5, green: 6 }]

  # Waveshare's driver sets the second booster again once power is on.
  boost_for_refresh: [booster2: { as_bytes: 6F 1F 17 49 }]

  power_off:
    - power_off
    - wait

  sleep:
    - deep_sleep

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
