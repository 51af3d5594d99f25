# yaml-language-server: $schema=../schema.json
format: 1
panel: gdey0266t90h
doc: >-
  Good Display's 2.66 inch black-white panel of higher resolution. It has no `fast`, as epdsi finds the maker's slower
  than `full`.
controller: ssd1685
size: 184x360
diagonal: 2.66 in
markings: [FPC-H011]
modes: [full, partial]
refresh_timeout: 15 s
busy_times: { full: 1193 ms, partial: 357 ms } # As epdsi records.
sources: ["epdsi 0.9.4, gdey0266t90h.rs", "Good Display's ESP32epdx 1.0.8, example GDEY0266T90H"]
sequences:
  init: { after: [run: window, wait] }
  sleep: { after: [delay: 100 ms] }
verified: driver
proven_by: epdsi 0.9.4, GDEY0266T90H
differences:
  update_control: >-
    In `partial`, FF or FC also measures the temperature, as Good Display's demo does. epdsi's DC goes by the last one
    measured, and after sleep there is none. FF then powers off.
