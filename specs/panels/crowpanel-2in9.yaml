# yaml-language-server: $schema=../schema.json
format: 1
panel: crowpanel-2in9
extends: crowpanel-2in13-ssd1680
doc: The black-white glass of Elecrow's CrowPanel 2.9.
size: 128x296
diagonal: 2.9 in
modes: [full, fast, partial]
sources: ["Elecrow's CrowPanel 2.9 examples 5aa0a1f, EPD_Init.cpp"]
sequences:
  fast:
    - run: write_picture
    - wait
    - run: before_load
    - update_control: sense_load_mode1
    - run: run_steps
    - write_temperature: 100 °C
    - update_control: load_mode1
    - run: run_steps
    - update_control: display_mode1
    - run: run_steps
verified: driver
proven_by: Elecrow's CrowPanel 2.9 examples 5aa0a1f, EPD_Init.cpp
differences:
  update_control: { as_in: crowpanel-2in13-ssd1680 }
  write_red: >-
    We write the previous picture before a full or fast refresh. Elecrow fills that plane with white after a full one.
