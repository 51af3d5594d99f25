# yaml-language-server: $schema=../schema.json
format: 1
panel: inky-what-ssd2683
doc: The glass of Pimoroni's Inky wHAT with an SSD2683, in four colours.
controller: ssd2683
size: 400x300
diagonal: 4.2 in
colors: black-white-red-yellow
sources: ["Pimoroni's inky 2.6.0, inky_ssd2683.py"]
reset: { low: 30 ms, after: 30 ms } # As Pimoroni's driver waits.
sequences:
  pause: [delay: 300 ms] # Pimoroni's driver makes it before every command.
  wake: [reset] # Each update starts with the set-up.
  init:
    - run: pause
    - run: scan
    - run: pause
    - booster: { as_bytes: 0F 8B 9C 96 }
    - run: pause
    - power_setting: { as_bytes: 07 F0 }
    - run: pause
    - run: white_border
    - run: pause
    - resolution: { width: stride, height: height }
    - run: pause
    - vendor_62: { as_bytes: 64 53 }
    - run: pause
    - origin: { as_bytes: 00 00 00 00 }
    - run: pause
    - frame_rate: 0x08
    - run: pause
    - vendor_e9: 0x01
  full:
    - run: init
    - run: pause
    - power_on
    - wait
    - run: pause
    - run: write_inks
    - run: pause
    - refresh: 0x00
    - wait
    - run: power_off
  power_off: [run: pause, power_off, wait]
  sleep: [run: pause, deep_sleep]
verified: driver
proven_by: inky 2.6.0, inky_ssd2683.py
