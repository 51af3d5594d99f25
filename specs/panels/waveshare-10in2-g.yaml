# yaml-language-server: $schema=../schema.json
format: 1
panel: waveshare-10in2-g
doc: Waveshare's 10.2 inch (G) panel in black, white, red and yellow.
aliases: [Waveshare 10.2 (G)]
controller: ssd2677
size: 960x640
diagonal: 10.2 in
colors: black-white-red-yellow
sources: ["Waveshare e-Paper, EPD_10in2g.c"]
errata: [Waveshare's driver names no controller. Its set-up is close to that of other panels on the SSD2677.]
reset: { before: 200 ms, after: 200 ms } # As Waveshare's driver waits.
sequences:
  init:
    - run: scan
    - booster: { as_bytes: 0F 8B 93 C1 }
    - sensor: 0x00
    - run: white_border
    - gate_timing: { as_bytes: 02 02 }
    - resolution: { width: stride, height: height }
    - vendor_62: { as_bytes: 98 98 98 75 CA B2 98 7E }
    - origin: { as_bytes: 00 00 00 00 }
    - vendor_e7: 0x1C
    - power_saving: 0x00
    - vendor_e9: 0x01
    - frame_rate: 0x08
  scan:
    - panel_setting:
        { options: 0, scan_up: not mirror_y, shift_right: not mirror_x, booster_on: true, soft_reset: skip, more_options: 0x29 }
verified: driver
proven_by: Waveshare e-Paper 86aa993, EPD_10in2g.c
