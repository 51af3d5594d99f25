# yaml-language-server: $schema=../schema.json
format: 1
panel: crowpanel-2in13-ssd1680
doc: The black-white glass of Elecrow's CrowPanel 2.13 with an SSD1680.
controller: ssd1680
size: 122x250
diagonal: 2.13 in
modes: [full, partial]
reset: { low: 10 ms } # As Elecrow's driver holds it.
sources: ["Elecrow's CrowPanel 2.13 examples ca6f62e, EPD_Init.cpp"]
settings: { border: { follow_red: false } }
sequences:
  choose_sources: [] # Elecrow leaves the range of sources to OTP.
  # The waits are Elecrow's.
  set_border: { after: [wait] }
  window: { after: [wait] }
  before_band: [x_window: { x_start: x_start, x_end: x_end }, run: window_rows, run: window_start]
  before_second_ram: [wait]
verified: driver
proven_by: Elecrow's CrowPanel 2.13 examples ca6f62e, EPD_Init.cpp
differences:
  update_control: Our F7 and FF power off. Elecrow's F4 and FC leave high voltage on, even into deep sleep.
  write_red: We write the previous picture before a full refresh, and Elecrow after it.
  border: Elecrow sends 01 again after a partial update, and once more to the sleeping chip.
