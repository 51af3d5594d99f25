# yaml-language-server: $schema=../schema.json
format: 1
panel: gdew0583t8
doc: Good Display's earlier 5.83-inch black-white panel. Drivers update it partially only with waveforms of their own.
controller: uc8179
diagonal: 5.83 in
markings: [WFT0583CZ61]
size: 648x480
needs_waveform: [partial]
busy_times: { full: 4109 ms } # As GxEPD2 records.
sources: ["GxEPD2 1.6.9, GxEPD2_583_T8"]
refresh_timeout: 20 s
sequences:
  write_picture: [run: write_from_white]
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_583_T8
differences:
  vcom: GxEPD2's 26 is left from setting up its own partial waveform. Its set-up for a full refresh writes none.
