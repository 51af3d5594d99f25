# yaml-language-server: $schema=../schema.json
format: 1
controller: ed2208-4in
extends: ed2208-family
doc: The controller of E Ink's 400 by 600 Spectra 6 panels, which has the ED2208's commands and more gates.
sources:
  waveshare: Waveshare e-Paper, EPD_4in0e.c and EPD_3in6e.c
source: { waveshare: set-up and refresh }
ram: 400x600
coverage: drivers

timing:
  chip_select: Waveshare's epd4in0e.py and epd3in6e.py send pixels in blocks, where its C code selects each byte.

commands:
  resolution: { fields: { width: { range: 1..400 }, height: { range: 1..600 } } }

sequences:
  # The order and the pauses are Waveshare's.
  wake: [reset, wait, delay: 130 ms, run: init, wait, delay: 100 ms]

  full:
    - run: write_inks
    - power_on
    - wait
    - delay: 300 ms
    - run: boost_for_refresh
    - delay: 200 ms
    - refresh
    - wait
    - delay: 100 ms
    - run: power_off

  boost_for_refresh: [booster2: { as_bytes: 6F 1F 17 27 }]
  power_off: [power_off, wait, delay: 100 ms]
  set_panel: [panel_setting: { as_bytes: 5F 69 }]
  boost: [booster2: { as_bytes: 6F 1F 17 17 }]
