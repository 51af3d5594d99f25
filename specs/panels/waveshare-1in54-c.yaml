# yaml-language-server: $schema=../schema.json
format: 1
panel: waveshare-1in54-c
doc: Waveshare's 1.54-inch black-white-yellow panel. Its driver names no chip, and sends the UC8151's commands.
aliases: [Waveshare 1.54 (C)]
controller: uc8151
size: 152x152
diagonal: 1.54 in
colors: black-white-yellow
sources: ["Waveshare e-Paper 86aa993, EPD_1in54c.c"]
settings: { panel_setting: { vendor: 0x0D }, booster: { a_strength: 3, b_strength: 3, c_strength: 3 } }
sequences:
  power_off: [power_off, wait, delay: 200 ms]
  # The order and the pauses are Waveshare's, as the chip is only inferred.
  full:
    - run: prepare
    - power_on
    - wait
    - delay: 200 ms
    - run: write_planes
    - refresh
    - wait
    - delay: 200 ms
    - { if: not keep_power, then: [run: power_off] }
verified: driver
proven_by: Waveshare e-Paper 86aa993, EPD_1in54c.c
