# yaml-language-server: $schema=../schema.json
format: 1
panel: inkplate-2
doc: The 2.13 inch black-white-red glass of Soldered's Inkplate 2.
controller: uc8151d
size: 104x212
diagonal: 2.13 in
colors: black-white-red
reset: { low: 100 ms, after: 101 ms } # As Soldered's driver waits.
sources: ["Soldered's Inkplate-Arduino-library 10.2.1, Inkplate2.cpp"]
errata: ["Soldered names no chip. Its set-up is that of Waveshare's 2.13 inch (B) V3, whose glass has a UC8151D."]
sequences:
  # The order and the pauses are Soldered's.
  init:
    - panel_setting: { shift_right: not mirror_x, scan_up: not mirror_y, vendor: 0x89 }
    - delay: 4 ms
    - resolution: { width: stride, height: height }
    - delay: 5 ms
  write_planes:
    - write_old: { white: 1, black: 0, red: 1 }
    - delay: 3 ms
    - write_new: { white: 1, black: 1, red: 0 }
    - delay: 5 ms
  full:
    - power_on
    - run: settle
    - run: border
    - delay: 23 ms
    - run: write_planes
    - refresh
    - run: settle
    - { if: not keep_power, then: [run: power_off] }
  power_off: [run: still_border, delay: 23 ms, power_off, run: settle]
  settle: [wait, delay: 202 ms]
  auto: []
verified: driver
proven_by: Inkplate-Arduino-library 10.2.1, Inkplate2.cpp
