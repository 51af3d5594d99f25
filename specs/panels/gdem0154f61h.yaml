# yaml-language-server: $schema=../schema.json
format: 1
panel: gdem0154f61h
doc: Good Display's later 1.54-inch panel in black, white, red and yellow. `fast` is known only at room temperature.
controller: ssd2681
size: 200x200
diagonal: 1.54 in
markings: [FPC-8101]
tell_by: The sticker on its back says 0154SW-F61H.
colors: black-white-red-yellow
modes: [full, fast]
busy_times: { full: 20601 ms, fast: 12346 ms } # As epdsi records.
sources: ["epdsi 0.9.4, gdem0154f61h.rs"]
verified: driver
proven_by: epdsi 0.9.4, GDEM0154F61H
