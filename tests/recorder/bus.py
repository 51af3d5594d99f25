"""The wires between a driver and a panel, as a trace."""

import enum
from collections.abc import Iterable
from dataclasses import dataclass, field

# A driver that looks this often at an idle BUSY line is waiting for the other level.
MOST_IDLE_LOOKS = 1000


class RecordingError(Exception):
    """The traffic cannot be recorded as the driver means it."""


class Role(enum.Enum):
    """What an output pin is wired to."""

    DC = enum.auto()
    RESET = enum.auto()
    OTHER = enum.auto()


@dataclass
class Command:
    """An opcode, with its data or the length of its reply."""

    opcode: int
    data: bytearray = field(default_factory=bytearray)
    reply_length: int = 0

    def __str__(self) -> str:
        if self.reply_length:
            return f"read {self.opcode:02X}" + " xx" * self.reply_length
        return f"cmd {self.opcode:02X} {self.data.hex(' ').upper()}".rstrip()


@dataclass
class Delay:
    """A pause."""

    seconds: float

    def __str__(self) -> str:
        return "delay " + f"{self.seconds * 1000:.3f}".rstrip("0").rstrip(".")


class Bus:
    """Records what a driver does. After each command or reset, BUSY is raised for one look."""

    def __init__(self, busy_level: bool) -> None:
        self.now = 0.0
        self._busy_level = busy_level
        self._events: list[Command | Delay | str] = []
        self._command: Command | None = None
        self._is_data = False
        self._reset_since: float | None = None
        self._has_work = False
        # How many events there were when BUSY was seen raised, until it is seen idle.
        self._wait_start: int | None = None
        self._idle_looks = 0

    def set_pin(self, role: Role, high: bool) -> None:
        """Drives an output."""
        if role is Role.DC:
            self._is_data = high
        elif role is Role.RESET and not high and self._reset_since is None:
            self._reset_since = self.now
        elif role is Role.RESET and high and self._reset_since is not None:
            self._events.append(f"reset # low for {(self.now - self._reset_since) * 1000:g} ms")
            self._reset_since, self._command, self._has_work = None, None, True

    def write(self, words: Iterable[int]) -> None:
        """Sends bytes. Like spidev, it takes the low eight bits of each number."""
        sent = bytes(int(word) & 0xFF for word in words)
        self._idle_looks = 0
        if not self._is_data:
            for opcode in sent:
                self._command, self._has_work = Command(opcode), True
                self._events.append(self._command)
        elif self._wait_start is not None:
            raise self._wrong_level()
        elif self._command is None:
            raise RecordingError("data came with no command before it; is --dc the right pin?")
        else:
            self._command.data += sent

    def read(self, length: int) -> bytes:
        """Reads a reply. No chip answers, so it is zeros, and the trace withholds it."""
        if self._command is not None:
            self._command.reply_length += length
        return bytes(length)

    def sleep(self, seconds: float) -> None:
        """Lets time pass."""
        self.now += seconds
        if self._reset_since is not None or seconds <= 0:
            return
        last = self._events[-1] if self._events else None
        if isinstance(last, Delay) and self._wait_start != len(self._events):
            last.seconds += seconds
        else:
            self._events.append(Delay(seconds))

    def look_at_busy(self) -> bool:
        """Gives the level of BUSY."""
        if self._has_work and self._wait_start is None:
            self._wait_start = len(self._events)
            return self._busy_level
        self.wait()
        self._idle_looks += 1
        if self._idle_looks > MOST_IDLE_LOOKS:
            raise self._wrong_level()
        return not self._busy_level

    def wait(self) -> None:
        """Ends a wait for BUSY, whose pauses and status polls are no part of the trace."""
        if self._wait_start is not None:
            before = [event for event in self._events[: self._wait_start] if isinstance(event, Command)]
            during = [event for event in self._events[self._wait_start :] if isinstance(event, Command)]
            if len(during) > 1:
                raise self._wrong_level()
            del self._events[self._wait_start :]
            self._command = before[-1] if before else None
        self._wait_start, self._has_work = None, False
        if self._events[-1:] != ["wait"]:
            self._events.append("wait")

    def trace(self) -> str:
        """Gives the traffic in inkgen's trace format."""
        if self._wait_start is not None:
            raise self._wrong_level()
        commands = [event for event in self._events if isinstance(event, Command)]
        if not any(command.data for command in commands):
            raise RecordingError("the driver sent no command with data; is --dc the right pin?")
        return "".join(f"{event}\n" for event in self._events)

    def _wrong_level(self) -> RecordingError:
        other = "low" if self._busy_level else "high"
        return RecordingError(f"the driver does not wait for BUSY at this level; try --busy {other}")
