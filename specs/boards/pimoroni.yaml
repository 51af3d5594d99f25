format: 1
board: Inky Impression 13.3
aliases: [Pimoroni Inky Impression 13.3, Inky Impression 13.3 Spectra 6]
sources: ["Pimoroni's inky 2.4.0: eeprom.py, auto.py, inky_el133uf1.py"]
panel: el133uf1
inky_eeprom: [21, 27]
sideways: 90
wiring: { dc: 22, reset: 27, busy: 17, cs0: 26, cs1: 16, bias: pull-up }
---
format: 1
board: Inky Impression 7.3
aliases: [Pimoroni Inky Impression 7.3]
sources: ["Pimoroni's inky 2.4.0: eeprom.py, auto.py, inky_e673.py, inky_ac073tc1a.py"]
candidates:
  - name: Inky Impression 7.3 Spectra 6
    panel: gdep073e01
    tell_by: It has six inks, and no orange.
    inky_eeprom: [22, 26]
    caution: >-
      Pimoroni's driver starts the second booster with 17 where this panel's spec has 49, sends 01 to register 0x82 and
      not 0x84, and changes the panel setting after power-off.
  - name: Inky Impression 7.3 ACeP
    panel: gdey073d46
    tell_by: >-
      It has seven inks, with orange. Pimoroni sets it up as this panel; waveshare-7in3-f is like it, but has another
      frame clock and booster.
    inky_eeprom: [20]
wiring: { dc: 22, reset: 27, busy: 17, cs: 8, bias: pull-up, clock: 1 MHz }
---
format: 1
board: Inky Impression 5.7
aliases: [Pimoroni Inky Impression 5.7]
doc: Pimoroni's voltages and frame clock are this panel's. waveshare-5in65-f is like it, but has another frame clock.
sources: ["Pimoroni's inky 2.4.0: eeprom.py, auto.py, inky_uc8159.py"]
panel: gdep0565d90
inky_eeprom: [14]
wiring: { dc: 22, reset: 27, busy: 17, cs: 8, clock: 3 MHz }
---
format: 1
board: Inky Impression 4
aliases: [Pimoroni Inky Impression 4]
sources: ["Pimoroni's inky 2.4.0: eeprom.py, auto.py, inky_uc8159.py, inky_e640.py"]
candidates:
  - name: Inky Impression 4 ACeP
    unsupported: Its 640x400 glass gets other source voltages than waveshare-4in01-f, and has no spec yet.
    tell_by: It has seven inks, with orange.
    inky_eeprom: [15, 16]
  - name: Inky Impression 4 Spectra 6
    unsupported: Its 400x600 glass is refreshed with other booster values than waveshare-4in0-e, and has no spec yet.
    tell_by: It has six inks, and no orange.
    inky_eeprom: [25]
wiring: { dc: 22, reset: 27, busy: 17, cs: 8, bias: pull-up, clock: 1 MHz }
---
format: 1
board: Inky wHAT
aliases: [Pimoroni Inky wHAT]
sources: ["Pimoroni's inky 2.4.0: eeprom.py, auto.py, inky.py, inky_ssd1683.py, inky_jd79668.py"]
candidates:
  - name: Inky wHAT JD79668
    panel: waveshare-4in2-g
    tell_by: It has both red and yellow.
    inky_eeprom: [24]
  - name: Inky wHAT SSD1683
    unsupported: Its glass has no spec yet.
    tell_by: It has two or three inks, and its EEPROM names the SSD1683.
    inky_eeprom: [17, 18, 19]
  - name: Inky wHAT original
    unsupported: Its chip and its uploaded waveforms have no spec yet.
    tell_by: It has two or three inks, and its EEPROM names no chip.
    inky_eeprom: [2, 3, 6, 7, 8]
wiring: { dc: 22, reset: 27, busy: 17, cs: 8, clock: 488 kHz }
---
format: 1
board: Inky pHAT
aliases: [Pimoroni Inky pHAT]
sources: ["Pimoroni's inky 2.4.0: eeprom.py, auto.py, inky.py, inky_ssd1608.py, inky_jd79661.py"]
candidates:
  - name: Inky pHAT JD79661
    unsupported: It gets other booster values than gdey0213f51, and has no spec yet.
    tell_by: It has both red and yellow.
    inky_eeprom: [23]
  - name: Inky pHAT SSD1608
    unsupported: Its driver uses a second RAM, which the built-in ssd1608 does not have.
    tell_by: It has 250 by 122 pixels, and two or three inks.
    inky_eeprom: [10, 11, 12]
  - name: Inky pHAT original
    unsupported: Its uploaded waveforms have no spec yet.
    tell_by: It has 212 by 104 pixels.
    inky_eeprom: [1, 4, 5]
wiring: { dc: 22, reset: 27, busy: 17, cs: 8, clock: 488 kHz }
---
format: 1
board: Pimoroni Badger 2040
aliases: [Badger 2040, Badger 2040 W, Pimoroni Badger 2040 W]
sources: ["bb_epaper 71f6e70, EPD_BADGER2040"]
unsupported: Its 128x296 glass has no spec yet.
---
format: 1
board: Pimoroni Badger 2350
aliases: [Badger 2350]
sources: ["bb_epaper 71f6e70, EPD_BADGER2350"]
unsupported: Its 176x264 glass has no spec yet.
---
format: 1
board: Pimoroni Inky Frame
aliases: [Inky Frame, Inky Frame 4, Inky Frame 5.7, Inky Frame 7.3]
sources: ["pimoroni-pico 069e9d9, inky_frame.hpp"]
unsupported: No spec has been compared with its driver yet, and its BUSY is behind a shift register.
