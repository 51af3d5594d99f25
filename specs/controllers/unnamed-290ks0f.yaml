# yaml-language-server: $schema=../schema.json
format: 1
controller: unnamed-290ks0f
extends: unnamed-266ks0c
doc: >-
  The chip of Pervasive Displays' 2.9-inch panel, which its maker calls driver F. It is driven as driver C is, but OTP
  presets `panel_setting`.
sources: { epdsi: "epdsi 0.9.4, pervasive_bw.rs" }
source: { epdsi: set-up and refresh }
ram: 168x384

commands:
  vendor_4d: { opcode: 0x4D, doc: Undocumented., bytes: ["data[7:0]"], fields: { data: { doc: Not explained. } } }
  vendor_e9: { opcode: 0xE9, doc: Undocumented., bytes: ["data[7:0]"], fields: { data: { doc: Not explained. } } }

sequences:
  init: [vendor_4d: 0x55, vendor_e9: 0x02]
