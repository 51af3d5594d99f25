format: 1
board: Elecrow CrowPanel 1.54
aliases: [CrowPanel 1.54]
sources: ["bb_epaper 71f6e70, EPD_CROWPANEL154"]
unsupported: Its 152x152 glass has no spec yet.
---
format: 1
board: Elecrow CrowPanel 2.13
aliases: [CrowPanel 2.13]
sources: ["bb_epaper 71f6e70, EPD_CROWPANEL213"]
unsupported: Its driver does not name its glass, so no spec is known to fit it.
---
format: 1
board: Elecrow CrowPanel 2.9
aliases: [CrowPanel 2.9]
sources: ["bb_epaper 71f6e70, EPD_CROWPANEL29"]
unsupported: Its driver does not name its glass, so no spec is known to fit it.
---
format: 1
board: Elecrow CrowPanel 3.7
aliases: [CrowPanel 3.7]
sources: ["GxEPD2 1.6.9, GxEPD2_display_selection_new_style.h"]
panel: gdey037t03
---
format: 1
board: Elecrow CrowPanel 4.2
aliases: [CrowPanel 4.2]
sources: ["bb_epaper 71f6e70, EPD_CROWPANEL42"]
panel: gdey042t81
---
format: 1
board: Elecrow CrowPanel 5.79
aliases: [CrowPanel 5.79]
sources: ["bb_epaper 71f6e70, EPD_CROWPANEL579"]
panel: gdey0579t93
