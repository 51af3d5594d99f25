# yaml-language-server: $schema=../schema.json
format: 1
panel: gdeq0583t31
doc: Good Display's 5.83-inch black-white panel, with fast and differential waveforms in OTP.
controller: uc8179
size: 648x480
modes: [full, fast, partial]
busy_times: { full: 4109 ms, fast: 1157 ms, partial: 491 ms } # As GxEPD2 records; `full` for the GDEW0583T8.
sources: ["GxEPD2 1.6.9, GxEPD2_583_GDEQ0583T31"]
refresh_timeout: 20 s
sequences:
  partial: [run: differential]
  write_picture: [run: write_planes]
  analog: [] # GxEPD2 leaves the supplies and timing to the panel's OTP.
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_583_GDEQ0583T31
evidence: { full: documents }
differences:
  resolution: We send the panel's size, 02 88 01 E0, where GxEPD2 relies on a preset in OTP.
  cascade: "`full` uses the sensor (00). With its fast mode off, GxEPD2 leaves 02 from its partial set-up, which looks like a slip."
  force_temperature: The same slip leaves 6E, which selects the partial waveform. So no driver shows `full` on this panel exactly.
