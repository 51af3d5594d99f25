# yaml-language-server: $schema=../schema.json
format: 1
controller: jd79656
extends: uc82xx
doc: >-
  Fitipower's driver for small black-white panels. The table holds the commands of a refresh from OTP, which also sets
  the panel's size and voltages.
errata:
  - No datasheet was found. Named fields are read as on the UC8151.
  - Neither Heltec's driver nor Meshtastic's puts it to sleep. That command is the JD79653A's.
coverage: drivers
sources: { meshtastic: "Meshtastic's firmware 7754068, LCMEN2R13EFC1.cpp" }
source: { meshtastic: its full update }
ram: 128x250

commands:
  data_interval:
    opcode: 0x50
    mnemonic: CDI
    doc: Sets the border's waveform and the meaning of pixel bits.
    bytes: ["data[7:0]"]
    fields: { data: { doc: An undocumented byte. The values that drivers send agree with the UC8151's layout. } }

sequences:
  init:
    - panel_setting:
        size: 3
        register_luts: false
        black_white: true
        scan_up: not mirror_y
        shift_right: not mirror_x
        booster_on: true
        soft_reset: skip

  border: [data_interval: 0xB7]
  write_planes: [write_new: { white: 1, black: 0 }, write_old: { white: 1, black: 0 }]
