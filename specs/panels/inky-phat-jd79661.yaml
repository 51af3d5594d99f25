# yaml-language-server: $schema=../schema.json
format: 1
panel: inky-phat-jd79661
doc: The glass of Pimoroni's Inky pHAT in black, white, red and yellow. It has other booster values than gdey0213f51.
controller: jd79661
size: 122x250
diagonal: 2.13 in
colors: black-white-red-yellow
sources: ["Pimoroni's inky 2.6.0, inky_jd79661.py"]
errata: ["Pimoroni's driver takes a picture of 250x122, and turns it a quarter clockwise."]
reset: { low: 30 ms, after: 30 ms } # As Pimoroni's driver waits.
sequences:
  pause: [delay: 300 ms] # Pimoroni's driver makes it before every command.
  wake: [reset] # Each update starts with the set-up.
  init:
    - run: pause
    - vendor_4d: 0x78
    - run: pause
    - panel_setting: { fopt: true, shift_right: not mirror_x, scan_up: not mirror_y }
    - run: pause
    - power_setting: { vsc_enabled: true, vds_enabled: true, vdg_enabled: true, vgh: 20 V }
    - run: pause
    - power_off_timing: { as_bytes: 10 54 44 }
    - run: pause
    - booster: { as_bytes: 0F 0A 2F 25 22 2E 21 }
    - run: pause
    - data_interval: { border: 1 }
    - run: pause
    - gate_timing: { as_bytes: 02 02 }
    - run: pause
    - resolution: { width: stride, height: height }
    - run: pause
    - vendor_e7: 0x1C
    - run: pause
    - power_saving: { vcom_width: 2, source_width: 1000 ns }
    - run: pause
    - vendor_b6: 0x6F
    - run: pause
    - vendor_b4: 0xD0
    - run: pause
    - vendor_e9: 0x01
    - run: pause
    - frame_rate: 0x08
  full:
    - run: init
    - run: pause
    - run: write_inks
    - run: pause
    - power_on
    - wait
    - run: pause
    - refresh
    - wait
    - run: power_off
  power_off: [run: pause, power_off, wait]
  sleep: [run: pause, deep_sleep]
verified: driver
proven_by: inky 2.6.0, inky_jd79661.py
