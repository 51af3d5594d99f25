# yaml-language-server: $schema=../schema.json
format: 1
panel: gdew0213t5d
doc: Good Display's 2.13-inch black-white panel. Drivers update it partially only with waveforms of their own.
controller: uc8151d
diagonal: 2.13 in
markings: [WFT0213CZ16]
size: 104x212
needs_waveform: [partial]
busy_times: { full: 4616 ms } # As GxEPD2 records.
sources: ["GxEPD2 1.6.9, GxEPD2_213_T5D"]
errata: ["GxEPD2's driver names the chip as a UC8151D, and its README as a UC8151. This follows the driver, since on the other chip voltages would err low."]
refresh_timeout: 20 s
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_213_T5D
differences:
  vcom: GxEPD2's 08 is left from setting up its own partial waveform. Its set-up for a full refresh writes none.
