format: 1
board: Xteink X4
aliases: [Xteink X4 e-reader]
sources: ["bb_epaper 71f6e70, EPD_XTEINK_X4"]
panel: gdeq0426t82
caution: That is the glass with an SSD1677. Other batches have a UC8179 or a UC8279, and are not supported.
---
format: 1
board: Xteink X3
aliases: [Xteink X3 e-reader]
sources: ["bb_epaper 71f6e70, EPD_XTEINK_X3"]
unsupported: Its 792x528 glass has no spec yet.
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
sources: ["The examples of heltec-eink-modules"]
candidates:
  - { name: Heltec Wireless Paper V1.0, panel: depg0213bn, tell_by: Its protective film has a red tab. }
  - name: Heltec Wireless Paper V1.1
    unsupported: Its LCMEN2R13EFC1 glass and its chip have no spec yet.
    tell_by: Its protective film has a green tab.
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
sources: ["ESPHome 2026.10.0, the models of epaper_spi"]
unsupported: Its 104x212 glass has no spec yet.
---
format: 1
board: Inkplate 6COLOR
aliases: [Soldered Inkplate 6COLOR, inkplate6color]
sources: ["ESPHome 2026.10.0, the models of epaper_spi"]
unsupported: Its 600x448 glass has no spec yet.
---
format: 1
board: Heltec Vision Master E213
aliases: [Vision Master E213]
sources: ["Meshtastic's firmware 0535d75, variants/esp32s3/heltec_vision_master_e213"]
unsupported: It has one of two kinds of 122x250 glass, and neither has a spec yet.
---
format: 1
board: Heltec Vision Master E290
aliases: [Vision Master E290]
sources: ["Meshtastic's firmware 0139dba, variants/esp32s3/heltec_vision_master_e290"]
unsupported: Its 128x296 glass has a driver of its own there, and no spec yet.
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
