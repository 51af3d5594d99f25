# yaml-language-server: $schema=../schema.json
format: 1
panel: waveshare-10in85-g
doc: Waveshare's 10.85 inch (G) four-colour panel. It has two chip selects, and so needs the transport `TwoSelects`.
aliases: [Waveshare 10.85 (G)]
controller: unnamed-10in85g
diagonal: 10.85 in
size: 1360x480
colors: black-white-red-yellow
sources: ["Waveshare e-Paper, EPD_10in85g.c"]
verified: driver
proven_by: Waveshare e-Paper 86aa993, EPD_10in85g.c
