# yaml-language-server: $schema=../schema.json
format: 1
controller: unnamed-7in3g
extends: ed2208-family
doc: The controller of Waveshare's 4.37 and 7.3 inch (G) panels, which no driver names. It has the ED2208's commands.
colors: [black-white-red-yellow]
sources:
  gxepd2: GxEPD2 1.6.9, GxEPD2_437c
  waveshare: Waveshare e-Paper, EPD_4in37g.c and EPD_7in3g.c
source: { gxepd2: set-up and refresh, waveshare: set-up and refresh }
ram: 800x480
busy_times: { command: 172 ms } # The longest power step that GxEPD2 records.
coverage: drivers

timing:
  chip_select: GxEPD2 sends blocks to this chip, where other drivers select each byte.

commands:
  write_pixels:
    pixels: 2
    doc: Writes the picture. 0 is black, 1 white, 2 yellow and 3 red.
    codes: { black: 0, white: 1, yellow: 2, red: 3 }

  partial_window:
    opcode: 0x83
    role: window
    doc: Sets the rectangle to which pixel writes and refreshes are limited.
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

sequences:
  # GxEPD2 repeats the set-up after a refresh.
  full:
    - run: init
    - power_on
    - wait
    - run: write_inks
    - refresh
    - wait
    - run: power_off

  write_inks: [write_pixels: { black: 0, white: 1, yellow: 2, red: 3 }]
  set_panel: [panel_setting: { as_bytes: 4F 69 }]
  boost: [booster2: { as_bytes: 6F 1F 14 14 }]
