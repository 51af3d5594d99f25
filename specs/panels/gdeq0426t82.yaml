# yaml-language-server: $schema=../schema.json
format: 1
panel: gdeq0426t82
doc: Good Display's 4.26 inch black-white panel with a fast waveform, which is not for use in the cold.
controller: ssd1677
size: 800x480
modes: [full, fast, partial]
mirror: y
refresh_timeout: 20 s
busy_times: { fast: 1568 ms, partial: 500 ms } # As GxEPD2 records.
sources: ["GxEPD2 1.6.9, GxEPD2_426_GDEQ0426T82"]
settings: { driver_output: { split_scan: true } }
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_426_GDEQ0426T82
differences:
  update_control: FF powers off after a partial update. GxEPD2's FC stays on, as ours does when asked to keep power.
  deep_sleep: 03 is the only code in the datasheet. GxEPD2 sends 01.
  border: In `partial`, 80 holds the border, as Waveshare does. GxEPD2 stays on 01, which FreeInk finds to leave a black ring.
