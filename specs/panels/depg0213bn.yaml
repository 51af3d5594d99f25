# yaml-language-server: $schema=../schema.json
format: 1
panel: depg0213bn
doc: DKE's 2.13 inch black-white panel. Drivers update it partially only with waveforms of their own.
aliases: [WeAct 2.13]
controller: ssd1680
size: 122x250
needs_waveform: [partial]
refresh_timeout: 20 s
busy_times: { full: 4012 ms } # As GxEPD2 records.
sources: ["GxEPD2 1.6.9, GxEPD2_213_BN", WeAct Studio's EpaperModule examples]
settings: { driver_output: { gates: 296 } } # GxEPD2 has the chip scan all its gates.
sequences: { write_picture: [run: restore] }
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_213_BN
differences:
  update_control: F7 also powers off. GxEPD2 refreshes with F4 and then powers off with 83.
  activate: GxEPD2's separate power-off takes one more of these.
