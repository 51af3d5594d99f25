# yaml-language-server: $schema=../schema.json
format: 1
panel: gdeq0583z31
doc: Good Display's later 5.83-inch black-white-red panel.
controller: uc8179
size: 648x480
diagonal: 5.83 in
colors: black-white-red
busy_times: { full: 28682 ms } # As GxEPD2 records.
sources: ["GxEPD2 1.6.9, GxEPD2_583c_GDEQ0583Z31"]
refresh_timeout: 120 s
sequences:
  analog: [] # GxEPD2 leaves the supplies and timing to the panel's OTP.
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_583c_GDEQ0583Z31
differences:
  resolution: We send the panel's size, 02 88 01 E0, where GxEPD2 relies on a preset in OTP.
