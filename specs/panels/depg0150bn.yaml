# yaml-language-server: $schema=../schema.json
format: 1
panel: depg0150bn
doc: DKE's 1.5 inch black-white panel. It has no `partial`, as the only waveform known for that is under the GPL.
controller: ssd1681
boards: [LilyGo T5 V2.4.1 1.5]
size: 200x200
diagonal: 1.5 in
markings: [FPC8101]
needs_waveform: [partial]
refresh_timeout: 20 s
busy_times: { full: 3825 ms } # As GxEPD2 records.
sources: ["GxEPD2 1.6.9, GxEPD2_150_BN"]
sequences: { write_picture: [run: restore] }
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_150_BN
