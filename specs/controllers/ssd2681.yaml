# yaml-language-server: $schema=../schema.json
format: 1
controller: ssd2681
extends: jd79676
doc: >-
  Solomon Systech's driver for the 1.54-inch four-colour panel. It takes the JD79676's commands, and the table holds
  those that epdsi sends.
errata: ["The datasheet was not at hand. Named fields are read as on the JD79661, whose commands these resemble."]
sources: { epdsi: "epdsi 0.9.4, ssd2681.rs" }
source: { epdsi: set-up and refresh }
ram: 200x200

commands:
  resolution: withdrawn

  vendor_ef: { opcode: 0xEF, doc: Undocumented., bytes: ["data[7:0]"], fields: { data: { doc: Not explained. } } }
  vendor_f6: { opcode: 0xF6, doc: Undocumented., bytes: ["data[7:0]"], fields: { data: { doc: Not explained. } } }

sequences:
  fast: [run: init, run: pick_fast, run: turn_on, run: draw, run: wake]

  pick_fast:
    - { vendor_ef: 0x01, reason: It holds for the next command. }
    - vendor_f6: 0x24
    - vendor_ef: 0x00
    - cascade: 0x02
    - force_temperature: 0x5C
    - vendor_a5: { send_bytes: 0 }
    - wait
