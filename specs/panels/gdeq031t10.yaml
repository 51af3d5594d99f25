# yaml-language-server: $schema=../schema.json
format: 1
panel: gdeq031t10
doc: Good Display's 3.1-inch black-white panel, with fast and differential waveforms in OTP.
controller: uc8253
size: 240x320
diagonal: 3.1 in
markings: [KEGMO 3100]
boards: [LilyGo T-Deck Pro]
modes: [full, fast, partial]
busy_times: { full: 3083 ms, fast: 1015 ms, partial: 650 ms } # As GxEPD2 records.
sources: ["GxEPD2 1.6.9, GxEPD2_310_GDEQ031T10"]
refresh_timeout: 20 s
settings: { panel_setting: { vendor: 0x0D } }
sequences:
  partial_temperature: [force_temperature: 121 °C]
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_310_GDEQ031T10
evidence: { full: documents }
