# yaml-language-server: $schema=../schema.json
format: 1
panel: gdey0154d67
doc: Good Display's 1.54 inch black-white panel with a fast waveform, which is not for use in the cold.
controller: ssd1681
size: 200x200
modes: [full, fast, partial]
refresh_timeout: 15 s
busy_times: { full: 2510 ms, fast: 1907 ms, partial: 459 ms } # As GxEPD2 records; `full` for the GDEH0154D67.
sources: ["GxEPD2 1.6.9, GxEPD2_154_GDEY0154D67"]
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_154_GDEY0154D67
differences:
  update_control: FF powers off after a partial update. GxEPD2's FC stays on, as ours does when asked to keep power.
