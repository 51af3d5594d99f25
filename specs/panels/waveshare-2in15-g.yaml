# yaml-language-server: $schema=../schema.json
format: 1
panel: waveshare-2in15-g
doc: Waveshare's 2.15 inch (G) panel in black, white, red and yellow.
aliases: [Waveshare 2.15 (G)]
controller: jd79667
size: 160x296
diagonal: 2.15 in
colors: black-white-red-yellow
sources: ["Waveshare e-Paper, EPD_2in15g.c"]
errata: [Waveshare's driver names no controller. Its set-up is close to that of other panels on the JD79667.]
reset: { before: 200 ms, after: 200 ms } # As Waveshare's driver waits.
sequences:
  init:
    - vendor_4d: 0x78
    - run: scan
    - power_setting: { as_bytes: 07 00 }
    - power_off_timing: { as_bytes: 10 54 44 }
    - booster: { as_bytes: 0F 0A 2F 25 22 2E 21 }
    - frame_rate: 0x02
    - sensor: 0x00
    - run: white_border
    - gate_timing: { as_bytes: 02 02 }
    - resolution: { width: stride, height: height }
    - origin: { as_bytes: 00 00 00 00 }
    - vendor_e7: 0x1C
    - power_saving: 0x22
    - cascade: 0x00
    - vendor_b4: 0xD0
    - vendor_b5: 0x03
    - vendor_e9: 0x01
verified: driver
proven_by: Waveshare e-Paper 86aa993, EPD_2in15g.c
