# yaml-language-server: $schema=../schema.json
format: 1
panel: waveshare-4in37-g
doc: Waveshare's 4.37 inch (G) panel in black, white, red and yellow.
aliases: [Waveshare 4.37 (G)]
controller: unnamed-7in3g
size: 512x368
diagonal: 4.37 in
colors: black-white-red-yellow
busy_times: { full: 12709 ms } # As GxEPD2 records.
sources: ["GxEPD2 1.6.9, GxEPD2_437c", "Waveshare e-Paper, EPD_4in37g.c"]
settings:
  booster2: { data: [0x6F, 0x1F, 0x17, 0x17] }
  data_interval: { data: 0x37 }
sequences:
  # In the order of GxEPD2 and Waveshare.
  init:
    - unlock
    - power_setting: 0x3F
    - run: set_panel
    - booster1: { as_bytes: 40 1F 1F 2C }
    - booster3: { as_bytes: 6F 1F 1F 22 }
    - run: boost
    - power_off_timing: { as_bytes: 00 54 00 44 }
    - data_interval
    - gate_timing: { as_bytes: 02 00 }
    - frame_rate: 0x08
    - resolution: { width: stride, height: height }
    - power_saving: 0x2F
    - vendor_84: 0x01
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_437c
differences:
  partial_window: GxEPD2 sets a window over the whole panel (00 00 01 FF 00 00 01 6F 01). Like Waveshare, we set none.
