# Drivers that tests/recorder records. Where a driver names no part number, only chip, size and inks agree.
driver: waveshare-epaper 1.4.0, epd1in54_V2.py
author: Waveshare
panels: { gdeh0154d67: second_opinion }
traces: { name: waveshare-epd1in54_V2, modes: [full, partial] }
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
panels: { gdep073e01: second_opinion }
traces: { name: waveshare-epd7in3e, modes: [full] }
---
driver: waveshare-epaper 1.4.0, epd7in5_V2.py
author: Waveshare
panels: { gdey075t7: second_opinion }
traces: { name: waveshare-epd7in5_V2, modes: [full, fast, partial, gray] }
---
driver: waveshare-epaper 1.4.0, epd7in5_V2_old.py
author: Waveshare
panels: { gdew075t7: second_opinion }
traces: { name: waveshare-epd7in5_V2_old, modes: [full] }
---
driver: waveshare-epaper 1.4.0, epd7in5b_V2.py
author: Waveshare
panels: { gdey075z08: second_opinion }
traces: { name: waveshare-epd7in5b_V2, modes: [full, fast] }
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
---
driver: inky 2.6.0, inky_e673.py
author: Pimoroni
panels: { gdep073e01: second_opinion }
traces: { name: pimoroni-inky_e673, modes: [full] }
---
driver: inky 2.6.0, inky_jd79661.py
author: Pimoroni
panels: { gdey0213f51: second_opinion }
traces: { name: pimoroni-inky_jd79661, modes: [full] }
