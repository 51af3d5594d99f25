# yaml-language-server: $schema=../schema.json
format: 1
panel: depg0290bs
doc: DKE's 2.9 inch black-white panel. Drivers update it partially only with waveforms of their own.
aliases: [WeAct 2.9]
controller: ssd1680
size: 128x296
needs_waveform: [partial]
refresh_timeout: 20 s
busy_times: { full: 3839 ms } # As GxEPD2 records.
sources: ["GxEPD2 1.6.9, GxEPD2_290_BS", WeAct Studio's EpaperModule examples]
sequences: { write_picture: [run: restore] }
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_290_BS
