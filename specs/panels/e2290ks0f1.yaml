# yaml-language-server: $schema=../schema.json
format: 1
panel: e2290ks0f1
doc: >-
  Pervasive Displays' 2.9-inch black-white panel for wide temperatures. It has no `partial`: drivers reset the chip and
  send the previous picture again for each one, and nothing shows that RAM could be relied on instead.
controller: unnamed-290ks0f
size: 168x384
diagonal: 2.9 in
sources: ["epdsi 0.9.4, e2290ks0f1.rs", "Pervasive Displays' Pervasive_Wide_Small cd5540f"]
verified: driver
proven_by: epdsi 0.9.4, E2290KS0F1
