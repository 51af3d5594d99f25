# yaml-language-server: $schema=../schema.json
format: 1
panel: tse0154a44
doc: Team Source Display's 1.54 inch black-white-red panel.
controller: ssd1681
diagonal: 1.54 in
size: 200x200
colors: black-white-red
pixel_pitch: 0.135 mm
temperature: 0 °C..40 °C
supply: 2.2 V..3.7 V
write_clock: 20 MHz
read_clock: 2.5 MHz
busy_times: { full: 13609 ms } # As GxEPD2 records for the GDEH0154Z90.
sources: ["TSE0154A44 specification, version A1"]
errata:
  - The sheet names no controller. Its command table is the SSD1681's.
  - The sheet gives no refresh time and no least interval. It suggests an update once a day.
