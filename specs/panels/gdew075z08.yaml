# yaml-language-server: $schema=../schema.json
format: 1
panel: gdew075z08
doc: Good Display's earlier 7.5-inch black-white-red panel. Its `partial` mode refreshes a window with the normal waveform, as slowly as a full refresh.
aliases: [Waveshare 7.5 (B) V2 early]
controller: uc8179
diagonal: 7.5 in
markings: [WFT0583CZ61]
size: 800x480
colors: black-white-red
modes: [full, partial]
# GxEPD2 records 17 s, but its pull request 60 reports up to 40 s on Waveshare's older modules.
refresh_time: 40 s
refresh_timeout: 120 s
busy_times: { partial: 40 s }
sources: ["GxEPD2 1.6.9, GxEPD2_750c_Z08"]
verified: driver
proven_by: GxEPD2 1.6.9, GxEPD2_750c_Z08
