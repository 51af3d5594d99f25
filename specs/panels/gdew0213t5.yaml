# yaml-language-server: $schema=../schema.json
format: 1
panel: gdew0213t5
extends: gdew029t5
doc: Good Display's earlier 2.13-inch black-white panel, with four grays. Adafruit gives it the GDEW029T5's waveforms.
size: 104x212
diagonal: 2.13 in
sources: ["Adafruit_EPD 0c643e3, ThinkInk_213_Grayscale4_T5.h"]
verified: driver
proven_by: Adafruit_EPD 0c643e3, ThinkInk_213_Grayscale4_T5.h
evidence: { partial: documents }
differences:
  panel_setting: { as_in: gdew0154t8 }
  data_interval: { as_in: gdew0154t8 }
  partial_window: { as_in: gdew0154t8 }
  vcom: { as_in: gdew0154t8 }
