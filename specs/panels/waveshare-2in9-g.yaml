# yaml-language-server: $schema=../schema.json
format: 1
panel: waveshare-2in9-g
doc: Waveshare's 2.9 inch (G) panel in black, white, red and yellow.
aliases: [Waveshare 2.9 (G)]
controller: jd79667
size: 128x296
diagonal: 2.9 in
colors: black-white-red-yellow
modes: [full, fast]
sources: ["Waveshare e-Paper, EPD_2in9g.c"]
errata: [Waveshare's driver names no controller. Its set-up is close to that of other panels on the JD79667.]
reset: { before: 200 ms, after: 300 ms } # As Waveshare's driver waits.
sequences:
  init:
    - vendor_4d: 0x78
    - run: scan
    - power_setting: { as_bytes: 07 00 }
    - power_off_timing: { as_bytes: 10 54 44 }
    - booster: { as_bytes: 0F 0A 2F 25 22 2E 21 }
    - sensor: 0x00
    - run: white_border
    - gate_timing: { as_bytes: 02 02 }
    - resolution: { width: stride, height: height }
    - origin: { as_bytes: 00 00 00 00 }
    - vendor_e7: 0x1C
    - power_saving: 0x22
    - vendor_b4: 0xD0
    - vendor_b5: 0x03
    - vendor_e9: 0x01
    - frame_rate: 0x08
  # The pauses are Waveshare's.
  turn_on: [power_on, delay: 600 ms, wait]
  power_off: [power_off, delay: 100 ms, wait]
  # No driver leaves the fast waveform but by a reset.
  fast:
    - run: init
    - cascade: 0x02
    - force_temperature: 0x5A
    - vendor_a5
    - delay: 100 ms
    - wait
    - run: turn_on
    - run: draw
    - run: wake
verified: driver
proven_by: Waveshare e-Paper 86aa993, EPD_2in9g.c
