# yaml-language-server: $schema=../schema.json
format: 1
panel: inky-impression-4-acep
extends: inky-impression-5in7
doc: The E Ink ACeP glass of Pimoroni's Inky Impression 4, in seven colours. It has other voltages than waveshare-4in01-f.
size: 640x400
diagonal: 4 in
verified: driver
proven_by: inky 2.6.0, inky_uc8159.py
