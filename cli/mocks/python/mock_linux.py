"""Stand-ins for the modules through which drivers for Linux and CircuitPython reach pins and SPI."""

import enum
import os
import subprocess
import sys
import time
import types
from collections.abc import Iterable
from typing import Any

from bus import BUS


def ignore(*_arguments: object, **_keywords: object) -> bool:
    """Stands in for a call that changes nothing on the bus."""
    return True


class Spi:
    """spidev's `SpiDev`, CircuitPython's `busio.SPI` and MicroPython's `machine.SPI`."""

    open = close = configure = try_lock = unlock = init = deinit = staticmethod(ignore)

    def __init__(self, *_arguments: object, **_keywords: object) -> None:
        pass

    def xfer(self, words: Iterable[int], *_settings: int) -> list[int]:
        sent = list(words)
        BUS.write(sent)
        return [0] * len(sent)

    xfer2 = xfer3 = writebytes = writebytes2 = xfer

    def readbytes(self, length: int) -> list[int]:
        return list(BUS.read(length))

    def read(self, length: int, _filler: int = 0) -> bytes:
        return BUS.read(length)

    def write(self, buffer: bytes, *, start: int = 0, end: int | None = None) -> None:
        BUS.write(buffer[start:end])

    def write_readinto(self, sent: bytes, received: bytearray) -> None:
        BUS.write(sent)
        received[:] = bytes(len(received))


class _Pin:
    """Both gpiozero's devices and CircuitPython's `DigitalInOut`."""

    close = deinit = switch_to_input = staticmethod(ignore)

    def __init__(self, number: int, *_arguments: object, **_keywords: object) -> None:
        self._number = number

    @property
    def value(self) -> bool:
        return BUS.look_at_busy()

    @value.setter
    def value(self, high: bool) -> None:
        BUS.set_pin(self._number, high)

    def on(self) -> None:
        self.value = True

    def off(self) -> None:
        self.value = False

    def switch_to_output(self, value: bool = False, **_keywords: object) -> None:
        self.value = value


_Value = enum.Enum("_Value", {"INACTIVE": 0, "ACTIVE": 1})


class _Lines:
    """Both gpiod's chip and its request for lines."""

    release = staticmethod(ignore)

    def line_offset_from_id(self, number: int) -> int:
        return number

    def request_lines(self, **_keywords: object) -> "_Lines":
        return self

    def set_value(self, number: int, value: _Value) -> None:
        BUS.set_pin(number, value.value)

    def get_value(self, _number: int) -> _Value:
        return _Value(int(BUS.look_at_busy()))


def _wait_for_edge(*_arguments: object) -> bool:
    BUS.wait()
    return True


def _no_eeprom(_number: int) -> None:
    raise OSError("the mock board has no EEPROM")


class _Settings:
    """An enum of pin settings, none of which matters here."""

    def __getattr__(self, name: str) -> str:
        return name


def add_module(name: str, **members: object) -> types.ModuleType:
    """Has `import` find a module with these members."""
    module = types.ModuleType(name)
    module.__dict__.update(members)
    sys.modules[name] = module
    parent, _, child = name.rpartition(".")
    if parent:
        setattr(sys.modules.get(parent) or add_module(parent), child, module)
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
    add_module("spidev", SpiDev=Spi)
    add_module("gpiozero", LED=_Pin, Button=_Pin, DigitalOutputDevice=_Pin, DigitalInputDevice=_Pin)
    add_module(
        "RPi.GPIO",
        output=BUS.set_pin,
        input=lambda _number: int(BUS.look_at_busy()),
        LOW=0,
        HIGH=1,
        **dict.fromkeys(["setmode", "setwarnings", "setup", "cleanup"], ignore),
        **dict.fromkeys(["BCM", "IN", "OUT", "PUD_UP", "PUD_DOWN", "PUD_OFF"]),
    )

    add_module("gpiod", LineSettings=ignore)
    add_module("gpiod.line", Value=_Value, Bias=settings, Direction=settings, Edge=settings)
    add_module("gpiodevice", find_chip_by_platform=_Lines, check_pins_available=ignore, wait_for_edge=_wait_for_edge)
    add_module("smbus2", SMBus=_no_eeprom)

    numbered = {f"D{number}": number for number in range(28)}
    add_module("board", SPI=Spi, SCK=11, MOSI=10, MISO=9, CE0=8, CE1=7, **numbered)
    add_module("busio", SPI=Spi)
    add_module("digitalio", DigitalInOut=_Pin, Direction=settings, Pull=settings)
    add_module("adafruit_bus_device.spi_device")
    add_module("circuitpython_typing.pil", Image=object)

    vars(time).update(sleep=BUS.sleep, monotonic=BUS.clock)
    _pass_for_a_raspberry_pi()
