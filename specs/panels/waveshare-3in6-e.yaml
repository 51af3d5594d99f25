# yaml-language-server: $schema=../schema.json
format: 1
panel: waveshare-3in6-e
doc: Waveshare's 3.6 inch (E) E Ink Spectra 6 panel.
aliases: [Waveshare 3.6 (E)]
controller: ed2208-4in
size: 400x600
diagonal: 3.6 in
colors: six-color
sources: ["Waveshare e-Paper, EPD_3in6e.c"]
reset: { before: 200 ms, low: 20 ms, after: 200 ms } # As Waveshare's driver has it.
sequences:
  boost_for_refresh: [booster2: { as_bytes: 6F 1F 16 29 }]
verified: driver
proven_by: Waveshare e-Paper 86aa993, EPD_3in6e.c
