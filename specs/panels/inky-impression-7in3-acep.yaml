# yaml-language-server: $schema=../schema.json
format: 1
panel: inky-impression-7in3-acep
doc: E Ink's AC073TC1A, the ACeP glass of Pimoroni's Inky Impression 7.3, in seven colours.
controller: unnamed-7in3f
size: 800x480
diagonal: 7.3 in
colors: seven-color
sources: ["Pimoroni's inky 2.6.0, inky_ac073tc1a.py"]
reset: { low: 100 ms, after: 100 ms } # As Pimoroni's driver waits.
settings:
  booster2: { as_bytes: 6F 1F 16 25 }
  frame_rate: 0x02
  data_interval: 0x37
sequences:
  wake: [reset, reset, wait, run: init] # Pimoroni's driver resets twice.
  full: [run: write_inks, power_on, wait, refresh, wait, run: power_off]
verified: driver
proven_by: inky 2.6.0, inky_ac073tc1a.py
