# yaml-language-server: $schema=../schema.json
format: 1
panel: waveshare-4in37-b
doc: Waveshare's 4.37-inch black-white-red panel.
aliases: [Waveshare 4.37 (B)]
controller: unnamed-3in52b
size: 176x480
diagonal: 4.37 in
colors: black-white-red
sources: ["Waveshare e-Paper 86aa993, EPD_4in37b.c"]
verified: driver
proven_by: Waveshare e-Paper 86aa993, EPD_4in37b.c
