format: 1
board: Inky Impression 13.3
aliases: [Pimoroni Inky Impression 13.3, Inky Impression 13.3 Spectra 6]
sources: ["Pimoroni's inky 2.6.0: eeprom.py, auto.py, inky_el133uf1.py"]
panel: el133uf1
inky_eeprom: [21, 27]
sideways: 90
wiring: { dc: 22, reset: 27, busy: 17, cs0: 26, cs1: 16, bias: pull-up }
---
format: 1
board: Inky Impression 7.3
aliases: [Pimoroni Inky Impression 7.3]
sources: ["Pimoroni's inky 2.6.0: eeprom.py, auto.py, inky_e673.py, inky_ac073tc1a.py"]
candidates:
  - name: Inky Impression 7.3 Spectra 6
    panel: inky-impression-7in3-spectra-6
    tell_by: It has six inks, and no orange.
    inky_eeprom: [22, 26]
  - name: Inky Impression 7.3 ACeP
    panel: inky-impression-7in3-acep
    tell_by: It has seven inks, with orange.
    inky_eeprom: [20]
wiring: { dc: 22, reset: 27, busy: 17, cs: 8, bias: pull-up, clock: 5 MHz }
---
format: 1
board: Inky Impression 5.7
aliases: [Pimoroni Inky Impression 5.7]
sources: ["Pimoroni's inky 2.6.0: eeprom.py, auto.py, inky_uc8159.py"]
panel: inky-impression-5in7
inky_eeprom: [14]
wiring: { dc: 22, reset: 27, busy: 17, cs: 8, clock: 3 MHz }
---
format: 1
board: Inky Impression 4
aliases: [Pimoroni Inky Impression 4]
sources: ["Pimoroni's inky 2.6.0: eeprom.py, auto.py, inky_uc8159.py, inky_e640.py"]
candidates:
  - name: Inky Impression 4 Spectra 6
    panel: inky-impression-4-spectra-6
    tell_by: It has six inks, and no orange.
    inky_eeprom: [25]
  - name: Inky Impression 4 ACeP
    panel: inky-impression-4-acep
    tell_by: It has seven inks, with orange.
    inky_eeprom: [15, 16]
sideways: 90
wiring: { dc: 22, reset: 27, busy: 17, cs: 8, bias: pull-up, clock: 3 MHz }
---
# On a pHAT or wHAT, Pimoroni goes by the variant for the driver, and by the EEPROM's colour for the inks.
format: 1
board: Inky wHAT
aliases: [Pimoroni Inky wHAT]
sources: ["Pimoroni's inky 2.6.0: eeprom.py, auto.py, inky.py, inky_ssd1683.py, inky_jd79668.py, inky_ssd2683.py"]
candidates:
  - name: Inky wHAT SSD2683
    panel: inky-what-ssd2683
    tell_by: It has both red and yellow, and its EEPROM names the SSD2683.
    inky_eeprom: [28]
  - name: Inky wHAT JD79668
    panel: inky-what-jd79668
    tell_by: It has both red and yellow, and its EEPROM names the JD79668.
    inky_eeprom: [24]
  - name: Inky wHAT SSD1683 black
    panel: inky-what-ssd1683-black
    tell_by: It has two inks, and its EEPROM names the SSD1683.
    inky_eeprom: [17, 18, 19]
  - name: Inky wHAT SSD1683 red
    panel: inky-what-ssd1683-red
    tell_by: It has red, and its EEPROM names the SSD1683.
    inky_eeprom: [17, 18, 19]
  - name: Inky wHAT SSD1683 yellow
    panel: inky-what-ssd1683-yellow
    tell_by: It has yellow, and its EEPROM names the SSD1683.
    inky_eeprom: [17, 18, 19]
  - name: Inky wHAT original black
    panel: inky-what-original-black
    tell_by: It has two inks, and its EEPROM names no chip.
    inky_eeprom: [2, 3, 6, 7, 8]
  - name: Inky wHAT original red
    panel: inky-what-original-red
    tell_by: It has red, and its EEPROM names no chip and is not variant 6.
    inky_eeprom: [2, 3, 7, 8]
  - name: Inky wHAT original red HT
    panel: inky-what-original-red-ht
    tell_by: It has red, and its EEPROM is variant 6.
    inky_eeprom: [6]
  - name: Inky wHAT original yellow
    panel: inky-what-original-yellow
    tell_by: It has yellow, and its EEPROM names no chip.
    inky_eeprom: [2, 3, 6, 7, 8]
wiring: { dc: 22, reset: 27, busy: 17, cs: 8, clock: 488 kHz }
---
format: 1
board: Inky pHAT
aliases: [Pimoroni Inky pHAT]
sources: ["Pimoroni's inky 2.6.0: eeprom.py, auto.py, inky.py, inky_ssd1608.py, inky_jd79661.py"]
candidates:
  - name: Inky pHAT JD79661
    panel: inky-phat-jd79661
    tell_by: It has both red and yellow.
    inky_eeprom: [23]
  - name: Inky pHAT SSD1608 black
    panel: inky-phat-ssd1608-black
    tell_by: It has 250 by 122 pixels, and two inks.
    inky_eeprom: [10, 11, 12]
  - name: Inky pHAT SSD1608 red
    panel: inky-phat-ssd1608-red
    tell_by: It has 250 by 122 pixels, and red.
    inky_eeprom: [10, 11, 12]
  - name: Inky pHAT SSD1608 yellow
    panel: inky-phat-ssd1608-yellow
    tell_by: It has 250 by 122 pixels, and yellow.
    inky_eeprom: [10, 11, 12]
  - name: Inky pHAT original black
    panel: inky-phat-original-black
    tell_by: It has 212 by 104 pixels, and two inks.
    inky_eeprom: [1, 4, 5]
  - name: Inky pHAT original red
    panel: inky-phat-original-red
    tell_by: It has 212 by 104 pixels and red, and no EEPROM of variant 1.
    inky_eeprom: [4, 5]
  - name: Inky pHAT original red HT
    panel: inky-phat-original-red-ht
    tell_by: It has 212 by 104 pixels and red, and its EEPROM is variant 1.
    inky_eeprom: [1]
  - name: Inky pHAT original yellow
    panel: inky-phat-original-yellow
    tell_by: It has 212 by 104 pixels, and yellow.
    inky_eeprom: [1, 4, 5]
sideways: 90
wiring: { dc: 22, reset: 27, busy: 17, cs: 8, clock: 488 kHz }
---
format: 1
board: Pimoroni Badger 2040
aliases: [Badger 2040, Badger 2040 W, Pimoroni Badger 2040 W]
sources: ["pimoroni-pico 12b15d0, uc8151.cpp"]
panel: badger-2040
sideways: 270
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
