# yaml-language-server: $schema=../schema.json
format: 1
panel: gdey116z91
doc: Good Display's 11.6 inch black-white-red panel.
controller: ssd1677
size: 960x640
diagonal: 11.6 in
markings: [FPV-K002]
colors: black-white-red
refresh_timeout: 70 s
busy_times: { full: 22780 ms, command: 222 ms } # As GxEPD2 records.
sources: ["GxEPD2 1.6.9, GxEPD2_1160c_GDEY116Z91"]
sequences:
  # GxEPD2 leaves the booster and the number of gates as the module presets them.
  init: [run: set_direction, run: set_border, temperature_sensor: internal]
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_1160c_GDEY116Z91
differences:
  deep_sleep: { as_in: gdeh075z90 }
  temperature_sensor: GxEPD2 never selects the internal sensor (80) on this panel.
