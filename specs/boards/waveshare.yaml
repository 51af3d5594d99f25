format: 1
board: Waveshare e-Paper Driver HAT
doc: Takes any panel. Waveshare's other HATs have the same pins, so this is also the wiring of a panel that names no board.
sources: ["Waveshare e-Paper 86aa993, epdconfig.py, and DEV_Config.h of the 13.3 inch (E)"]
wiring: { dc: 25, reset: 17, busy: 24, power: 18, cs0: 8, cs1: 7 }
