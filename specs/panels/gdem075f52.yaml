# yaml-language-server: $schema=../schema.json
format: 1
panel: gdem075f52
doc: Good Display's 7.5-inch panel in black, white, red and yellow. GxEPD2 finds that its fast refresh leaves residues.
aliases: [Waveshare 7.5 (H)]
controller: jd79665
size: 800x480
diagonal: 7.5 in
markings: [FPC-8619]
colors: black-white-red-yellow
modes: [full, fast]
busy_times: { full: 20918 ms } # As GxEPD2 records.
sources: ["GxEPD2 1.6.9, GxEPD2_750c_GDEM075F52", "Waveshare e-Paper, EPD_7in5h.c"]
reset: { before: 200 ms, after: 200 ms } # As Waveshare's driver waits.
sequences:
  # No driver leaves the fast waveform but by a reset.
  fast:
    - run: init
    - cascade: 0x02
    - force_temperature: 0x5A
    - vendor_a5: { send_bytes: 1 }
    - wait
    - run: turn_on
    - run: draw
    - run: wake
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_750c_GDEM075F52; Waveshare e-Paper 86aa993, EPD_7in5h.c
differences:
  partial_window: { as_in: gdem0397f81 }
