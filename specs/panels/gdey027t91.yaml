# yaml-language-server: $schema=../schema.json
format: 1
panel: gdey027t91
doc: Good Display's 2.7 inch black-white panel with a fast waveform, which is not for use in the cold.
controller: ssd1680
size: 176x264
modes: [full, fast, partial]
refresh_timeout: 15 s
busy_times: { fast: 1627 ms, partial: 459 ms } # As GxEPD2 records.
sources: ["GxEPD2 1.6.9, GxEPD2_270_GDEY027T91"]
settings:
  driver_output: { gates: 296 } # GxEPD2 leaves the chip scanning all its gates.
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_270_GDEY027T91
differences:
  update_control: FF powers off after a partial update. GxEPD2's FC stays on, as ours does when asked to keep power.
