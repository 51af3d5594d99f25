# Drivers that tests/recorder records. Where a driver names no part number, only chip, size and inks agree.
driver: waveshare-epaper 1.4.0, epd1in54_V2.py
author: Waveshare
panels: { waveshare-1in54-v2: second_opinion }
traces: { name: waveshare-epd1in54_V2, modes: [full, partial] }
differences:
  lut: It sends our tables with six more bytes, which are those of the voltages (D3E35F1C and 28791D7D).
---
driver: waveshare-epaper 1.4.0, epd1in54b_V2.py
author: Waveshare
panels: { gdeh0154z90: second_opinion }
traces: { name: waveshare-epd1in54b_V2, modes: [full] }
---
driver: waveshare-epaper 1.4.0, epd2in13_V4.py
author: Waveshare
panels: { gdey0213b74: second_opinion }
traces: { name: waveshare-epd2in13_V4, modes: [full, fast, partial] }
---
driver: waveshare-epaper 1.4.0, epd2in13b_V3.py
author: Waveshare
panels: { gdew0213z19: second_opinion }
traces: { name: waveshare-epd2in13b_V3, modes: [full] }
---
driver: waveshare-epaper 1.4.0, epd2in13b_V4.py
author: Waveshare
panels: { gdey0213z98: second_opinion }
traces: { name: waveshare-epd2in13b_V4, modes: [full] }
---
driver: waveshare-epaper 1.4.0, epd2in13g.py
author: Waveshare
panels: { gdey0213f51: second_opinion }
traces: { name: waveshare-epd2in13g, modes: [full] }
---
driver: waveshare-epaper 1.4.0, epd2in66b.py
author: Waveshare
panels: { gdey0266z90: second_opinion }
traces: { name: waveshare-epd2in66b, modes: [full] }
---
driver: waveshare-epaper 1.4.0, epd2in7_V2.py
author: Waveshare
panels: { gdey027t91: second_opinion }
traces: { name: waveshare-epd2in7_V2, modes: [full, fast, partial] }
---
driver: waveshare-epaper 1.4.0, epd2in9b_V3.py
author: Waveshare
panels: { gdeh029z13: second_opinion }
traces: { name: waveshare-epd2in9b_V3, modes: [full] }
---
driver: waveshare-epaper 1.4.0, epd4in2_V2.py
author: Waveshare
panels: { gdey042t81: second_opinion }
traces: { name: waveshare-epd4in2_V2, modes: [full, fast, partial] }
---
driver: waveshare-epaper 1.4.0, epd4in26.py
author: Waveshare
panels: { gdeq0426t82: second_opinion }
traces: { name: waveshare-epd4in26, modes: [full, fast, partial] }
---
driver: waveshare-epaper 1.4.0, epd5in83_V2.py
author: Waveshare
panels: { gdeq0583t31: second_opinion }
traces: { name: waveshare-epd5in83_V2, modes: [full, fast, partial] }
---
driver: waveshare-epaper 1.4.0, epd5in83b_V2.py
author: Waveshare
panels: { gdew0583z83: second_opinion }
traces: { name: waveshare-epd5in83b_V2, modes: [full] }
---
driver: waveshare-epaper 1.4.0, epd7in3e.py
author: Waveshare
panels: { waveshare-7in3-e: second_opinion }
traces: { name: waveshare-epd7in3e, modes: [full] }
---
driver: waveshare-epaper 1.4.0, epd7in5_V2.py
author: Waveshare
panels: { gdey075t7: second_opinion }
traces: { name: waveshare-epd7in5_V2, modes: [full, fast, partial, gray] }
differences:
  power_setting: >-
    We send GxEPD2's 07 07 3F 3F 09, whose levels are those of Waveshare's C driver. This one sends 28 17 in `full`, and
    else nothing. The waveform from OTP brings its own voltages.
  booster: >-
    We keep the 17 17 28 17 that it sends for `full`, where it has 27 27 18 17 in `fast` and nothing in `partial`. These
    shape the soft start and set no level.
  power_saving: The 22 is GxEPD2's.
---
driver: waveshare-epaper 1.4.0, epd7in5_V2_old.py
author: Waveshare
panels: { waveshare-7in5-v2-early: second_opinion }
traces: { name: waveshare-epd7in5_V2_old, modes: [full] }
---
driver: waveshare-epaper 1.4.0, epd7in5b_V2.py
author: Waveshare
panels: { gdey075z08: second_opinion }
traces: { name: waveshare-epd7in5b_V2, modes: [full, fast] }
differences:
  power_setting: >-
    In `fast` we keep the 07 07 3F 3F that it sends only for `full`. The waveform from OTP brings its own voltages.
  booster: >-
    In `fast` we keep 17 17 28 17 as GxEPD2 does, and it has 27 27 18 17. These shape the soft start and set no level.
---
driver: waveshare-epaper 1.4.0, epd7in5b_V2_old.py
author: Waveshare
panels: { gdew075z08: second_opinion }
traces: { name: waveshare-epd7in5b_V2_old, modes: [full] }
---
driver: adafruit-circuitpython-epd 2.20.0, jd79661.py
author: Adafruit Industries
panels: { gdey0213f51: second_opinion }
traces: { name: adafruit-jd79661, modes: [full] }
---
driver: adafruit-circuitpython-epd 2.20.0, ssd1680b.py
author: Adafruit Industries
panels: { gdey0213b74: second_opinion }
traces: { name: adafruit-ssd1680b, modes: [full] }
differences:
  gate_voltage: It sends 17, and then loads the waveform from OTP, which replaces that.
  source_voltage: The same holds for its 41 00 32.
  vcom: The same holds for its 36.
---
driver: adafruit-circuitpython-epd 2.20.0, ssd1681.py
author: Adafruit Industries
panels: { gdey0154d67: second_opinion }
traces: { name: adafruit-ssd1681, modes: [full] }
---
driver: adafruit-circuitpython-epd 2.20.0, ssd1683.py
author: Adafruit Industries
panels: { gdey042t81: second_opinion }
traces: { name: adafruit-ssd1683, modes: [full] }
---
driver: adafruit-circuitpython-epd 2.20.0, uc8179.py
author: Adafruit Industries
panels: { gdey075t7: second_opinion }
traces: { name: adafruit-uc8179, modes: [full] }
differences:
  power_setting: GxEPD2's last byte, 09, is the level for a third colour.
  booster: We send GxEPD2's 17 17 28 17, and it sends none. These shape the soft start and set no level.
  power_saving: The 22 is GxEPD2's.
---
driver: inky 2.6.0, inky_uc8159.py
author: Pimoroni
panels: { inky-impression-4-acep: proof }
traces: { name: inky-impression-4-acep, modes: [full] }
---
driver: inky 2.6.0, inky_e640.py
author: Pimoroni
panels: { inky-impression-4-spectra-6: proof }
traces: { name: inky-impression-4-spectra-6, modes: [full] }
---
driver: inky 2.6.0, inky_uc8159.py
author: Pimoroni
panels: { inky-impression-5in7: proof }
traces: { name: inky-impression-5in7, modes: [full] }
---
driver: inky 2.6.0, inky_ac073tc1a.py
author: Pimoroni
panels: { inky-impression-7in3-acep: proof }
traces: { name: inky-impression-7in3-acep, modes: [full] }
---
driver: inky 2.6.0, inky_e673.py
author: Pimoroni
panels: { inky-impression-7in3-spectra-6: proof }
traces: { name: inky-impression-7in3-spectra-6, modes: [full] }
---
driver: inky 2.6.0, inky_jd79661.py
author: Pimoroni
panels: { inky-phat-jd79661: proof }
traces: { name: inky-phat-jd79661, modes: [full] }
---
driver: inky 2.6.0, inky.py
author: Pimoroni
panels: { inky-phat-original-black: proof }
traces: { name: inky-phat-original-black, modes: [full] }
---
driver: inky 2.6.0, inky.py
author: Pimoroni
panels: { inky-phat-original-red-ht: proof }
traces: { name: inky-phat-original-red-ht, modes: [full] }
---
driver: inky 2.6.0, inky.py
author: Pimoroni
panels: { inky-phat-original-red: proof }
traces: { name: inky-phat-original-red, modes: [full] }
---
driver: inky 2.6.0, inky.py
author: Pimoroni
panels: { inky-phat-original-yellow: proof }
traces: { name: inky-phat-original-yellow, modes: [full] }
---
driver: inky 2.6.0, inky_ssd1608.py
author: Pimoroni
panels: { inky-phat-ssd1608-black: proof }
traces: { name: inky-phat-ssd1608-black, modes: [full] }
---
driver: inky 2.6.0, inky_ssd1608.py
author: Pimoroni
panels: { inky-phat-ssd1608-red: proof }
traces: { name: inky-phat-ssd1608-red, modes: [full] }
---
driver: inky 2.6.0, inky_ssd1608.py
author: Pimoroni
panels: { inky-phat-ssd1608-yellow: proof }
traces: { name: inky-phat-ssd1608-yellow, modes: [full] }
---
driver: inky 2.6.0, inky_jd79668.py
author: Pimoroni
panels: { inky-what-jd79668: proof }
traces: { name: inky-what-jd79668, modes: [full] }
---
driver: inky 2.6.0, inky.py
author: Pimoroni
panels: { inky-what-original-black: proof }
traces: { name: inky-what-original-black, modes: [full] }
---
driver: inky 2.6.0, inky.py
author: Pimoroni
panels: { inky-what-original-red-ht: proof }
traces: { name: inky-what-original-red-ht, modes: [full] }
---
driver: inky 2.6.0, inky.py
author: Pimoroni
panels: { inky-what-original-red: proof }
traces: { name: inky-what-original-red, modes: [full] }
---
driver: inky 2.6.0, inky.py
author: Pimoroni
panels: { inky-what-original-yellow: proof }
traces: { name: inky-what-original-yellow, modes: [full] }
---
driver: inky 2.6.0, inky_ssd1683.py
author: Pimoroni
panels: { inky-what-ssd1683-black: proof }
traces: { name: inky-what-ssd1683-black, modes: [full] }
---
driver: inky 2.6.0, inky_ssd1683.py
author: Pimoroni
panels: { inky-what-ssd1683-red: proof }
traces: { name: inky-what-ssd1683-red, modes: [full] }
---
driver: inky 2.6.0, inky_ssd1683.py
author: Pimoroni
panels: { inky-what-ssd1683-yellow: proof }
traces: { name: inky-what-ssd1683-yellow, modes: [full] }
---
driver: inky 2.6.0, inky_ssd2683.py
author: Pimoroni
panels: { inky-what-ssd2683: proof }
traces: { name: inky-what-ssd2683, modes: [full] }
