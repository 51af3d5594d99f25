format: 1
board: Elecrow CrowPanel 1.54
aliases: [CrowPanel 1.54]
sources: ["Elecrow's CrowPanel 1.54 examples fd806a3"]
unsupported: Elecrow's driver sets no size or window and counts on presets in OTP, so it does not show where the glass lies in RAM.
---
format: 1
board: Elecrow CrowPanel 2.13
aliases: [CrowPanel 2.13]
sources: ["Elecrow's CrowPanel 2.13 examples ca6f62e"]
panel: crowpanel-2in13-ssd1680
caution: That is the glass with an SSD1680. Elecrow also publishes the sheet of a JD79661 for this board, and that chip is not supported.
---
format: 1
board: Elecrow CrowPanel 2.9
aliases: [CrowPanel 2.9]
sources: ["Elecrow's CrowPanel 2.9 examples 5aa0a1f"]
panel: crowpanel-2in9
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
sources: ["bb_epaper 71f6e70, EPD_CROWPANEL42", "Elecrow's CrowPanel 4.2 examples 754a36f"]
candidates:
  - name: Elecrow CrowPanel 4.2 with SSD1683
    panel: gdey042t81
    tell_by: It has no green sticker on the back.
  - name: Elecrow CrowPanel 4.2 with green sticker
    unsupported: It has another chip and needs uploaded waveforms, which Elecrow publishes with no licence.
    tell_by: It has a round green sticker on the back.
---
format: 1
board: Elecrow CrowPanel 5.79
aliases: [CrowPanel 5.79]
sources: ["bb_epaper 71f6e70, EPD_CROWPANEL579"]
panel: gdey0579t93
