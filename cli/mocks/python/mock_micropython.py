"""Stand-ins for MicroPython's modules."""

import builtins
import struct
import sys
import time
import types
from collections.abc import Callable, Iterable
from functools import partial
from typing import Any

from bus import BUS
from mock_linux import Spi, add_module, ignore

MONO_VLSB, GS4_HMSB, MONO_HLSB, MONO_HMSB, GS2_HMSB = 0, 2, 3, 4, 5


class _ByteArray(bytearray):
    """MicroPython's `bytearray`, which takes the low eight bits of each number."""

    def __init__(self, *source: Any) -> None:
        is_numbers = len(source) == 1 and isinstance(source[0], list | tuple | types.GeneratorType)
        super().__init__(*([[number & 0xFF for number in source[0]]] if is_numbers else source))

    def __setitem__(self, place: Any, value: Any) -> None:
        super().__setitem__(place, value & 0xFF if isinstance(value, int) else value)


class Pin:
    """`machine.Pin`. Any that is read and was never driven is BUSY."""

    IN, OUT, OPEN_DRAIN, PULL_UP, PULL_DOWN = range(5)

    def __init__(self, name: object, *_settings: object, value: object = None, **_keywords: object) -> None:
        self._name: object = name._name if isinstance(name, Pin) else name
        self._level: int | None = None
        self.init(value=value)

    def init(self, *_settings: object, value: object = None, **_keywords: object) -> None:
        if value is not None:
            self.value(value)

    def value(self, high: object = None) -> int:
        if high is not None:
            self._level = int(bool(high))
            BUS.set_pin(self._name, high)
        return int(BUS.look_at_busy()) if self._level is None else self._level

    def on(self) -> None:
        self.value(1)

    def off(self) -> None:
        self.value(0)

    __call__, high, low = value, on, off


class FrameBuffer:
    """`framebuf.FrameBuffer`. It has no font, so it draws a box for each letter."""

    def __init__(self, buffer: bytearray, width: int, height: int, layout: int, stride: int | None = None) -> None:
        self.__buffer, self.__width, self.__height, self.__layout = buffer, width, height, layout
        self.__stride = stride or width

    def __place(self, x: int, y: int) -> tuple[int, int, int]:
        """Gives a pixel's byte, shift and mask."""
        if self.__layout == MONO_VLSB:
            return y // 8 * self.__stride + x, y % 8, 1
        bits = {GS2_HMSB: 2, GS4_HMSB: 4}.get(self.__layout, 1)
        shift = x * bits % 8 if self.__layout in (MONO_HMSB, GS2_HMSB) else 8 - bits - x * bits % 8
        return y * ((self.__stride * bits + 7) // 8) + x * bits // 8, shift, (1 << bits) - 1

    def pixel(self, x: int, y: int, color: int | None = None) -> int | None:
        if not (0 <= x < self.__width and 0 <= y < self.__height):
            return None
        index, shift, mask = self.__place(x, y)
        if color is not None:
            code = int(color != 0) if mask == 1 else color & mask
            self.__buffer[index] = self.__buffer[index] & ~(mask << shift) | code << shift
        return self.__buffer[index] >> shift & mask

    def __plot(self, points: Iterable[tuple[int, int]], color: int) -> None:
        for x, y in points:
            FrameBuffer.pixel(self, x, y, color)

    def fill(self, color: int) -> None:
        FrameBuffer.rect(self, 0, 0, self.__width, self.__height, color, True)

    def rect(self, x: int, y: int, width: int, height: int, color: int, filled: bool = False) -> None:
        inside = ((across, down) for down in range(height) for across in range(width))
        drawn = (it for it in inside if filled or it[0] in (0, width - 1) or it[1] in (0, height - 1))
        self.__plot(((x + across, y + down) for across, down in drawn), color)

    def fill_rect(self, x: int, y: int, width: int, height: int, color: int) -> None:
        FrameBuffer.rect(self, x, y, width, height, color, True)

    def hline(self, x: int, y: int, width: int, color: int) -> None:
        FrameBuffer.rect(self, x, y, width, 1, color)

    def vline(self, x: int, y: int, height: int, color: int) -> None:
        FrameBuffer.rect(self, x, y, 1, height, color)

    def line(self, x1: int, y1: int, x2: int, y2: int, color: int) -> None:
        steps = max(abs(x2 - x1), abs(y2 - y1), 1)
        parts = (step / steps for step in range(steps + 1))
        self.__plot(((round(x1 + (x2 - x1) * part), round(y1 + (y2 - y1) * part)) for part in parts), color)

    def text(self, letters: str, x: int, y: int, color: int = 1) -> None:
        for index in range(len(letters)):
            FrameBuffer.rect(self, x + 8 * index, y, 6, 7, color)


class _Pointer:
    """Viper's view of a buffer as words of `size` bytes."""

    def __init__(self, size: int, buffer: Any) -> None:
        self._size, self._bytes = size, memoryview(buffer).cast("B")

    def __getitem__(self, index: int) -> int:
        return int.from_bytes(self._bytes[index * self._size :][: self._size], "little")

    def __setitem__(self, index: int, word: int) -> None:
        self._bytes[index * self._size :][: self._size] = (word % 256**self._size).to_bytes(self._size, "little")


_POINTERS = {f"ptr{8 * size}": partial(_Pointer, size) for size in (1, 2, 4)}


def _viper(function: Callable[..., object]) -> Callable[..., object]:
    """Casts each argument that is annotated as a pointer."""
    hints = [function.__annotations__.get(name) for name in function.__code__.co_varnames]
    casts: list[Any] = [hint if hint in _POINTERS.values() else _same for hint in hints]
    return lambda *arguments: function(*(cast(it) for cast, it in zip(casts, arguments, strict=False)))


def _same(value: object) -> object:
    return value


def _sleep_ms(length: float) -> None:
    BUS.sleep(length / 1e3)


_IMPORT = builtins.__import__


def _import(name: str, *arguments: Any, **keywords: Any) -> types.ModuleType:
    # Only a MicroPython demo imports these.
    if name in ("machine", "framebuf"):
        vars(builtins)["bytearray"] = _ByteArray
    return _IMPORT(name, *arguments, **keywords)


def install() -> None:
    """Puts the stand-ins in place, and gives `time` MicroPython's functions."""
    add_module("machine", Pin=Pin, SPI=Spi, SoftSPI=Spi, idle=ignore, freq=ignore, lightsleep=_sleep_ms)
    add_module("micropython", const=_same, native=_same, viper=_viper)
    layouts = {name: code for name, code in globals().items() if name.startswith(("MONO_", "GS2_", "GS4_"))}
    add_module("framebuf", FrameBuffer=FrameBuffer, **layouts)
    vars(builtins).update(_POINTERS, const=_same, micropython=sys.modules["micropython"], __import__=_import)
    vars(time).update(
        sleep_ms=_sleep_ms,
        sleep_us=lambda length: BUS.sleep(length / 1e6),
        ticks_ms=lambda: int(BUS.clock() * 1e3),
        ticks_us=lambda: int(BUS.clock() * 1e6),
        ticks_add=lambda ticks, delta: ticks + delta,
        ticks_diff=lambda later, earlier: later - earlier,
    )
    sys.modules.update(utime=time, ustruct=struct)
