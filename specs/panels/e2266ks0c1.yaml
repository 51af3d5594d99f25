# yaml-language-server: $schema=../schema.json
format: 1
panel: e2266ks0c1
doc: >-
  Pervasive Displays' 2.66-inch black-white panel for wide temperatures. It has no `partial`: drivers reset the chip and
  send the previous picture again for each one, and nothing shows that RAM could be relied on instead.
controller: unnamed-266ks0c
size: 152x296
diagonal: 2.66 in
sources: ["epdsi 0.9.4, e2266ks0c1.rs", "Pervasive Displays' Pervasive_Wide_Small cd5540f"]
errata: ["The maker's driver reads the two bytes of `panel_setting` from OTP. This sends epdsi's fixed CF 8D, which may not suit every batch."]
verified: driver
proven_by: epdsi 0.9.4, E2266KS0C1
