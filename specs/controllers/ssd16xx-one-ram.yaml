# yaml-language-server: $schema=../schema.json
format: 1
controller: ssd16xx-one-ram
base: true
doc: What Solomon Systech's earlier chips share, whose two RAMs are written by one command.
family: solomon
colors: [black-white]
busy: high
busy_in_sleep: false
timeout: 1 s
refresh_timeout: 60 s
sleep_keeps_ram: false

types:
  celsius:
    doc: A temperature in sixteenths of a degree.
    unit: °C
    signed: true
    step: 0.0625
  direction:
    doc: The way that the address counter moves.
    values: { decrement: 0, increment: 1 }
  source_drive:
    doc: The level on a source line.
    values:
      vss: { code: 0, doc: Ground. }
      vsl: { code: 2, doc: The negative level. }
      vsh: { code: 1, doc: The positive level. }
  phase_length:
    doc: The length of a phase; 0 skips it.
    unit: frames
  column: { doc: The first pixel of a byte of RAM., unit: px }
  row: { doc: A row of RAM., unit: px }

commands:
  driver_output: { opcode: 0x01, role: scan, doc: "Sets how many gates are scanned, and in what order." }
  gate_voltage: { opcode: 0x03, doc: Sets the gates' on and off levels. }

  source_voltage:
    opcode: 0x04
    doc: Sets the level that drives the pixels, either way. Loading a waveform from OTP replaces it.
    from_otp: true

  gate_start: { opcode: 0x0F, doc: Sets the gate at which the scan starts. }

  deep_sleep:
    opcode: 0x10
    doc: Enters deep sleep, which only a hardware reset ends.
    bytes: [0 0 0 0 0 0 0 mode]
    fields: { mode: { doc: The depth of sleep., por: normal, values: { normal: { code: 0, doc: Stays awake. } } } }

  data_entry:
    opcode: 0x11
    role: addressing
    doc: Sets how the address counter moves through the window as pixels are written.
    bytes: [0 0 0 0 0 y_first y_direction x_direction]
    fields:
      y_first: { alias: AM, doc: Moves along Y after each byte and along X at the window's edge., por: 0 }
      y_direction: { type: direction, alias: ID1, doc: The direction along Y., por: increment }
      x_direction: { type: direction, alias: ID0, doc: "The direction along X, within a byte too.", por: increment }

  software_reset:
    opcode: 0x12
    doc: Returns every register but the sleep mode to its power-on value. RAM is kept.
    busy: true
    effects: [reset]

  write_temperature:
    opcode: 0x1A
    role: temperature
    bytes:
      - temperature[11:4]
      - temperature[3:0] 0 0 0 0
    fields: { temperature: { type: celsius, doc: The panel's temperature., por: 0x7FF } }

  activate:
    opcode: 0x20
    doc: Runs the steps chosen by 0x22. A command sent before BUSY falls can spoil the picture.
    busy: true
    effects:
      - power_on if update_control.steps has analog_on
      - load_waveform if update_control.steps has load_lut
      - refresh if update_control.steps has display
      - power_off if update_control.steps has analog_off

  ram_options: { opcode: 0x21 }

  update_control:
    opcode: 0x22
    doc: Chooses the steps that 0x20 runs.
    bytes: ["steps[7:0]"]
    fields:
      steps:
        doc: The steps, which run from the highest bit down.
        por: 0xFF
        flags:
          clock_on: { code: 0x80, doc: Starts the oscillator. }
          analog_on: { code: 0x40, doc: Starts the booster and the regulators. }
          load_temperature: { code: 0x20 }
          load_lut: { code: 0x10, doc: "Loads the waveform, with its voltages, from OTP." }
          display: { code: 0x04, doc: Drives the glass. }
          analog_off: { code: 0x02, doc: Stops the booster and the regulators. }
          clock_off: { code: 0x01, doc: Stops the oscillator. }
          initial: { code: 0x08, doc: Drives every pixel alike as 0x21 says. }
        combinations:
          power_on: { code: 0xC0, doc: Starts the clock and high voltage. }
          power_off: { code: 0x03, doc: Stops high voltage and the clock. }
          load_mode1: { code: 0x91, doc: Loads the waveform for the temperature in the register. The datasheet does not list this value. }
          sense_load_mode1: { code: 0xB1 }
          display_mode1: { code: 0xC7, doc: "Refreshes in mode 1 with the waveform already loaded, then powers off." }
          load_display_mode1: { code: 0xD7 }
          update_mode1: { code: 0xF7 }

  write_bw:
    opcode: 0x24
    doc: Writes pixels to the RAM for the new picture from the address counter on. 1 is white, and bit 7 comes first.
    pixels: 1

  sense_vcom:
    opcode: 0x28
    doc: >-
      Lets the common electrode settle for the time set by 0x29, then measures it into the VCOM register. The clock and
      the analog block must be on.
    busy: true

  vcom_sense_time:
    opcode: 0x29
    doc: Sets how long 0x28 waits before it measures.
    bytes: ["0 0 0 0 time[3:0]"]
    fields: { time: { doc: The settling time., unit: s, scale: { 0..15: 1..16 }, por: 0x9 } }

  program_vcom:
    opcode: 0x2A
    doc: Burns the VCOM register into OTP. The clock must be on.
    busy: true
    otp: true

  vcom: { opcode: 0x2C, doc: Sets the DC level of the common electrode., bytes: ["level[7:0]"] }

  program_waveforms:
    opcode: 0x30
    doc: Burns the waveform settings into OTP from RAM, where they must first be written. The clock must be on.
    busy: true
    otp: true

  lut: { opcode: 0x32, role: waveform, from_otp: true }

  program_options:
    opcode: 0x36
    doc: Burns the options of 0x37 into OTP. The clock must be on.
    busy: true
    otp: true

  display_options:
    opcode: 0x37
    doc: Sets the options that 0x36 can burn into OTP.
    bytes: ["spare_vcom vcom_status spare_waveforms waveform_status version[3:0]"]
    fields:
      version: { doc: Free for a version number. }
      spare_vcom: { doc: Uses the spare VCOM value in OTP. }
      vcom_status: { doc: The status of the VCOM value in OTP. }
      spare_waveforms: { doc: Uses the spare waveforms in OTP. }
      waveform_status: { doc: The status of the waveforms in OTP. }

  border:
    opcode: 0x3C
    doc: Sets how the border around the pixels is driven.
    bytes: ["follow_initial fixed level[1:0] 0 0 lut[1:0]"]
    fields:
      level:
        doc: The fixed level.
        por: floating
        values:
          vss: { code: 0, doc: Ground. }
          vsh: { code: 1, doc: The positive level. }
          vsl: { code: 2, doc: The negative level. }
          floating: { code: 3, doc: Nothing. }
      lut: { doc: "The change to follow, as twice the old bit plus the new.", por: 1 }
      follow_initial: { doc: Follows the sources in the `initial` step of an update., por: 0 }
      fixed: { doc: Holds the border at `level` in place of following the waveform., por: 1 }

  x_window:
    opcode: 0x44
    role: addressing
    doc: Sets the columns that the address counter runs through, in whole bytes. It does not limit a refresh.
    bytes:
      - 0 0 0 x_start[4:0]
      - 0 0 0 x_end[4:0]
    fields:
      x_start: { type: column, alias: XSA, doc: The first pixel of the byte where a row starts., por: 0x00 }
      x_end: { alias: XEA, doc: The last pixel of the byte where a row ends., unit: px }

  y_window:
    opcode: 0x45
    role: addressing
    doc: Sets the rows that the address counter runs through. It does not limit a refresh.

  x_counter:
    opcode: 0x4E
    role: counter
    doc: Moves the address counter, which both RAMs share, to a column inside the window.
    bytes: ["0 0 0 x_address[4:0]"]
    fields: { x_address: { type: column, doc: The first pixel of the next byte., por: 0x00 } }

  y_counter:
    opcode: 0x4F
    role: counter
    doc: Moves the address counter, which both RAMs share, to a row inside the window.

  dummy_lines:
    opcode: 0x3A
    doc: Sets the pause between frames. With 0x3B and the number of gates, it gives the frame rate.
    bytes: ["0 lines[6:0]"]
    fields: { lines: { doc: "The pause, in lines." } }

  line_time:
    opcode: 0x3B
    doc: Sets how long each gate is on. The power-on values of this and 0x3A give 50 frames a second.
    bytes: ["0 0 0 0 time[3:0]"]

waveform_layout:
  frames: [timing.a, timing.b]
  pair_repeat: []
  tables:
    stays_white: { command: lut, levels: phases.stays_white, drives: white-to-white }
    to_black: { command: lut, levels: phases.to_black, drives: white-to-black }
    to_white: { command: lut, levels: phases.to_white, drives: black-to-white }
    stays_black: { command: lut, levels: phases.stays_black, drives: black-to-black }
  border:
    - { if: border.fixed == false, by: border.lut, follows: [stays_black, to_white, to_black, stays_white] }
    - { if: border.level != floating, by: border.level }

sequences:
  wake:
    - reset
    - wait
    - run: restart

  # RAM outlives this, so it also undoes whatever the firmware's waveform commands changed.
  restart:
    - software_reset
    - delay: 10 ms # As in the operation flow of each datasheet, and in GxEPD2.
    - wait
    - run: init

  init:
    - run: set_up_blocks
    - driver_output: { gates: height }
    - run: set_direction
    - run: set_border
    - run: choose_sources
    - run: choose_sensor

  choose_sensor: []
  choose_sources: []

  set_direction:
    - data_entry:
        x_direction: { if: mirror_x, then: decrement }
        y_direction: { if: mirror_y, then: decrement }

  # As in Waveshare's EPD_2in9.c, the border follows the pixels that stay as they are.
  set_border: [border: { fixed: false, level: vss, lut: { if: black_border, then: 0, else: 3 } }]

  window:
    - x_window:
        x_start: { if: mirror_x, then: width - 8 - x_start, else: x_start }
        x_end: { if: mirror_x, then: width + 6 - x_end, else: x_end }
    - run: window_rows
    - run: window_start

  window_rows:
    - y_window:
        y_start: { if: mirror_y, then: height - 1 - y_start, else: y_start }
        y_end: { if: mirror_y, then: height - 1 - y_end, else: y_end }

  window_start:
    - x_counter: { if: mirror_x, then: width - 8 - x_start, else: x_start }
    - y_counter: { if: mirror_y, then: height - 1 - y_start, else: y_start }

  before_band: [run: window] # As GxEPD2 does before each RAM of each page.

  # The counter wraps to the window's start after the last byte, so the second RAM needs nothing.
  before_second_ram: []

  # For a chip whose mode 1 would take the previous picture in the red RAM for a third colour.
  ignore_red: []

  use_red: []
  write_picture: [run: window, write_bw: { white: 1, black: 0 }]

  # Mode 2 compares two black-white pictures. A third colour is the same in both, and so is left alone.
  write_mode2_new: [write_bw: { white: 1, black: 0, red: 1, yellow: 1 }]

  write_mode2_old: []
  restore: []

  run_steps:
    - activate
    - wait

  # Loading a waveform replaces its voltages. Where settings override them, each mode loads it in a pass of its own, so
  # that they are sent again before the refresh. That pass stops the clock, which high voltage kept on would need.
  before_load:
    - { if: overrides_otp, then: [{ if: keep_power, then: [run: power_off] }] }

  after_load:
    - { if: overrides_otp, then: [update_control: display_mode1, run: run_steps] }

  full:
    - run: write_picture
    - run: ignore_red
    - run: before_load
    - if: supplied_temperature
      then:
        - write_temperature: temperature
        - update_control: { if: overrides_otp, then: load_mode1, else: load_display_mode1 }
      else: [update_control: { if: overrides_otp, then: sense_load_mode1, else: update_mode1 }]
    - run: run_steps
    - run: after_load
    - run: write_again

  pick_fast: []

  # No maker is known to file a fast waveform in this chip's OTP.
  fast: []

  # OTP has no second display mode, and a measurement needs a sensor on the board.
  partial: []

  # These send a waveform and refresh with it. Chips differ in the mode that suits each kind of picture.
  show_uploaded:
    - waveform
    - update_control: display_mode1
    - run: run_steps

  show_uploaded_mode2: []

  # As in GxEPD2, mode 1 will do for a waveform that is uploaded.
  show_uploaded_change:
    - waveform
    - update_control: { if: keep_power, then: [clock_on, analog_on, display], else: display_mode1 }
    - run: run_steps

  show_uploaded_gray: [run: show_uploaded]
  custom_full: [run: table_full, run: restart]
  custom_partial: [run: write_picture, run: show_uploaded, run: write_again, run: restart]
  table_full: [run: write_picture, run: ignore_red, run: show_uploaded, run: write_again]
  table_partial: [run: write_picture, run: show_uploaded_change, run: write_again]
  write_gray: []
  set_gray_border: []
  custom_gray: []

  power_off:
    - update_control: [clock_on, analog_on, analog_off, clock_off]
    - run: run_steps

  read_temperature: []

  # Only the parallel interfaces can read.
  read_vcom: []

  read_supply_low: []
  set_up_blocks: []

  # The refresh has made the other RAM the one that is written, and that still holds the picture before.
  write_again: [{ if: offers_partial, then: [run: write_picture] }]
