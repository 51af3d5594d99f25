# yaml-language-server: $schema=../schema.json
format: 1
panel: inky-what-jd79668
doc: The glass of Pimoroni's Inky wHAT with a JD79668, in four colours. It gets the values of waveshare-4in2-g.
controller: jd79668
size: 400x300
diagonal: 4.2 in
colors: black-white-red-yellow
sources: ["Pimoroni's inky 2.6.0, inky_jd79668.py"]
reset: { low: 30 ms, after: 30 ms } # As Pimoroni's driver waits.
sequences:
  pause: [delay: 300 ms] # Pimoroni's driver makes it before every command.
  wake: [reset] # Each update starts with the set-up.
  init:
    - run: pause
    - vendor_4d: 0x78
    - run: pause
    - run: scan
    - run: pause
    - booster: { as_bytes: 0D 12 24 25 12 29 10 }
    - run: pause
    - frame_rate: 0x08
    - run: pause
    - run: white_border
    - run: pause
    - resolution: { width: stride, height: height }
    - run: pause
    - vendor_ae: 0xCF
    - run: pause
    - vendor_b0: 0x13
    - run: pause
    - vendor_bd: 0x07
    - run: pause
    - vendor_be: 0xFE
    - run: pause
    - vendor_e9: 0x01
  full:
    - run: init
    - run: pause
    - run: write_inks
    - run: pause
    - power_on
    - wait
    - run: pause
    - refresh: 0x00
    - wait
    - run: power_off
  power_off: [run: pause, power_off, wait]
  sleep: [run: pause, deep_sleep]
verified: driver
proven_by: inky 2.6.0, inky_jd79668.py
