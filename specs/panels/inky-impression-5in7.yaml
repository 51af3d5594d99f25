# yaml-language-server: $schema=../schema.json
format: 1
panel: inky-impression-5in7
extends: gdep0565d90
doc: The E Ink ACeP glass of Pimoroni's Inky Impression 5.7, in seven colours. Pimoroni leaves the booster as it powers up.
diagonal: 5.7 in
sources: ["Pimoroni's inky 2.6.0, inky_uc8159.py"]
reset: { low: 100 ms, after: 100 ms } # As Pimoroni's driver waits.
sequences:
  init:
    - resolution: { width: stride, height: height }
    - panel_setting:
        size: { if: width > 600, then: w640_h448, else: w600_h448 }
        options: 2
        scan_up: not mirror_y
        shift_right: not mirror_x
        vendor: 0x08
    - power_setting: { as_bytes: 37 00 23 23 }
    - frame_rate: 50 Hz
    - sensor
    - gate_timing
    - flash_access: false
    - power_saving: { vcom_width: 10, source_width: 5000 ns }
    - power_off_timing
  full: [run: border, run: write_planes, power_on, wait, refresh, wait, run: power_off]
verified: driver
proven_by: inky 2.6.0, inky_uc8159.py
