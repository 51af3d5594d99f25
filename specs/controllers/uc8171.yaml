# yaml-language-server: $schema=../schema.json
format: 1
controller: uc8171
extends: uc8179
doc: UltraChip's driver for black-white and three-colour panels of up to 240 sources by 512 gates.
aliases: [UC8171C, IL0324]
sources: { chip: "UltraChip UC8171c datasheet, revision C0.8" }
source: { chip: command description }
errata:
  - A panel's OTP can replace power-on values. Those given here are the bare chip's.
ram: 240x512
busy_times: { reset: 1 ms, command: 127 ms } # The UC8179's start-up time, and the power-on that GxEPD2 records.

timing:
  power_on: >-
    The datasheet's automatic sequence powers on after the pixels, and BUSY_N rises once the voltages are ready. Some
    drivers power on before the pixels.

types:
  vcom_voltage: { scale: { 0x00..0x3B: -0.10..-3.05 } }
  border_group:
    fields:
      levels: { values: { high: { doc: The positive source voltage. }, low: { doc: The negative source voltage. } } }

commands:
  dual_spi: withdrawn
  booster_cold_limit: withdrawn

  power_setting:
    errata:
      - >-
        The summary gives the first byte as 0x03 at power-on, and the rows give the second as 0x00. This follows the
        defaults that the text marks, which make both 0x07.
      - The sheet lists five bytes, and GxEPD2 sends four.
    from_otp: [vcom_from_gate, vgh, vdh, vdl, vdhr]
    bytes:
      - x x x x x internal_vdhr internal_source internal_gate
      - x x x x vcom_from_gate vgh[2:0]
      - x x vdh[5:0]
      - x x vdl[5:0]
      - x x vdhr[5:0]
    fields:
      vcom_from_gate: { alias: VCOM_HV, por: 0, doc: "Swings VCOM between VGH and VGL, and not by VDH and VDL around its DC level." }
      vdh: { por: 10 V }
      vdl: { por: -10 V }

  booster:
    bytes:
      - a_time[1:0] a_strength[2:0] a_off_time[2:0]
      - b_time[1:0] b_strength[2:0] b_off_time[2:0]
      - x x c_strength[2:0] c_off_time[2:0]
    fields: { c_strength: { alias: "BT_PHC[5:3]" }, c_off_time: { alias: "BT_PHC[2:0]" } }

  auto_sequence: { errata: [] }
  lut_vcom: { errata: [The sheet's lengths for the waveform commands count the opcode.] }
  lut_white_to_white: { errata: [] }
  lut_black_to_white: { errata: [] }
  lut_border: { errata: [The sheet calls this the white-to-white table in its text.] }
  lut_option: { errata: [] }

  frame_rate:
    errata: [The sheet calls the field both FRS and FMR.]
    fields: { rate: { scale: { 0..14: 10..150, 15: 200 } } }

  data_interval:
    errata: ["The summary omits N2OCP, which the detail row has."]
    bytes:
      - border_floats x border[1:0] copy_to_old x accent_is_zero white_is_one
      - x x x source_end interval[3:0]
    fields:
      source_end: { alias: SDEND, por: 0, doc: "Keeps the sources at their last level once their waveforms end, in place of two frames at 0 V." }

  end_voltage: { errata: ["The sheet's text speaks of the source's end voltage, but the field is that of VCOM."] }

  resolution:
    bytes:
      - width[7:3] 0 0 0
      - x x x x x x height[9:8]
      - height[7:0]
    fields: { width: { range: 8..240, por: 240 px }, height: { range: 1..512, por: 512 px } }

  origin:
    errata: ["The sheet's example ends at source 239. With 128 sources from source 32, the last is 159."]
    bytes:
      - x_start[7:3] 0 0 0
      - x x x x x x x y_start[8]
      - y_start[7:0]
    fields: { x_start: { range: 0..232 }, y_start: { range: 0..511 } }

  revision:
    doc: Reads the versions of the waveforms and the chip.
    reply:
      - lut[7:0]
      - x x x x chip[3:0]
    fields: { lut: { por: 0xFF } }

  vcom_reading: { reply: ["x x level[5:0]"] }

  vcom:
    bytes: ["x x level[5:0]"]
    fields: { level: { unit: V, scale: { 0x00..0x3A: -0.10..-3.00, 0x3B..0x3F: -3.00 } } }

  partial_window:
    errata: []
    bytes:
      - x_start[7:3] 0 0 0
      - x_end[7:3] 1 1 1
      - x x x x x x x y_start[8]
      - y_start[7:0]
      - x x x x x x x y_end[8]
      - y_end[7:0]
      - x x x x x x x scan_all
    fields:
      x_start: { range: 0..232 }
      x_end: { range: 7..239, por: 239 px }
      y_start: { range: 0..511 }
      y_end: { range: 0..511, por: 511 px }

  read_otp: { doc: Reads OTP from address 0. }

  force_temperature:
    errata: ["The sheet gives no scale. This takes that of `temperature`, whose reading it replaces."]

# No driver shows special waveforms in this chip's OTP.
sequences:
  fast: withdrawn
  gray: withdrawn
  differential: withdrawn
  analog:
    - power_setting: { vgh: 20 V, vdh: 15 V, vdl: -15 V }
      reason: GxEPD2 sends these voltages with a waveform from OTP too, which brings its own.
