# yaml-language-server: $schema=../schema.json
format: 1
panel: gdey0213f52
doc: Good Display's later 2.13-inch panel in black, white, red and yellow. `fast` is known only at room temperature.
controller: jd79676
size: 122x250
diagonal: 2.13 in
markings: [FPC-J002]
tell_by: The sticker on its back says 0213SW-F52.
colors: black-white-red-yellow
modes: [full, fast]
busy_times: { full: 15900 ms, fast: 10900 ms } # As epdsi records.
sources: ["epdsi 0.9.4, gdey0213f52.rs", "Good Display's ESP32epdx 1.0.8, example GDEY0213F52"]
verified: driver
proven_by: epdsi 0.9.4, GDEY0213F52
