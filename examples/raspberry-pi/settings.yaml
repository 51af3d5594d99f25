# A board, a part number, a shop name or a YAML file. Leave it out to go by an Inky's EEPROM.
panel: Waveshare 7.3 (E)
photo: ../../docs/images/sunrise.png
