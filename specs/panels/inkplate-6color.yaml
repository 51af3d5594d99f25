# yaml-language-server: $schema=../schema.json
format: 1
panel: inkplate-6color
extends: gdep0565d90
doc: The E Ink ACeP glass of Soldered's Inkplate 6COLOR, in seven colours. It gets other voltages than gdep0565d90.
diagonal: 5.8 in
reset: { after: 201 ms } # As Soldered's driver waits.
sources: ["Soldered's Inkplate-Arduino-library 10.2.1, Inkplate6Color.cpp"]
errata: [Soldered's library turns its picture upside down before it sends it.]
sequences:
  # The order and the pauses are Soldered's.
  init:
    - panel_setting: { size: w600_h448, options: 2, scan_up: not mirror_y, shift_right: not mirror_x, vendor: 0x08 }
    - power_setting: { as_bytes: 37 00 05 05 }
    - power_off_timing
    - run: soft_start
    - sensor
    - gate_timing: { gate_to_source: 2000 ns }
    - resolution: { width: stride, height: height }
    - power_saving: { vcom_width: 10, source_width: 5000 ns }
    - delay: 100 ms
  full: [run: border, run: write_planes, power_on, wait, refresh, wait, run: power_off]
  power_off: [power_off, wait, delay: 210 ms]
verified: driver
proven_by: Inkplate-Arduino-library 10.2.1, Inkplate6Color.cpp
