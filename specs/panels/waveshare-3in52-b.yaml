# yaml-language-server: $schema=../schema.json
format: 1
panel: waveshare-3in52-b
doc: Waveshare's 3.52-inch black-white-red panel.
aliases: [Waveshare 3.52 (B)]
controller: unnamed-3in52b
size: 240x360
diagonal: 3.52 in
colors: black-white-red
mirror: xy
sources: ["Waveshare e-Paper 86aa993, EPD_3in52b.c"]
settings: { panel_setting: { vendor: 0x0D } }
sequences:
  init: { after: [resolution: { width: stride, height: height }, booster: { as_bytes: 2F 2F 2E }] }
  write_planes: [write_old: { white: 0, black: 1, red: 0 }, write_new: { white: 0, black: 0, red: 1 }]
  # The order and the pauses are Waveshare's, which powers on before it sets the chip up.
  full:
    - power_on
    - delay: 100 ms
    - wait
    - delay: 200 ms
    - run: init
    - wait
    - delay: 200 ms
    - run: write_planes
    - refresh
    - wait
    - delay: 200 ms
    - { if: not keep_power, then: [run: power_off] }
  wake: [reset, wait]
verified: driver
proven_by: Waveshare e-Paper 86aa993, EPD_3in52b.c
