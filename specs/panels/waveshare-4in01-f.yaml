# yaml-language-server: $schema=../schema.json
format: 1
panel: waveshare-4in01-f
extends: gdep0565d90
doc: Waveshare's 4.01 inch (F) E Ink ACeP panel in seven colours.
aliases: [Waveshare 4.01 (F)]
sources: ["Waveshare e-Paper, EPD_4in01f.c"]
size: 640x400
diagonal: 4.01 in
reset: { before: 200 ms, after: 200 ms } # As Waveshare's driver waits.
sequences:
  init:
    - panel_setting: { options: 2, scan_up: not mirror_y, shift_right: not mirror_x }
    - power_setting: { as_bytes: 37 00 05 05 }
    - power_off_timing
    - run: soft_start
    - run: rest_of_init
  # The order and the pauses are Waveshare's.
  full: [run: border, run: write_planes, power_on, wait, refresh, wait, run: power_off]
  power_off: [power_off, wait, delay: 350 ms]
verified: driver
proven_by: Waveshare e-Paper 86aa993, EPD_4in01f.c
