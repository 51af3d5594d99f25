# yaml-language-server: $schema=../schema.json
format: 1
panel: depg0213bn
doc: DKE's 2.13 inch black-white panel. The waveform for `partial` is uploaded.
aliases: [WeAct 2.13]
controller: ssd1680
diagonal: 2.13 in
markings: [FPC-7528B]
boards: [LilyGo T5 V2.3.1 2.13, LilyGo T3-S3 E-Paper, Heltec Wireless Paper V1.0]
size: 122x250
modes: [full, partial]
needs_waveform: [partial]
refresh_timeout: 20 s
busy_times: { full: 4012 ms, partial: 737 ms } # As GxEPD2 records.
sources: ["GxEPD2 1.6.9, GxEPD2_213_BN", "Waveshare e-Paper, EPD_2in66.c", WeAct Studio's EpaperModule examples]
settings: { driver_output: { gates: 296 } } # GxEPD2 has the chip scan all its gates.
waveforms:
  partial:
    doc: Waveshare published it for its 2.66 inch panel, and GxEPD2 sends the same bytes to this one.
    source: Waveshare e-Paper 86aa993, EPD_2in66.c, WF_PARTIAL
    license: MIT
    steps:
      - lut:
          lut0: [[], [vsh1]]
          lut1: [[vsl], [vsl]]
          lut2: [[vsh1], [vsh1]]
          lut3: [[], [vsl]]
          timing: [{ a: 10, repeat: 3 }, { a: 1 }, { a: 1 }]
          frame_rate: [2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2]
sequences:
  write_picture: [run: restore]
  partial: [border: { drive: vcom }, { run: table_partial, waveform: partial }, run: set_border]
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_213_BN
evidence: { partial: documents }
differences:
  update_control: >-
    F7 and CF also power off. GxEPD2 refreshes with F4 and then powers off with 83, and after a partial update its CC
    stays on, as ours does when asked to keep power.
  activate: GxEPD2's separate power-off takes one more of these.
  border: >-
    In `partial`, 80 holds the border, as Waveshare does with this waveform. GxEPD2's 05 drives it one way at each
    update.
  lut: GxEPD2 uploads the same table, but then asks OTP for another, which it may not have (110C025B).
