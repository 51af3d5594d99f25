# yaml-language-server: $schema=../schema.json
format: 1
controller: uc82xx
base: true
doc: What UltraChip's later chips with two planes share, and others like them that are known only from drivers.
family: ultrachip
busy: low
timeout: 1 s
refresh_timeout: 60 s
min_window: 16x2 # As on UltraChip's other controllers.

commands:
  panel_setting:
    opcode: 0x00
    role: scan
    mnemonic: PSR
    doc: Chooses where waveforms come from, the colour mode and the scan directions. It can also stop the booster or reset the chip.
    effects: [power_off if booster_on == false, power_off if soft_reset == now, reset if soft_reset == now]
    required: 1
    bytes:
      - size[1:0] register_luts black_white scan_up shift_right booster_on soft_reset
      - vendor[7:0]
    fields:
      size: { doc: An undocumented choice of active sources and gates. }
      register_luts: { doc: Takes waveforms from registers and not from OTP. }
      black_white: { doc: Treats the planes as the old and new pictures. Otherwise they are black-white and the third colour. }
      scan_up: { doc: "Scans from gate 0 to the last, and not the other way." }
      shift_right: { doc: "Sends a row's first pixel to source 0, and not to the last." }
      booster_on: { doc: Lets the booster run. }
      soft_reset:
        doc: Whether to reset the chip.
        values:
          now: { code: 0, doc: Stops the booster and returns every register to its power-on value. RAM is kept. }
          skip: { code: 1, doc: No reset. }
      vendor: { doc: An undocumented byte. }

  power_off: { opcode: 0x02, role: power, mnemonic: POF, doc: Turns high voltage off., busy: true, effects: [power_off] }
  power_on: { opcode: 0x04, role: power, mnemonic: PON, doc: Turns high voltage on., busy: true, effects: [power_on] }

  deep_sleep:
    opcode: 0x07
    mnemonic: DSLP
    doc: Enters deep sleep, which only a hardware reset ends. The data byte is a check code.
    effects: [sleep]
    bytes: [0xA5]

  write_old:
    opcode: 0x10
    mnemonic: DTM1
    doc: Writes the old picture in black-white mode, and the black-white picture in three-colour mode.
    pixels: 1

  refresh: { opcode: 0x12, mnemonic: DRF, doc: Drives the glass from RAM. High voltage must be on., busy: true, effects: [refresh] }

  write_new:
    opcode: 0x13
    mnemonic: DTM2
    doc: Writes the new picture in black-white mode, and the third colour in three-colour mode.
    pixels: 1

# As in GxEPD2, only a soft reset ends a forced temperature. So `fast` and `partial` turn high voltage off, whatever
# `keep_power` says.
sequences:
  wake: [reset, wait, run: init]
  full: [run: border, run: write_planes, run: drive, { if: not keep_power, then: [run: power_off] }]
  restore: [run: write_planes]
  power_off: [power_off, wait]
  sleep: [deep_sleep]
  reset_by_command: [panel_setting: { as_bytes: 0E }, delay: 1 ms]

  # The rest are parts, which a panel may replace.
  init:
    - panel_setting:
        size: 0
        register_luts: false
        black_white: not accent
        scan_up: not mirror_y
        shift_right: not mirror_x
        booster_on: true
        soft_reset: skip

  drive: [power_on, wait, refresh, wait]
