# yaml-language-server: $schema=../schema.json
format: 1
controller: unnamed-5in84
extends: unnamed-3in52b
doc: >-
  The chip of Waveshare's 5.84-inch black-white panel, which its driver does not name. It takes UltraChip's commands and
  Fitipower's 0xF8, and the table holds those that the driver sends.
sources: { waveshare: "Waveshare e-Paper 86aa993, EPD_5in84.c" }
source: { waveshare: its set-up and updates }
ram: 768x256
colors: [black-white]
reset: { low: 3 ms }
busy_poll: status

commands:
  booster: withdrawn
  write_old: { errata: [The driver has this command only in lines that are commented out.] }

  resolution:
    bytes:
      - x x x x x x width[9:8]
      - width[7:3] 0 0 0
      - x x x x x x x height[8]
      - height[7:0]
    fields: { width: { range: 8..768 }, height: { range: 1..256 } }

  vendor_f8:
    opcode: 0xF8
    doc: Writes an undocumented register. The driver sends several, to tune the supplies.
    bytes:
      - address[7:0]
      - data[7:0]
    fields:
      address: { role: index, doc: The register. }
      data: { doc: Its undocumented value. }

  status:
    opcode: 0x71
    mnemonic: FLG
    doc: The driver sends it before each look at BUSY, and does not read the reply.
    reply: ["data[7:0]"]
    fields: { data: { doc: Not explained. } }

sequences:
  init: { before: [resolution: { width: stride, height: height }] }
  write_planes: [write_new: { white: 1, black: 0 }]
  # The order and the pauses are Waveshare's.
  full: [power_on, delay: 10 ms, wait, run: write_planes, refresh, wait, { if: not keep_power, then: [run: power_off] }]
  power_off: [power_off, delay: 10 ms, wait]
