# yaml-language-server: $schema=../schema.json
format: 1
panel: seeed-4in0-spectra-6
doc: Seeed's 4 inch E Ink Spectra 6 panel for its XIAO boards, with Seeed's own voltages.
controller: ed2208-seeed
size: 400x600
diagonal: 4 in
colors: six-color
reset: { low: 20 ms } # As Seeed's driver holds it.
sources: ["Seeed_GFX bbf0f3f, set-up 514"]
verified: driver
proven_by: Seeed_GFX bbf0f3f, set-up 514
