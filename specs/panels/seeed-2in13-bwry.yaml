# yaml-language-server: $schema=../schema.json
format: 1
panel: seeed-2in13-bwry
extends: seeed-2in9-bwry
doc: Seeed's 2.13 inch panel in black, white, red and yellow for its XIAO boards, with Seeed's own set-up.
size: 122x250
diagonal: 2.13 in
sources: ["Seeed_GFX bbf0f3f, set-up 513"]
errata: ["Seeed calls its chip a JD79676, and sends it the commands of the JD79667."]
settings:
  booster: { as_bytes: 0F 0A 2F 25 22 2E 21 }
verified: driver
proven_by: Seeed_GFX bbf0f3f, set-up 513
differences:
  power_setting: Seeed sends 07 alone. We add the 00 that it sends to its 2.9 inch panel, and Pimoroni with this booster.
  power_off: { as_in: seeed-2in9-bwry }
