# yaml-language-server: $schema=../schema.json
format: 1
controller: ssd1683-cascade
extends: ssd1683
doc: >-
  Two SSD1683 behind one chip select, for glass of up to 800x300 pixels. The first gives the second its clock and its
  voltages. The sequences keep the border and the number of gates at their power-on values, as the vendors' drivers do.
sources:
  chip: Solomon Systech SSD1683 datasheet, revision 1.0
  gxepd2: GxEPD2 1.6.9, GxEPD2_579_GDEY0579T93
  waveshare: Waveshare e-Paper, EPD_5in79.c
errata:
  - >-
    The datasheet lists no opcodes for the second chip. These are the ones that both drivers send. They send every
    other command once, so it must reach both chips.
pair:
  by: opcode
  mirrored: true
  opcodes:
    { data_entry: 0x91, write_bw: 0xA4, write_red: 0xA6, x_window: 0xC4, y_window: 0xC5, x_counter: 0xCE, y_counter: 0xCF }

timing:
  reset: The datasheet's figure 9-1 has no pause between the reset and the first command. Some drivers pause 410 ms.
  chip_select: GxEPD2 sends blocks to this chip, where other drivers select each byte.
  activate: We wait for BUSY, which says when it is done. Some drivers pause 2 ms, 3 ms, 10 ms, 14 ms, 210 ms or 420 ms.
  border: It does not raise BUSY. Some drivers wait, and some pause 210 ms or 420 ms.
  software_reset: The datasheet's figure 9-1 pauses 10 ms. Some drivers pause 210 ms or 420 ms.
  write_bw: It does not raise BUSY. Some drivers pause 4 ms, 5 ms, 6 ms or 9 ms.
  write_red: It does not raise BUSY. Some drivers pause 4 ms, 5 ms or 6 ms.
  y_counter: It does not raise BUSY. Some drivers wait, and some pause 2 ms, 4 ms, 210 ms or 420 ms.

commands: {}

sequences:
  init: [run: set_direction, temperature_sensor: internal]

  set_direction:
    - first_chip: [data_entry: { y_direction: { if: mirror_y, then: decrement } }]
    - second_chip: [data_entry: { x_direction: decrement, y_direction: { if: mirror_y, then: decrement } }]

  window:
    - first_chip: [x_window: { x_start: 0, x_end: stride - 1 }]
    - second_chip: [x_window: { x_start: stride - 8, x_end: 7 }]
    - run: window_rows
    - run: window_start

  window_start:
    - first_chip: [x_counter: 0]
    - second_chip: [x_counter: stride - 8]
    - y_counter: { if: mirror_y, then: height - 1 - y_start, else: y_start }

  ignore_red: [{ if: not accent, then: [ram_options: { red: zero, cascade: true }, border] }]
  use_red: [ram_options: { red: normal, cascade: true }, border: { drive: vcom }]

  # Both drivers load the waveform twice beforehand. That stops the clock, which high voltage kept on would need.
  pick_fast:
    - { if: keep_power, then: [run: power_off] }
    - update_control: sense_load_mode1
    - run: run_steps
    - write_temperature: { temperature: 100 °C, send_bytes: 2 }
    - update_control: load_mode1
    - run: run_steps

  # Waveshare's driver, which alone has gray, leaves `cascade` off.
  custom_gray:
    - run: write_gray
    - ram_options
    - border: { drive: vcom, lut: 1 }
    - waveform
    - update_control: display_mode2
    - run: run_steps
    - run: restart

  read_temperature: []
  read_vcom: []
  read_supply_low: []
