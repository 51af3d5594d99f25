# yaml-language-server: $schema=../schema.json
format: 1
panel: gdey042t81
doc: Good Display's 4.2 inch black-white panel with a fast waveform, which is not for use in the cold.
aliases: [Waveshare 4.2 V2]
controller: ssd1683
size: 400x300
modes: [full, fast, partial]
refresh_timeout: 15 s
busy_times: { fast: 1140 ms, partial: 358 ms } # As GxEPD2 records.
sources: ["GxEPD2 1.6.9, GxEPD2_420_GDEY042T81", "Waveshare e-Paper, EPD_4in2_V2.c", WeAct Studio's EpaperModule examples]
errata: ["WeAct's examples drive its 4.2 inch module as this panel, but it is reported with the glass of `gye042a87`."]
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_420_GDEY042T81
differences:
  update_control: FF powers off after a partial update. GxEPD2's FC stays on, as ours does when asked to keep power.
