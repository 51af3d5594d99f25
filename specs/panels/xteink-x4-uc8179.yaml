# yaml-language-server: $schema=../schema.json
format: 1
panel: xteink-x4-uc8179
doc: The 4.26 inch black-white glass of the later Xteink X4 and X4 Pro whose chip is a UC8179.
controller: uc8179-xteink
size: 800x480
diagonal: 4.26 in
mirror: x
modes: [full, partial]
reset: { low: 10 ms, after: 60 ms } # As FreeInk waits.
sources: ["FreeInk SDK 1e8ee54, Uc8179Driver.cpp"]
errata:
  - FreeInk also fills the 120 rows past the glass with white. We leave them alone.
  - It forces 30 °C in a full refresh, whatever the room's temperature, as the reader's own firmware does.
  - The head of its driver says that it awaits a test on hardware. Later comments in it report such tests.
sequences:
  init:
    - panel_setting: { black_white: true, shift_right: not mirror_x, vendor: 0x0A }
    - run: set_size
    - booster: { as_bytes: 25 25 3C 25 }
    - vendor_e1: 0x02
    - power_saving: { vcom_width: 2, source_width: 1320 ns }
    - cascade: { forced_temperature: true }
  # The pauses are FreeInk's.
  drive: [power_on, delay: 2 ms, wait, refresh, wait, { if: not keep_power, then: [run: power_off] }]
  power_off: [power_off, delay: 2 ms, wait]
  full: [run: border, force_temperature: 30 °C, run: write_from_white, run: drive]
  partial: [run: border, force_temperature: 90 °C, power_off_timing: 3 frames, vendor_e1: 0x02, run: drive_window]
  read_temperature: []
verified: driver
proven_by: FreeInk SDK 1e8ee54, Uc8179Driver.cpp
differences:
  panel_setting: >-
    Our 1B reverses the sources, as FreeInk notes that the reader's own firmware does. FreeInk has 1F, and sends the rows
    from the bottom up.
  partial_window: We set a window, 00 00 03 1F 00 00 01 DF 01 for the whole glass. FreeInk leaves that of all 600 gates.
  write_new: { as_in: xteink-x3-uc8253 }
