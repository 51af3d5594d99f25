# yaml-language-server: $schema=../schema.json
format: 1
panel: gdem0154f51h
doc: Good Display's 1.54-inch panel in black, white, red and yellow.
aliases: [Waveshare 1.54 (G)]
controller: jd79660
size: 200x200
diagonal: 1.54 in
markings: [FPC-8101]
colors: black-white-red-yellow
modes: [full, fast]
busy_times: { full: 21429 ms } # As GxEPD2 records.
sources: ["GxEPD2 1.6.9, GxEPD2_154c_GDEM0154F51H", "Waveshare e-Paper, EPD_1in54g.c"]
reset: { before: 200 ms, after: 200 ms } # As Waveshare's driver waits.
sequences:
  # No driver leaves the fast waveform but by a reset.
  fast:
    - run: init
    - cascade: 0x02
    - force_temperature: 0x5D
    - vendor_a5: { send_bytes: 1 }
    - delay: 100 ms
    - wait
    - run: turn_on
    - run: draw
    - run: wake
  # The pauses are Waveshare's.
  turn_on: [power_on, delay: 100 ms, wait]
  power_off: [power_off, delay: 100 ms, wait]
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_154c_GDEM0154F51H; Waveshare e-Paper 86aa993, EPD_1in54g.c
differences:
  partial_window: GxEPD2 sets a window over the whole panel (00 00 00 C7 00 00 00 C7 01). Like Waveshare, we set none.
