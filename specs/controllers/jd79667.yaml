# yaml-language-server: $schema=../schema.json
format: 1
controller: jd79667
extends: four-color
doc: >-
  Jadard's driver for four-colour panels of about 3 inches, and the base of the other four-colour chips that are known
  only from drivers. `ram` is the largest panel that those drive, and no power-on value is known. The sequences keep
  the border white and use the internal temperature sensor.
errata: ["No datasheet was found. Named fields are read as on the JD79661, whose commands these resemble."]
sources:
  gxepd2: GxEPD2 1.6.9, GxEPD2_266c_GDEY0266F51H, GxEPD2_290c_GDEY029F51H and GxEPD2_350c_GDEM035F51
  waveshare: Waveshare e-Paper, EPD_2in66g.c, EPD_2in9g.c, EPD_2in15g.c and EPD_3in5g.c
source: { gxepd2: set-up and refresh, waveshare: set-up and refresh }
ram: 184x384
busy_times: { command: 159 ms } # The power-on that GxEPD2 records.
coverage: drivers

timing:
  chip_select: GxEPD2 sends blocks to this chip, where other drivers select each byte.

commands:
  power_setting:
    opcode: 0x01
    role: power
    mnemonic: PWR
    doc: Sets up the supplies.
    bytes: ["data[*]"]
    fields: { data: { count: 2, doc: Not explained. } }

  power_off_timing:
    opcode: 0x03
    role: power
    mnemonic: POFS
    doc: Sets up the power-off sequence, to judge by its mnemonic.
    bytes: ["data[*]"]
    fields: { data: { count: 3, doc: Not explained. } }

  booster: { fields: { data: { count: 7 } } }

  vendor_4d:
    opcode: 0x4D
    doc: An undocumented command of the set-up.
    bytes: ["data[7:0]"]
    fields: { data: { doc: Not explained. } }

  vendor_66: { opcode: 0x66, doc: Undocumented., bytes: ["data[*]"], fields: { data: { count: 6, doc: Not explained. } } }

  vendor_b4:
    opcode: 0xB4
    doc: An undocumented command of the set-up.
    bytes: ["data[7:0]"]
    fields: { data: { doc: Not explained. } }

  vendor_b5:
    opcode: 0xB5
    doc: An undocumented command of the set-up.
    bytes: ["data[7:0]"]
    fields: { data: { doc: Not explained. } }

  vendor_b6:
    opcode: 0xB6
    doc: An undocumented command of the set-up.
    bytes: ["data[7:0]"]
    fields: { data: { doc: Not explained. } }

sequences:
  # GxEPD2's values for the 2.66 and 2.9 inch panels.
  init:
    - vendor_4d: 0x78
    - run: scan
    - power_setting: { as_bytes: 07 00 }
    - power_off_timing: { as_bytes: 10 54 44 }
    - booster: { as_bytes: 05 00 3F 0A 25 12 1A }
    - run: border_and_size
    - vendor_e7: 0x1C
    - power_saving: 0x22
    - vendor_b4: 0xD0
    - vendor_b5: 0x03
    - vendor_e9: 0x01
    - frame_rate: 0x08
