# yaml-language-server: $schema=../schema.json
format: 1
panel: gdeh0576t81
doc: >-
  Good Display's 5.76-inch black-white panel. It always gets the waveform for 20 °C to 30 °C, as in GxEPD2 on a board that
  cannot read the sensor. It has no `partial`, which needs the old and the new picture in one stream.
controller: ssd2677-black-white
size: 920x680
diagonal: 5.76 in
markings: [HINK-E0576A01-FPC-A1]
refresh_timeout: 15 s
busy_times: { full: 1049 ms } # As GxEPD2 records.
sources: ["GxEPD2 1.6.9, GxEPD2_576_GDEH0576T81"]
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_576_GDEH0576T81
