# A part number, a shop name or a YAML file.
panel: Waveshare 7.3 (E)
photo: ../../docs/images/sunrise.png
