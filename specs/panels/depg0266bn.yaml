# yaml-language-server: $schema=../schema.json
format: 1
panel: depg0266bn
doc: DKE's 2.66 inch black-white panel. The waveform for `partial` is uploaded.
controller: ssd1680
boards: [LilyGo T5 2.66]
size: 152x296
diagonal: 2.66 in
markings: [FPC7510]
modes: [full, partial]
needs_waveform: [partial]
refresh_timeout: 20 s
busy_times: { full: 3854 ms, partial: 738 ms } # As GxEPD2 records.
sources: ["GxEPD2 1.6.9, GxEPD2_266_BN", "Waveshare e-Paper, EPD_2in66.c"]
waveforms:
  partial:
    doc: Waveshare published it for its 2.66 inch panel, and GxEPD2 sends the same bytes to this one.
    source: Waveshare e-Paper 86aa993, EPD_2in66.c, WF_PARTIAL
    license: MIT
    steps:
      - lut: { as_in: depg0213bn }
sequences:
  partial: [border: { drive: vcom }, { run: table_partial, waveform: partial }, run: set_border]
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_266_BN
evidence: { partial: documents }
differences:
  update_control: { as_in: depg0213bn }
  activate: { as_in: depg0213bn }
  border: { as_in: depg0213bn }
  lut: { as_in: depg0213bn }
