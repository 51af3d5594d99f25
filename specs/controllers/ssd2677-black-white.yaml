# yaml-language-server: $schema=../schema.json
format: 1
controller: ssd2677-black-white
extends: ssd2677
doc: The SSD2677 behind black-white glass. A pixel still takes two bits, and the host names the waveform.
errata: ["The datasheet was not at hand. Named fields are read as on the JD79661, whose commands these resemble."]
sources: { gxepd2: "GxEPD2 1.6.9, GxEPD2_576_GDEH0576T81" }
source: { gxepd2: set-up and refresh }
colors: [black-white]
reset: { before: 100 ms, low: 10 ms }

commands:
  power_setting: withdrawn
  power_off_timing: withdrawn
  gate_timing: withdrawn
  power_saving: withdrawn
  sensor: withdrawn
  vendor_ef: withdrawn
  vendor_f6: withdrawn

  write_pixels:
    doc: Writes the picture. In a full refresh 0 is black and 3 white.
    codes: { black: 0, white: 3 }

  measure_temperature:
    opcode: 0x40
    role: temperature
    doc: Measures the temperature. GxEPD2 sends it even where it cannot read the reply, which is one byte in °C.
    busy: true

  force_temperature:
    doc: >-
      Names the waveform. GxEPD2 sends E8 up to 5 °C, EB up to 10 °C, EE up to 20 °C, F1 up to 30 °C and F4 above that.
      Where it cannot read the sensor, it sends F1.

sequences:
  border_and_size: withdrawn
  boost_for_refresh: withdrawn

  wake: [reset, reset, wait] # GxEPD2 pulses the line as it starts, and again for its set-up.

  # GxEPD2's values and pauses for the 5.76-inch panel.
  init:
    - run: scan
    - booster: { as_bytes: 0F 8B 9C C1 }
    - vendor_e7: 0xC1
    - frame_rate: 0x08
    - run: white_border
    - resolution: { width: stride, height: height }
    - vendor_62: { as_bytes: 98 98 98 75 CA B2 98 7E }
    - origin: { as_bytes: 00 00 00 00 }
    - vendor_e9: 0x01
    - measure_temperature
    - delay: 5 ms
    - wait
    - cascade: 0x02
    - run: pick_waveform
    - vendor_a5: { send_bytes: 0 }
    - delay: 2 ms
    - wait

  scan:
    - panel_setting:
        { options: 2, scan_up: not mirror_y, shift_right: not mirror_x, booster_on: true, soft_reset: skip, more_options: 0x0E }

  pick_waveform: [force_temperature: 0xF1]
  white_border: [data_interval: { border: 3, polarity: true, interval: 7 }]

  write_inks:
    - partial_window: { x_start: 0, x_end: stride - 1, y_start: 0, y_end: height - 1, enabled: true }
    - write_pixels: { black: 0, white: 3 }
