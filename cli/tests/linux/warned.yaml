# The raw step undoes the setting.
format: 1
panel: warned
extends: gdey0154d67
settings:
  source_voltage: { vsh1: 14 V }
sequences:
  full:
    - run: write_picture
    - update_control: sense_load_mode1
    - run: run_steps
    - raw: { bytes: 04 41 A8 32, reason: A test. }
    - update_control: display_mode1
    - run: run_steps
