# yaml-language-server: $schema=../schema.json
format: 1
panel: gdew0154t8
extends: gdew029t5
doc: Good Display's 1.54-inch black-white panel, with four grays. Adafruit gives it the GDEW029T5's waveforms.
size: 152x152
diagonal: 1.54 in
markings: [WFT0154CZ17]
sources: ["Adafruit_EPD 0c643e3, ThinkInk_154_Grayscale4_T8.h"]
verified: driver
proven_by: Adafruit_EPD 0c643e3, ThinkInk_154_Grayscale4_T8.h
evidence: { partial: documents }
differences:
  panel_setting: In `partial` we send 3F. Adafruit's BF names a size that the resolution overrides. In `gray` we keep its 0D.
  data_interval: >-
    In `partial`, 17 makes a 1 white as in the other modes, and floats the border as GxEPD2 does. With Adafruit's 47 a 1
    is black and the border is driven. Our D7 and its 17 both float the border for power-off.
  partial_window: Our last byte is 01, as GxEPD2's is. Adafruit's 28 sets only unused bits.
  vcom: Adafruit sends the opcode with no data before it powers off, which changes nothing.
