"""How to have each packaged driver show a picture in each mode, as its own examples do.

With no argument it lists the cases. Under `inkgen record`, it runs the one that is named and saves its picture.
"""

import importlib
import sys
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

from PIL import Image

Color = tuple[int, int, int]
BLACK, WHITE, RED, YELLOW = (0, 0, 0), (255, 255, 255), (255, 0, 0), (255, 255, 0)
BLUE, GREEN, ORANGE = (0, 0, 255), (0, 255, 0), (255, 140, 0)
MONO = [BLACK, WHITE]
THREE = [*MONO, RED]
FOUR = [*MONO, YELLOW, RED]
SIX = [*FOUR, BLUE, GREEN]
GRAYS = [BLACK, (85, 85, 85), (170, 170, 170), WHITE]


@dataclass(frozen=True)
class Case:
    """One run of a driver, from power-up to sleep. `run` gives the picture that it shows last."""

    name: str
    run: Callable[[], Image.Image]


def _picture(driver: Any, inks: Sequence[Color], seed: int = 0) -> Image.Image:
    """Gives a picture of the driver's size that no flip, shift or swap of colours leaves the same."""
    width, height = driver.width, driver.height
    shades = (((x + 3 * y + seed) // 5 + x * y // 97) % len(inks) for y in range(height) for x in range(width))
    picture = Image.frombytes("P", (width, height), bytes(shades))
    picture.putpalette([part for ink in inks for part in ink])
    return picture


def _layer(picture: Image.Image, ink: Color) -> Image.Image:
    """Gives the black and white layer of one ink."""
    marked = bytes(0 if index == THREE.index(ink) else 255 for index in range(256))
    return Image.frombytes("L", picture.size, picture.tobytes().translate(marked)).convert("1")


def _waveshare_driver(module: str) -> Any:
    return importlib.import_module("epaper").epaper(module).EPD()


def _waveshare(module: str, inks: Sequence[Color], init: str, display: str, *arguments: int) -> Image.Image:
    driver = _waveshare_driver(module)
    picture = _picture(driver, inks)
    getattr(driver, init)(*arguments)
    if inks == THREE:
        buffers = [driver.getbuffer(_layer(picture, ink)) for ink in (BLACK, RED)]
    elif inks == GRAYS:
        levels = {85: 0x80, 170: 0xC0}
        buffers = [driver.getbuffer_4Gray(picture.convert("L").point([levels.get(it, it) for it in range(256)]))]
    else:
        buffers = [driver.getbuffer(picture.convert("RGB"))]
    getattr(driver, display)(*buffers)
    driver.sleep()
    return picture


def _waveshare_partial(module: str, base: str, init: str | None, display: str, takes_window: bool) -> Image.Image:
    driver = _waveshare_driver(module)
    before, picture = (_picture(driver, MONO, seed) for seed in (7, 0))
    driver.init(*([0] if module == "epd1in54_V2" else []))
    getattr(driver, base)(driver.getbuffer(before.convert("RGB")))
    if init is not None:
        getattr(driver, init)(*([1] if module == "epd1in54_V2" else []))
    window = [0, 0, driver.width, driver.height] if takes_window else []
    getattr(driver, display)(driver.getbuffer(picture.convert("RGB")), *window)
    driver.sleep()
    return picture


def _adafruit(module: str, name: str, size: tuple[int, int], inks: Sequence[Color]) -> Image.Image:
    pin = importlib.import_module("digitalio").DigitalInOut
    pins = {"cs_pin": pin(8), "dc_pin": pin(22), "rst_pin": pin(27), "busy_pin": pin(17)}
    spi = importlib.import_module("board").SPI()
    driver = getattr(importlib.import_module(f"adafruit_epd.{module}"), name)(*size, spi, sramcs_pin=None, **pins)
    picture = _picture(driver, inks)
    driver.image(picture.convert("RGB"))
    driver.display()
    driver.power_down()
    return picture


def _inky(variant: int, colour: str, size: tuple[int, int]) -> Image.Image:
    """Has the package choose its driver by the record in an EEPROM, as it does on a Raspberry Pi."""
    eeprom = importlib.import_module("inky.eeprom")
    record = eeprom.EPDType(*size, colour, 12, variant)
    vars(eeprom)["read_eeprom"] = lambda **_keywords: record
    driver = importlib.import_module("inky.auto").auto()
    picture = _picture(driver, _INKY_INKS[colour])
    driver.set_image(picture.copy())
    driver.show()
    return picture.transpose(Image.Transpose.ROTATE_270) if size in _INKY_SIDEWAYS else picture


# Module and inks.
_WAVESHARE_FULL = [
    ("epd1in54b_V2", THREE),
    ("epd2in13_V4", MONO),
    ("epd2in13b_V3", THREE),
    ("epd2in13b_V4", THREE),
    ("epd2in13g", FOUR),
    ("epd2in66b", THREE),
    ("epd2in7_V2", MONO),
    ("epd2in9b_V3", THREE),
    ("epd4in2_V2", MONO),
    ("epd4in26", MONO),
    ("epd5in83_V2", MONO),
    ("epd5in83b_V2", THREE),
    ("epd7in3e", SIX),
    ("epd7in5_V2", MONO),
    ("epd7in5_V2_old", MONO),
    ("epd7in5b_V2", THREE),
    ("epd7in5b_V2_old", THREE),
]
# Mode, module, inks, the methods that set up and display, and the first one's arguments.
_WAVESHARE_OTHER: list[tuple[str, str, list[Color], str, str, list[int]]] = [
    ("full", "epd1in54_V2", MONO, "init", "display", [0]),
    ("fast", "epd2in13_V4", MONO, "init_fast", "display_fast", []),
    ("fast", "epd2in7_V2", MONO, "init_Fast", "display_Fast", []),
    ("fast", "epd4in2_V2", MONO, "init_fast", "display_Fast", [0]),
    ("fast", "epd4in26", MONO, "init_Fast", "display_Fast", []),
    ("fast", "epd5in83_V2", MONO, "init_Fast", "display_Fast", []),
    ("fast", "epd7in5_V2", MONO, "init_fast", "display", []),
    ("fast", "epd7in5b_V2", THREE, "init_Fast", "display", []),
    ("gray", "epd7in5_V2", GRAYS, "init_4Gray", "display_4Gray", []),
]
# Module, the methods that show the first picture, set up and display, and whether that takes a window.
_WAVESHARE_PARTIAL = [
    ("epd1in54_V2", "displayPartBaseImage", "init", "displayPart", False),
    ("epd2in13_V4", "displayPartBaseImage", None, "displayPartial", False),
    ("epd2in7_V2", "display_Base", None, "display_Partial", True),
    ("epd4in2_V2", "display", None, "display_Partial", False),
    ("epd4in26", "display_Base", None, "display_Partial", False),
    ("epd5in83_V2", "display", "init_Part", "display_Partial", False),
    ("epd7in5_V2", "display", "init_part", "display_Partial", True),
]
# Module, class, size and inks.
_ADAFRUIT = [
    ("jd79661", "Adafruit_JD79661", (122, 250), FOUR),
    ("ssd1680b", "Adafruit_SSD1680B", (122, 250), MONO),
    ("ssd1681", "Adafruit_SSD1681", (200, 200), MONO),
    ("ssd1683", "Adafruit_SSD1683", (400, 300), MONO),
    ("uc8179", "Adafruit_UC8179", (800, 480), MONO),
]
# The inks in the order of the package's own numbers for them.
_INKY_INKS: dict[str, list[Color]] = {
    "black": [WHITE, BLACK],
    "red": [WHITE, BLACK, RED],
    "yellow": [WHITE, BLACK, YELLOW],
    "red/yellow": FOUR,
    "spectra6": SIX,
    "7colour": [*MONO, GREEN, BLUE, RED, YELLOW, ORANGE],
}
# The sizes that the package turns a quarter clockwise.
_INKY_SIDEWAYS = [(212, 104), (250, 122), (600, 400)]
# Name, and the EEPROM's display variant, colour and size.
_INKY = [
    ("phat-original-black", 4, "black", (212, 104)),
    ("phat-original-red", 4, "red", (212, 104)),  # Only variant 1 gets the other waveform.
    ("phat-original-red-ht", 1, "red", (212, 104)),
    ("phat-original-yellow", 5, "yellow", (212, 104)),
    ("phat-ssd1608-black", 10, "black", (250, 122)),
    ("phat-ssd1608-red", 11, "red", (250, 122)),
    ("phat-ssd1608-yellow", 12, "yellow", (250, 122)),
    ("phat-jd79661", 23, "red/yellow", (250, 122)),
    ("what-original-black", 3, "black", (400, 300)),
    ("what-original-red", 8, "red", (400, 300)),
    ("what-original-red-ht", 6, "red", (400, 300)),
    ("what-original-yellow", 2, "yellow", (400, 300)),
    ("what-ssd1683-black", 17, "black", (400, 300)),
    ("what-ssd1683-red", 18, "red", (400, 300)),
    ("what-ssd1683-yellow", 19, "yellow", (400, 300)),
    ("what-jd79668", 24, "red/yellow", (400, 300)),
    ("what-ssd2683", 28, "red/yellow", (400, 300)),
    ("impression-4-acep", 16, "7colour", (640, 400)),
    ("impression-5in7", 14, "7colour", (600, 448)),
    ("impression-7in3-acep", 20, "7colour", (800, 480)),
    ("impression-4-spectra-6", 25, "spectra6", (600, 400)),
    ("impression-7in3-spectra-6", 22, "spectra6", (800, 480)),
]


def cases() -> Iterator[Case]:
    """Gives a case for each mode of a built-in panel that a package drives."""
    for module, inks in _WAVESHARE_FULL:
        yield Case(f"waveshare-{module}-full", partial(_waveshare, module, inks, "init", "display"))
    for mode, module, inks, init, display, arguments in _WAVESHARE_OTHER:
        yield Case(f"waveshare-{module}-{mode}", partial(_waveshare, module, inks, init, display, *arguments))
    for module, base, set_up, display, takes_window in _WAVESHARE_PARTIAL:
        run = partial(_waveshare_partial, module, base, set_up, display, takes_window)
        yield Case(f"waveshare-{module}-partial", run)
    for module, name, size, inks in _ADAFRUIT:
        yield Case(f"adafruit-{module}-full", partial(_adafruit, module, name, size, inks))
    for name, variant, colour, size in _INKY:
        yield Case(f"inky-{name}-full", partial(_inky, variant, colour, size))


if __name__ == "__main__":
    for case in cases():
        if len(sys.argv) == 1:
            print(case.name)
        elif case.name == sys.argv[1]:
            case.run().save(sys.argv[2])
