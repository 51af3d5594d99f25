# yaml-language-server: $schema=../schema.json
format: 1
panel: gdew075t7
doc: Good Display's earlier 7.5-inch black-white panel. Drivers update it partially only with waveforms of their own.
aliases: [Waveshare 7.5 V2 early]
controller: uc8179
size: 800x480
needs_waveform: [partial]
busy_times: { full: 4109 ms } # As GxEPD2 records.
sources: ["GxEPD2 1.6.9, GxEPD2_750_T7"]
errata:
  - This set-up leaves the booster as it powers on, with which newer glass fades to white (bb_epaper, pull request 41). If yours does, use `gdey075t7`.
refresh_timeout: 20 s
sequences:
  write_picture: [run: write_from_white]
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_750_T7
differences:
  vcom: GxEPD2's 26 is left from setting up its own partial waveform. Its set-up for a full refresh writes none.
