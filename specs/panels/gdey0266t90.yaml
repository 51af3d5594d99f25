# yaml-language-server: $schema=../schema.json
format: 1
panel: gdey0266t90
doc: Good Display's 2.66 inch black-white panel with a fast waveform, which is not for use in the cold.
controller: ssd1680
size: 152x296
diagonal: 2.66 in
markings: [FPC-A003]
modes: [full, fast, partial]
refresh_timeout: 15 s
busy_times: { fast: 1618 ms, partial: 457 ms } # As GxEPD2 records.
sources: ["GxEPD2 1.6.9, GxEPD2_266_GDEY0266T90"]
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_266_GDEY0266T90
evidence: { full: documents }
differences:
  update_control: >-
    F7, D7 and FF also power off. GxEPD2 refreshes with F4 or D4 and then powers off with 83, and after a partial update
    its FC stays on, as ours does when asked to keep power.
  activate: { as_in: depg0213bn }
  write_temperature: { as_in: gdey0154d67 }
