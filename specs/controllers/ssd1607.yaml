# yaml-language-server: $schema=../schema.json
format: 1
controller: ssd1607
extends: ssd1608
aliases: [IL3829]
doc: >-
  Solomon Systech's controller for black-white panels of up to 200x300 pixels. As on the SSD1608, its RAMs change places
  at each refresh, and the first update after sleep is a full one. Only its parallel interfaces can read.
ram: 200x300
busy_times: { reset: 10 ms, command: 74 ms } # The pause after 0x12, and the longest power-on that GxEPD2 records.
sources:
  chip: Solomon Systech SSD1607 datasheet, revision 0.20
  gxepd2: GxEPD2 1.6.9
source: { chip: section 8 }
errata:
  - The datasheet does not say when the RAMs change places. GxEPD2 writes each picture again after its refresh.
  - A read with no opcode gives the busy flag and the chip's ID. It is left out here.

timing:
  reset: The datasheet's flow has no pause between the reset and the first command. Some drivers pause 200 ms.
  chip_select: GxEPD2 sends blocks to this chip, where other drivers select each byte.

types:
  column: { scale: { 0..24: 0..192 } }
  row: { range: 0..299 }
  boost_time: { doc: The length of a soft-start phase., unit: ms, scale: { 0..3: 10..40 } }
  boost_strength: { doc: "The booster's drive, from 1 (weakest) to 4.", scale: { 0..3: 1..4 } }
  boost_off_time:
    doc: The least off time of the booster.
    unit: ns
    scale: { 0: 270, 1: 340, 2: 400, 3: 540, 4: 800, 5: 1540, 6: 3340, 7: 6580 }

commands:
  driver_output: { fields: { gates: { scale: { 15..299: 16..300 }, por: 0x12B } }, errata: [] }

  soft_start:
    errata: []
    bytes:
      - 1 time1[1:0] strength1[1:0] off_time1[2:0]
      - 1 time2[1:0] strength2[1:0] off_time2[2:0]
      - 1 time3[1:0] strength3[1:0] off_time3[2:0]
    fields:
      time1: { type: boost_time, doc: The length of phase 1., por: 0x0 }
      strength1: { type: boost_strength, doc: The drive in phase 1., por: 0x0 }
      off_time1: { type: boost_off_time, doc: The least off time in phase 1., por: 0x7 }
      time2: { type: boost_time, doc: The length of phase 2., por: 0x0 }
      strength2: { type: boost_strength, doc: The drive in phase 2., por: 0x0 }
      off_time2: { type: boost_off_time, doc: The least off time in phase 2., por: 0x6 }
      time3: { type: boost_time, doc: The length of phase 3., por: 0x0 }
      strength3: { type: boost_strength, doc: The drive in phase 3., por: 0x0 }
      off_time3: { type: boost_off_time, doc: The least off time in phase 3., por: 0x5 }

  data_entry:
    errata:
      - Section 9.3 draws the power-on value as 0x00. The table has 0x03.

  update_control: { source: { chip: section 8, gxepd2: GxEPD2_154 } }
  dummy_lines: { fields: { lines: { por: 0x16 } } }
  line_time: { errata: [] }

  x_window:
    errata:
      - Section 9.4 draws the power-on end as 0x1F, which is past the RAM. The table has 0x18.
    fields: { x_end: { scale: { 0..24: 7..199 }, por: 0x18 } }

  y_window:
    errata:
      - The datasheet ties the window to RAM addresses only. That a refresh ignores it is inferred.
      - Section 9.5 draws the power-on end as 0x1D3 and allows up to 0x1BF, both past the RAM. The table has 0x12B.
    fields: { y_end: { por: 0x12B } }
