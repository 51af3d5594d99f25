# yaml-language-server: $schema=../schema.json
format: 1
panel: gdew0154z17
doc: Good Display's 1.54-inch black-white-red panel of 152 by 152 pixels.
controller: uc8151
size: 152x152
diagonal: 1.54 in
colors: black-white-red
busy_times: { full: 16 s } # Adafruit's allowance.
sources: ["Adafruit_EPD 0c643e3, ThinkInk_154_Tricolor_Z17.h"]
errata: ["Adafruit sends voltages and a frame rate beside the waveform in OTP. No sheet says which of the two holds."]
settings: { panel_setting: { size: w160_h296 }, booster: { a_strength: 3, b_strength: 3, c_strength: 3 } }
sequences:
  init: { after: [power_setting: { vdh: 11 V, vdl: -11 V, vdhr: 4.2 V }, frame_rate: 150 Hz, vcom: -0.60 V] }
verified: driver
proven_by: Adafruit_EPD 0c643e3, ThinkInk_154_Tricolor_Z17.h
differences:
  data_interval: 77 makes the border white, and Adafruit's 37 black. Our F7 floats it for power-off, as Adafruit means its 17 to.
  vcom: { as_in: gdew0154t8 }
