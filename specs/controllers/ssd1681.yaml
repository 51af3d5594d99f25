# yaml-language-server: $schema=../schema.json
format: 1
controller: ssd1681
extends: ssd1680
doc: >-
  Solomon Systech's controller for panels of up to 200x200 pixels in two or three colours. It has two RAMs behind one
  address counter, and picks a factory waveform from OTP by temperature.
ram: 200x200
busy_times: { reset: 10 ms, command: 231 ms } # GxEPD2's pause after 0x12, and the longest power-off that it records.
refresh_timeout: 45 s
sources:
  chip: Solomon Systech SSD1681 datasheet, revision 0.13
  hink: HINK-E0154A45 specification, version A5
  gxepd2: GxEPD2 1.6.9
source: { chip: section 7 }
errata:
  - The panel sheets list 28 of the commands. Two that they leave out, 0x18 and 0x3C, are needed for a picture.
  - Section 6.1.2 keeps chip select low from a read's opcode to its reply. GxEPD2 raises it between them, and so does the driver.
  - 0x74 and 0x7E, which the TINK-EPD154A45 sheet's program sends, belong to older chips and are not in this table.

timing:
  reset: The datasheet's flow has no pause between the reset and the first command. Some drivers pause 110 ms.
  reset_pulse: >-
    GxEPD2's example gives this chip one pulse of 2 ms, which suits boards that cut the supply on a longer one. Some
    drivers take 10 ms.
  chip_select: GxEPD2 sends blocks to this chip, where other drivers select each byte.
  activate: >-
    In the datasheet's flow it follows the pixels, and BUSY says when it is done. Some drivers power on before the
    pixels.
  lut: The datasheet gives it no busy time. Some drivers wait.
  software_reset: The datasheet's flow pauses 10 ms. Some drivers pause 20 ms or 100 ms.
  write_bw: The datasheet gives it no busy time. Some drivers pause 2 ms.
  y_counter: The datasheet gives it no busy time. Some drivers wait.

types:
  column: { scale: { 0..24: 0..192 } }
  row: { range: 0..199 }
  fill_height: { scale: { 0: 8, 1: 16, 2: 32, 3: 64, 4: 128, 5..7: 200 } }
  fill_width: { scale: { 0: 8, 1: 16, 2: 32, 3: 64, 4: 128, 5..7: 200 } }

commands:
  driver_output:
    source: { chip: section 7, hink: section 9 }
    errata:
      - The TINK-EPD154A45 sheet marks the last two data bytes as command bytes.
    fields: { gates: { scale: { 0..199: 1..200 }, por: 0xC7 } }

  gate_voltage:
    source: { chip: section 7, hink: section 9 }
    errata:
      - The datasheet's bit row leaves out A1, and its table lists codes 0x07 and 0x08 twice.
      - The panel sheets give only the two codes for 20 V.

  source_voltage:
    source: { chip: section 7, hink: section 9 }
    errata:
      - The command table takes VSL up to -5 V, but the DC characteristics stop at -9 V.
      - Waveshare's 1.54 inch V2 driver sends 0x00 for VSH2, a code that no table lists.

  deep_sleep:
    source: { chip: sections 7 and 10, hink: section 9 }
    errata:
      - The panel sheets leave out the mode that loses RAM.

  data_entry:
    source: { chip: section 7, hink: section 9, gxepd2: GxEPD2_579_GDEY0579T93 }
    errata:
      - The datasheet is silent on the order within a byte. The SSD1680's has it reversed as X counts down.

  software_reset: { source: { chip: section 7, hink: section 9 } }
  detect_high_voltage: { source: { chip: sections 6.13 and 7 } }
  detect_supply: { source: { chip: sections 6.12 and 7 } }

  temperature_sensor:
    source: { chip: sections 6.8 and 7 }
    errata:
      - The panel sheets leave this out, though the chip starts on an external sensor that few boards have.

  write_temperature:
    source: { chip: "sections 6.8, 6.9 and 7", hink: section 8, gxepd2: GxEPD2_154_GDEY0154D67 }
    errata:
      - The table of examples gives 0x7FF as both 128 °C and 127.9 °C. It is 127.9375 °C.
      - The panel sheets describe this command in their text only.
      - The datasheet draws two bytes. GxEPD2 sends only the first, which holds the whole degrees.

  activate: { source: { chip: section 7, hink: section 9 } }

  ram_options:
    doc: Sets how a refresh reads each RAM.
    source: { chip: section 7, hink: section 9 }
    errata:
      - The datasheet draws one byte. The panel sheets add a second, whose bit 7 they do not explain.
      - In the TINK-EPD154A45 and TSE0154A44 sheets the opcode's bits spell 0x31.
    required: 1
    fields: { narrow: { alias: B7, doc: Undocumented here. On the SSD1680 it leaves the outer sources unused. } }

  update_control:
    source: { chip: section 7, hink: section 9, gxepd2: GxEPD2_154_D67 }
    errata:
      - >-
        The sheets list twelve values and name no bits. The flags are deduced from those twelve, and also fit the 0x83,
        0xD7 and 0xFC that GxEPD2 sends.
      - The sheets do not mention loading the waveform under 0xF7 and 0xFF, though both have that bit.

  write_bw:
    source: { chip: sections 6.5 and 7, hink: section 9 }
    errata:
      - The bit rows of 0x24 to 0x2B are garbled in the HINK-E0154A45 sheet and illegible in the TSE0154A44 sheet.

  write_red: { source: { chip: sections 6.5 and 7, hink: section 9 } }
  read_ram: { errata: [] }
  sense_vcom: { source: { chip: sections 6.4 and 7, hink: section 9 } }

  vcom_sense_time:
    source: { chip: section 7, hink: section 9 }
    errata:
      - The sheets give 10 s without marking it as the power-on value.

  program_vcom:
    source: { chip: section 7, hink: section 9 }
    errata:
      - In the panel sheets the opcode's bits spell 0x2B.

  vcom_control: { source: { chip: section 7, hink: section 9 } }
  vcom: { source: { chip: section 7, hink: section 9 } }
  read_display_options: { source: { chip: section 7, hink: section 9 } }
  read_user_id: { source: { chip: section 7, hink: section 9 } }
  program_waveforms: { source: { chip: sections 6.10 and 7, hink: section 9 } }
  load_waveforms: { source: { chip: section 7, hink: section 9 } }

  lut: { source: { chip: sections 6.5 to 6.7 and 7, hink: section 9 } }
  program_options: { source: { chip: section 7, hink: section 9 } }
  user_id: { source: { chip: section 7, hink: section 9 } }
  otp_mode: { source: { chip: section 7, hink: section 9 } }

  border:
    errata:
      - The panel sheets leave this out, and the border floats without it.

  lut_end: { source: { chip: sections 6.7 and 7 } }

  x_window:
    source: { chip: section 7, hink: section 9 }
    errata:
      - The listed power-on end, 0x15, is that of the SSD1680's RAM. Always set the window.
    fields: { x_end: { scale: { 0..24: 7..199 } } }

  y_window:
    source: { chip: section 7, hink: section 9 }
    errata:
      - The datasheet ties the window to RAM addresses only. That a refresh ignores it is inferred.
      - The listed power-on end, 0x127, is that of the SSD1680's RAM and lies outside this one. Always set the window.

  x_counter: { source: { chip: section 7, hink: section 9 } }
  y_counter: { source: { chip: section 7, hink: section 9 } }
  gate_start: withdrawn

sequences:
  choose_sources: []
