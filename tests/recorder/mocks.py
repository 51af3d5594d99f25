"""Stand-ins for the modules through which Python drivers reach pins and SPI."""

import enum
import os
import subprocess
import sys
import time
import types
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from bus import Bus, Role


@dataclass(frozen=True)
class Pins:
    """The GPIO numbers of D/C and reset. Any pin that is read is BUSY."""

    dc: int
    reset: int


WAVESHARE_HAT = Pins(dc=25, reset=17)
# Adafruit's bonnet and Pimoroni's boards are wired alike.
BONNET = Pins(dc=22, reset=27)


class Board:
    """What the stand-ins are wired to. `dc` and `reset` replace each library's usual pins."""

    bus = Bus(busy_level=True)
    dc: int | None = None
    reset: int | None = None

    @classmethod
    def set_pin(cls, usual: Pins, number: int, high: object) -> None:
        """Drives the GPIO with this number."""
        dc = usual.dc if cls.dc is None else cls.dc
        reset = usual.reset if cls.reset is None else cls.reset
        cls.bus.set_pin({dc: Role.DC, reset: Role.RESET}.get(number, Role.OTHER), bool(high))


def _ignore(*_arguments: object, **_keywords: object) -> bool:
    return True


class _Spi:
    """Both spidev's `SpiDev` and CircuitPython's `busio.SPI`."""

    open = close = configure = try_lock = unlock = deinit = staticmethod(_ignore)

    def __init__(self, *_arguments: object, **_keywords: object) -> None:
        pass

    def xfer(self, words: Iterable[int], *_settings: int) -> list[int]:
        sent = list(words)
        Board.bus.write(sent)
        return [0] * len(sent)

    xfer2 = xfer3 = writebytes = writebytes2 = xfer

    def readbytes(self, length: int) -> list[int]:
        return list(Board.bus.read(length))

    def write(self, buffer: bytes, *, start: int = 0, end: int | None = None) -> None:
        Board.bus.write(buffer[start:end])

    def write_readinto(self, sent: bytes, received: bytearray) -> None:
        Board.bus.write(sent)
        received[:] = bytes(len(received))


class _Pin:
    """Both gpiozero's devices and CircuitPython's `DigitalInOut`."""

    usual = WAVESHARE_HAT
    close = deinit = switch_to_input = staticmethod(_ignore)

    def __init__(self, number: int, *_arguments: object, **_keywords: object) -> None:
        self._number = number

    @property
    def value(self) -> bool:
        return Board.bus.look_at_busy()

    @value.setter
    def value(self, high: bool) -> None:
        Board.set_pin(self.usual, self._number, high)

    def on(self) -> None:
        self.value = True

    def off(self) -> None:
        self.value = False


class _BonnetPin(_Pin):
    usual = BONNET


_Value = enum.Enum("_Value", {"INACTIVE": 0, "ACTIVE": 1})


class _Lines:
    """Both gpiod's chip and its request for lines."""

    release = staticmethod(_ignore)

    def line_offset_from_id(self, number: int) -> int:
        return number

    def request_lines(self, **_keywords: object) -> "_Lines":
        return self

    def set_value(self, number: int, value: _Value) -> None:
        Board.set_pin(BONNET, number, value.value)

    def get_value(self, _number: int) -> _Value:
        return _Value(int(Board.bus.look_at_busy()))


def _wait_for_edge(*_arguments: object) -> bool:
    Board.bus.wait()
    return True


def _no_eeprom(_number: int) -> None:
    raise OSError("the mock board has no EEPROM")


class _Settings:
    """An enum of pin settings, none of which matters here."""

    def __getattr__(self, name: str) -> str:
        return name


def _module(name: str, **members: object) -> types.ModuleType:
    module = types.ModuleType(name)
    module.__dict__.update(members)
    sys.modules[name] = module
    parent, _, child = name.rpartition(".")
    if parent:
        setattr(sys.modules.get(parent) or _module(parent), child, module)
    return module


def _pass_for_a_raspberry_pi() -> None:
    """Answers Waveshare's two tests of the platform. Elsewhere it loads a native library."""
    real_popen, real_exists = subprocess.Popen, os.path.exists

    def popen(command: Any, *arguments: Any, **keywords: Any) -> Any:
        if "/proc/cpuinfo" in str(command):
            return types.SimpleNamespace(communicate=lambda: ("Raspberry Pi", None))
        return real_popen(command, *arguments, **keywords)

    vars(subprocess)["Popen"] = popen
    vars(os.path)["exists"] = lambda path: str(path).endswith("gpiomem-bcm2835") or real_exists(path)


def install() -> None:
    """Puts the stand-ins in place of the real modules, and the bus's time in place of the clock."""
    settings = _Settings()
    _module("spidev", SpiDev=_Spi)
    _module("gpiozero", LED=_Pin, Button=_Pin, DigitalOutputDevice=_Pin, DigitalInputDevice=_Pin)
    _module(
        "RPi.GPIO",
        output=lambda number, high: Board.set_pin(WAVESHARE_HAT, number, high),
        input=lambda _number: int(Board.bus.look_at_busy()),
        LOW=0,
        HIGH=1,
        **dict.fromkeys(["setmode", "setwarnings", "setup", "cleanup"], _ignore),
        **dict.fromkeys(["BCM", "IN", "OUT", "PUD_UP", "PUD_DOWN", "PUD_OFF"]),
    )

    _module("gpiod", LineSettings=_ignore)
    _module("gpiod.line", Value=_Value, Bias=settings, Direction=settings, Edge=settings)
    _module("gpiodevice", find_chip_by_platform=_Lines, check_pins_available=_ignore, wait_for_edge=_wait_for_edge)
    _module("smbus2", SMBus=_no_eeprom)

    numbered = {f"D{number}": number for number in range(28)}
    _module("board", SPI=_Spi, SCK=11, MOSI=10, MISO=9, CE0=8, CE1=7, **numbered)
    _module("busio", SPI=_Spi)
    _module("digitalio", DigitalInOut=_BonnetPin, Direction=settings, Pull=settings)
    _module("micropython", const=lambda value: value)
    _module("adafruit_bus_device.spi_device")
    _module("circuitpython_typing.pil", Image=object)

    vars(time).update(sleep=lambda seconds: Board.bus.sleep(seconds), monotonic=lambda: Board.bus.now)
    _pass_for_a_raspberry_pi()
