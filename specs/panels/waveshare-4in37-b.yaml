# yaml-language-server: $schema=../schema.json
format: 1
panel: waveshare-4in37-b
doc: Waveshare's 4.37-inch black-white-red panel.
aliases: [Waveshare 4.37 (B)]
controller: unnamed-3in52b
size: 176x480
diagonal: 4.37 in
colors: black-white-red
sources: ["Waveshare e-Paper 86aa993, EPD_4in37b.c"]
sequences:
  wake: [reset, wait]
  # The order and the pauses are Waveshare's, which powers on before it sets the chip up.
  full:
    - power_on
    - delay: 50 ms
    - wait
    - delay: 50 ms
    - run: init
    - run: write_planes
    - refresh
    - wait
    - delay: 50 ms
    - { if: not keep_power, then: [run: power_off] }
  power_off: [power_off, delay: 100 ms, wait]
verified: driver
proven_by: Waveshare e-Paper 86aa993, EPD_4in37b.c
