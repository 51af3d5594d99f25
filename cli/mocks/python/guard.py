"""Stops a driver that gets round the stand-ins. It catches accidents, and is no sandbox."""

import os
import sys

_REFUSED_EVENTS = {
    "socket.__new__": "open a socket",
    "socket.getaddrinfo": "look up a host",
    "subprocess.Popen": "run a program",
    "os.system": "run a program",
}
_DEVICES = ("/dev/spidev", "/dev/gpio", "/dev/i2c", "/dev/mem", "/dev/tty", "/sys/class/gpio")


def check(event: str, arguments: tuple[object, ...]) -> None:
    """Raises if an audit event would reach a device or the network."""
    target = arguments[0] if arguments else None
    name = os.fsdecode(target) if isinstance(target, str | bytes | os.PathLike) else ""
    if event == "open" and name.startswith(_DEVICES):
        action = f"open {name}"
    elif event == "ctypes.dlopen" and name:
        action = f"load the native library {name}"
    elif event in _REFUSED_EVENTS:
        action = _REFUSED_EVENTS[event]
    else:
        return
    raise RuntimeError(f"the driver tried to {action}, which the recorder does not allow")


def install() -> None:
    """Checks every audit event from now on."""
    sys.addaudithook(check)
