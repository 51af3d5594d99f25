format: 1
board: Xteink X4
aliases: [Xteink X4 e-reader, Xteink X4 Pro]
sources: ["bb_epaper 71f6e70, EPD_XTEINK_X4", "FreeInk SDK 1e8ee54, README.md and the drivers of FreeInkDisplay"]
candidates:
  - name: Xteink X4 with SSD1677
    panel: gdeq0426t82
    tell_by: It is the first kind, and its BUSY is low when idle.
  - name: Xteink X4 with UC8179
    panel: xteink-x4-uc8179
    tell_by: Its BUSY is high when idle, and FreeInk's probe at boot finds a UC8179.
  - name: Xteink X4 with UC8279
    unsupported: Its glass starts at gate 120, so each plane must be padded above the picture.
    tell_by: Its BUSY is high when idle, and FreeInk's probe at boot finds a UC8279.
---
format: 1
board: Xteink X3
aliases: [Xteink X3 e-reader]
sources: ["FreeInk SDK 1e8ee54, README.md and the drivers of FreeInkDisplay"]
candidates:
  - name: Xteink X3 with UC8253
    panel: xteink-x3-uc8253
    tell_by: It is the first kind.
  - name: Xteink X3 with UC8279
    unsupported: FreeInk's notes disagree on its voltages and waveforms, and say that no such unit has been on its bench.
    tell_by: It is from mid 2026 or later, and FreeInk's probe at boot finds a UC8279.
---
format: 1
board: TRMNL OG
aliases: [TRMNL]
sources: ["bb_epaper 71f6e70, EPD_TRMNL_OG and the EP75_800x480 panels"]
candidates:
  - { name: TRMNL OG with GDEW075T7, panel: gdew075t7, tell_by: It is the older glass. }
  - { name: TRMNL OG with GDEY075T7, panel: gdey075t7, tell_by: It is the newer glass. }
---
format: 1
board: Heltec Wireless Paper
aliases: [Wireless Paper]
sources: [The examples of heltec-eink-modules, "Meshtastic's firmware 7754068, variants/esp32s3/heltec_wireless_paper"]
candidates:
  - { name: Heltec Wireless Paper V1.0, panel: depg0213bn, tell_by: Its protective film has a red tab. }
  - name: Heltec Wireless Paper V1.1
    panel: lcmen2r13efc1
    tell_by: Its protective film has a green tab, and its BUSY is low while reset is held low.
  - name: Heltec Wireless Paper V1.2
    panel: e0213a367
    tell_by: It is a V1.1.1 or V1.2, and its BUSY is high while reset is held low.
---
format: 1
board: M5Stack M5Paper
aliases: [M5Paper, M5Stack Paper]
sources: ["M5Stack's M5EPD, M5EPD_Driver.h"]
unsupported: Its IT8951 controller speaks another protocol than the chips that inkgen drives. The it8951 crate drives that chip.
---
format: 1
board: Inkplate 2
aliases: [Soldered Inkplate 2, inkplate2]
sources: ["Inkplate-Arduino-library 10.2.1, Inkplate2.cpp"]
panel: inkplate-2
---
format: 1
board: Inkplate 6COLOR
aliases: [Soldered Inkplate 6COLOR, inkplate6color]
sources: ["Inkplate-Arduino-library 10.2.1, Inkplate6Color.cpp"]
panel: inkplate-6color
---
format: 1
board: Heltec Vision Master E213
aliases: [Vision Master E213]
sources: ["Meshtastic's firmware 7754068, variants/esp32s3/heltec_vision_master_e213"]
candidates:
  - { panel: lcmen2r13efc1, tell_by: Its BUSY is low while reset is held low. }
  - { panel: e0213a367, tell_by: Its BUSY is high while reset is held low. }
---
format: 1
board: Heltec Vision Master E290
aliases: [Vision Master E290]
sources: ["Meshtastic's firmware 7754068, variants/esp32s3/heltec_vision_master_e290"]
doc: Meshtastic names its glass, a DEPG0290BNS800. It starts the picture at the ninth source by the window, and this spec by 0x21.
panel: depg0290bs
---
format: 1
board: LilyGo T5 4.7
aliases: [LilyGo T5 S3, ED047TC1]
sources: ["FreeInk SDK 1e8ee54, its table of devices", "lilygo-epd47 1.1.0, README.md"]
unsupported: Its glass has a parallel bus and no controller. The lilygo-epd47 crate drives the board's version 2.3.
---
format: 1
board: M5Stack PaperS3
aliases: [M5PaperS3, PaperS3]
sources: ["FreeInk SDK 1e8ee54, its table of devices"]
unsupported: Its glass has a parallel bus and no controller.
---
format: 1
board: E Ink 7.3 Spectra 6
doc: Shops sell this glass under E Ink's name alone. On an Inky, give `Inky Impression 7.3`.
sources: ["The specs of these panels"]
candidates:
  - { panel: gdep073e01, tell_by: It is from Good Display. }
  - { panel: waveshare-7in3-e, tell_by: It is from Waveshare. }
  - { panel: seeed-7in3-spectra-6, tell_by: It is from Seeed. }
