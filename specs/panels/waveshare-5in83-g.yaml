# yaml-language-server: $schema=../schema.json
format: 1
panel: waveshare-5in83-g
doc: Waveshare's 5.83 inch (G) panel in black, white, red and yellow.
aliases: [Waveshare 5.83 (G)]
controller: unnamed-5in83g
size: 648x480
diagonal: 5.83 in
colors: black-white-red-yellow
modes: [full, fast]
sources: ["Waveshare e-Paper, EPD_5in83g.c"]
reset: { before: 200 ms, after: 200 ms } # As Waveshare's driver waits.
sequences:
  # No driver leaves the fast waveform but by a reset. The first one clears the frame clock that `full` sets.
  fast:
    - run: wake
    - run: turn_on
    - cascade: 0x02
    - force_temperature: 0x68
    - vendor_a5
    - delay: 100 ms
    - wait
    - run: draw
    - run: wake
verified: driver
proven_by: Waveshare e-Paper 86aa993, EPD_5in83g.c
