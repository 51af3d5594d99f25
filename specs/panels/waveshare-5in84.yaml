# yaml-language-server: $schema=../schema.json
format: 1
panel: waveshare-5in84
doc: Waveshare's 5.84-inch black-white panel.
aliases: [Waveshare 5.84]
controller: unnamed-5in84
size: 768x256
diagonal: 5.84 in
sources: ["Waveshare e-Paper 86aa993, EPD_5in84.c"]
settings: { panel_setting: { size: 3 } }
sequences:
  init:
    after:
      - vendor_f8: { address: 0x60, data: 0xA5 }
      - vendor_f8: { address: 0x89, data: 0xA5 }
      - vendor_f8: { address: 0x76, data: 0x1F }
      - vendor_f8: { address: 0x7E, data: 0x31 }
      - vendor_f8: { address: 0xB8, data: 0x80 }
      - vendor_f8: { address: 0x92, data: 0x00 }
      - vendor_f8: { address: 0x87, data: 0x01 }
      - vendor_f8: { address: 0x88, data: 0x06 }
      - vendor_f8: { address: 0xA8, data: 0x30 }
      - vendor_f8: { address: 0xE8, data: 0x88 }
verified: driver
proven_by: Waveshare e-Paper 86aa993, EPD_5in84.c
