# yaml-language-server: $schema=../schema.json
format: 1
panel: gdey037t03
doc: Good Display's 3.7-inch black-white panel, with fast and differential waveforms in OTP.
controller: uc8253
size: 240x416
diagonal: 3.7 in
markings: [FPC-F002]
boards: [Elecrow CrowPanel 3.7]
modes: [full, fast, partial]
busy_times: { full: 2950 ms, fast: 1005 ms, partial: 343 ms } # As GxEPD2 records.
sources: ["GxEPD2 1.6.9, GxEPD2_370_GDEY037T03"]
refresh_timeout: 20 s
settings: { panel_setting: { vendor: 0x0D } }
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_370_GDEY037T03
evidence: { full: documents }
