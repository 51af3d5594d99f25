format: 1
board: Seeed reTerminal E1001
aliases: [reTerminal E1001]
sources: ["ESPHome 2026.10.0, the models of epaper_spi"]
panel: gdey075t7
---
format: 1
board: Seeed reTerminal E1002
aliases: [reTerminal E1002]
sources: ["ESPHome 2026.10.0, the models of epaper_spi"]
panel: gdep073e01
---
format: 1
board: Seeed reTerminal E1004
aliases: [reTerminal E1004]
sources: ["ESPHome 2026.10.0, the models of epaper_spi"]
unsupported: Its T133A01 glass has no spec yet.
