"""Logs what a demo does on its pins and SPI, in the lines that `record/log.rs` reads."""

import os
from collections.abc import Iterable
from typing import NoReturn

MOST_IDLE_LOOKS = 1000
LONGEST_RUN_SECONDS = 24 * 60 * 60


class Bus:
    """The wires to a panel, in virtual time. After each command or reset, BUSY is raised for one look."""

    def __init__(self) -> None:
        self.now = 0.0
        self._log = open(os.environ["INKGEN_LOG"], "w", encoding="utf-8")  # noqa: SIM115, open until the end
        self._busy_level = os.environ["INKGEN_BUSY"] == "high"
        self._has_work = False
        self._is_raised = False
        self._idle_looks = 0

    def set_pin(self, pin: object, high: object) -> None:
        """Drives an output."""
        self._has_work = True
        self._log.write(f"pin {pin} {int(bool(high))}\n")

    def write(self, words: Iterable[int]) -> None:
        """Sends bytes. Like spidev, it takes the low eight bits of each number."""
        self._has_work, self._idle_looks = True, 0
        self._log.write(f"write {bytes(int(word) & 0xFF for word in words).hex()}\n")

    def read(self, length: int) -> bytes:
        """Reads a reply. No chip answers, so it is zeros."""
        self._log.write(f"read {length}\n")
        return bytes(length)

    def sleep(self, seconds: float) -> None:
        """Lets time pass."""
        self.now += max(seconds, 0)
        self._log.write(f"sleep {round(max(seconds, 0) * 1e6)}\n")
        if self.now > LONGEST_RUN_SECONDS:
            self._stop("endless")

    def clock(self) -> float:
        """Gives the time. That takes a moment, so that a loop on the clock ends."""
        self.sleep(1e-6)
        return self.now

    def look_at_busy(self) -> bool:
        """Gives the level of BUSY."""
        if self._has_work and not self._is_raised:
            self._is_raised = True
            self._log.write("busy\n")
            return self._busy_level
        self.wait()
        self._idle_looks += 1
        if self._idle_looks > MOST_IDLE_LOOKS:
            self._stop("stuck")
        return not self._busy_level

    def wait(self) -> None:
        """Ends a wait for BUSY."""
        self._has_work = self._is_raised = False
        self._log.write("idle\n")

    def flush(self) -> None:
        """Writes out the rest of the log."""
        self._log.flush()

    def _stop(self, cause: str) -> NoReturn:
        self._log.write(f"{cause}\n")
        self.flush()
        # A demo could catch an exception, and carry on.
        os._exit(0)


BUS = Bus()
