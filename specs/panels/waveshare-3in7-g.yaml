# yaml-language-server: $schema=../schema.json
format: 1
panel: waveshare-3in7-g
doc: Waveshare's 3.7 inch (G) panel in black, white, red and yellow.
aliases: [Waveshare 3.7 (G)]
controller: unnamed-3in7g
size: 240x416
diagonal: 3.7 in
colors: black-white-red-yellow
modes: [full, fast]
sources: ["Waveshare e-Paper, EPD_3in7g.c"]
reset: { before: 200 ms, after: 300 ms } # As Waveshare's driver waits.
sequences:
  # No driver leaves the fast waveform but by a reset.
  fast:
    - run: init
    - run: turn_on
    - cascade: 0x02
    - force_temperature: 0x5B
    - vendor_a5: { send_bytes: 1 }
    - delay: 100 ms
    - wait
    - run: draw
    - run: wake
verified: driver
proven_by: Waveshare e-Paper 86aa993, EPD_3in7g.c
