# yaml-language-server: $schema=../schema.json
format: 1
controller: unnamed-3in52b
extends: uc82xx
doc: >-
  The chips of Waveshare's narrow three-colour panels, which their drivers do not name. They take UltraChip's commands,
  and the table holds those that the drivers send. The panel's OTP sets the meaning of pixel bits and the border.
sources: { waveshare: "Waveshare e-Paper 86aa993, EPD_3in52b.c and EPD_4in37b.c" }
source: { waveshare: their set-up and updates }
ram: 240x480
busy_times: { reset: 200 ms, command: 100 ms } # Waveshare's pauses.
coverage: drivers
select_each_byte: true # As Waveshare's C drivers have it.
reset: { before: 200 ms, after: 200 ms } # As Waveshare's drivers wait.
colors: [black-white-red]

commands:
  panel_setting:
    errata:
      - >-
        Noted for `uc8253`, whose documents may differ: Drivers' comments explain only some bits. The rest are read as
        on the UC8151, which has those in the same places.

  booster:
    opcode: 0x06
    role: power
    mnemonic: BTST
    doc: Shapes the booster's soft start.
    bytes: ["data[*]"]
    fields: { data: { count: 3, doc: Undocumented bytes. } }

  resolution:
    opcode: 0x61
    mnemonic: TRES
    doc: Sets how many sources and gates are active, and so the shape of the planes.
    bytes:
      - width[7:3] 0 0 0
      - x x x x x x x height[8]
      - height[7:0]
    fields:
      width: { unit: px, range: 8..240, doc: The number of sources. }
      height: { unit: px, range: 1..480, doc: The number of gates. }

sequences:
  border: []
  write_planes: [write_old: { white: 1, black: 0, red: 1 }, write_new: { white: 0, black: 0, red: 1 }]
