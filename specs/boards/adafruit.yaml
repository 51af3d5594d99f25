format: 1
board: Adafruit 2.13 E-Ink Bonnet
aliases: [Adafruit 4687, Adafruit Bonnet, Adafruit 2.13 Monochrome E-Ink Bonnet]
sources:
  - Adafruit_CircuitPython_EPD 2a9427f, examples/epd_bonnet.py, epd.py and ssd1680_legacy.py
  - Adafruit_EPD 0c643e3, examples/ThinkInk_gray4
candidates:
  - name: Adafruit 4687 with SSD1680
    panel: gdey0213b74
    tell_by: It is the newest, and works with Adafruit's class SSD1680B.
  - name: Adafruit 4687 before 2024
    unsupported: Its glass starts at the ninth source of the SSD1680, and has no spec yet.
    tell_by: It works with Adafruit's class SSD1680_Legacy.
  - name: Adafruit 4687 with SSD1675B
    panel: gdeh0213b73
    tell_by: It is the oldest, and works with Adafruit's class SSD1675B.
wiring: { dc: 22, reset: 27, busy: 17, cs: 8, clock: 1 MHz }
---
format: 1
board: Adafruit MagTag
aliases: [MagTag, Adafruit 4800, Adafruit MagTag 2.9]
sources:
  - CircuitPython 38dee84, board.c of adafruit_magtag_2.9_grayscale
  - Adafruit_EPD 0c643e3, examples/ThinkInk_gray4
candidates:
  - name: Adafruit MagTag with IL0373
    panel: gdew029t5
    tell_by: It is the first kind.
  - name: Adafruit MagTag with FPC-A005
    panel: gdey029t94
    tell_by: Its cable is marked FPC-A005.
    caution: CircuitPython starts this glass at the first source, as this spec does, and Adafruit_EPD at the ninth.
  - name: Adafruit MagTag with FPC-7519
    panel: depg0290bs
    tell_by: Its cable is marked FPC-7519.
    caution: >-
      That glass has the same chip, size, first source and cable marking, but Adafruit does not name its own. Its
      drivers upload a waveform that began in GPL code, so no mode here is the same as theirs.
