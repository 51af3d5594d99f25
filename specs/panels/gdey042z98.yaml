# yaml-language-server: $schema=../schema.json
format: 1
panel: gdey042z98
doc: Good Display's 4.2 inch black-white-red panel with a fast waveform, which is not for use in the cold.
controller: ssd1683
diagonal: 4.2 in
boards: [Waveshare 4.2 (B) V2]
tell_by: Its chip is an SSD1683, whose BUSY is low when idle.
size: 400x300
colors: black-white-red
modes: [full, fast, partial]
refresh_timeout: 70 s
busy_times: { fast: 22781 ms, partial: 1462 ms } # As GxEPD2 records.
sources: ["GxEPD2 1.6.9, GxEPD2_420c_GDEY042Z98"]
sequences:
  pick_fast: [write_temperature: { temperature: 90 °C, send_bytes: 2 }, update_control: load_mode1, run: run_steps]
  fast: [run: write_picture, run: pick_fast, update_control: display_mode1, run: run_steps]
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_420c_GDEY042Z98
evidence: { partial: documents }
differences:
  deep_sleep: GxEPD2's 11 sets a bit that the datasheet fixes at 0. Its mode bits are our 01.
  update_control: >-
    In `partial`, FF measures the temperature and powers off, or FC stays on until 83. GxEPD2's DC counts on the
    temperature that its full update left, and stays on.
  write_temperature: >-
    As it ships, GxEPD2 leaves 5A 00 from its fast update and so picks another waveform for `partial`. We measure.
