# yaml-language-server: $schema=../schema.json
format: 1
controller: unnamed-7in3g
extends: ed2208
doc: The controller of Waveshare's 4.37 and 7.3 inch (G) panels, which no driver names. It has the ED2208's commands.
colors: [black-white-red-yellow]
sources:
  gxepd2: GxEPD2 1.6.9, GxEPD2_437c
  waveshare: Waveshare e-Paper, EPD_4in37g.c and EPD_7in3g.c
source: { gxepd2: set-up and refresh, waveshare: set-up and refresh }
ram: 800x480
busy_times: { command: 172 ms } # The longest power step that GxEPD2 records.

commands:
  write_pixels:
    pixels: 2
    doc: Writes the picture. 0 is black, 1 white, 2 yellow and 3 red.
    codes: { black: 0, white: 1, yellow: 2, red: 3 }
  frame_rate: { errata: [] }
  data_interval: { doc: Sets the border and the interval between VCOM and data. }
  partial_window: { errata: [] }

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
  # The values for the 7.3-inch panel.
  init:
    - unlock
    - power_setting: 0x3F
    - run: set_panel
    - booster1: { as_bytes: 40 1F 1F 2C }
    - booster3: { as_bytes: 6F 1F 1F 22 }
    - run: boost
    - power_off_timing: { as_bytes: 00 54 00 44 }
    - gate_timing: { as_bytes: 02 00 }
    - frame_rate: 0x08
    - data_interval: 0x3F
    - resolution: { width: stride, height: height }
    - power_saving: 0x2F
    - vendor_84: 0x01
  set_panel: [panel_setting: { as_bytes: 4F 69 }]
  boost: [booster2: { as_bytes: 6F 1F 14 14 }]
