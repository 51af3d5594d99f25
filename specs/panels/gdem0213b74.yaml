# yaml-language-server: $schema=../schema.json
format: 1
panel: gdem0213b74
doc: Good Display's 2.13 inch black-white panel.
controller: ssd1680
size: 122x250
diagonal: 2.13 in
markings: [FPC-7528B]
modes: [full, partial]
refresh_timeout: 15 s
busy_times: { full: 3502 ms, partial: 456 ms } # As GxEPD2 records.
sources: ["GxEPD2 1.6.9, GxEPD2_213_B74"]
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_213_B74
differences:
  update_control: { as_in: gdeh0154d67 }
