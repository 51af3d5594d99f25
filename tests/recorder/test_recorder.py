"""The recorder, on small drivers whose traffic can be read off their source."""

import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

import guard
from bus import RecordingError

DRIVER = """
import time, gpiozero, spidev
spi, reset, dc, busy = spidev.SpiDev(), gpiozero.LED(17), gpiozero.LED(25), gpiozero.Button(24)
def send(opcode, *data):
    dc.off(); spi.writebytes([opcode])
    if data:
        dc.on(); spi.writebytes2(data)
reset.off(); time.sleep(0.002); reset.on(); time.sleep(0.02)
send(0x04); time.sleep(0.1)
while not busy.value:
    send(0x71); time.sleep(0.01)
time.sleep(0.0005)
send(0x10, 0xAB, ~0x0F)
send(0x40); spi.readbytes(2)
"""


def record(source: str, *options: str) -> str:
    """Gives the trace, or the message if none was written."""
    with tempfile.TemporaryDirectory() as folder:
        script, trace = Path(folder, "demo.py"), Path(folder, "demo.trace")
        script.write_text(source)
        command = [
            sys.executable,
            "-B",
            Path(__file__).with_name("record.py"),
            "demo",
            *options,
            "--out",
            trace,
            script,
        ]
        run = subprocess.run([str(word) for word in command], capture_output=True, text=True, check=False)
        assert trace.exists() == (run.returncode == 0)
        return trace.read_text() if trace.exists() else run.stderr


class Recorder(unittest.TestCase):
    def test_polling_is_one_wait_and_other_pauses_stay(self) -> None:
        expected = "reset # low for 2 ms\ndelay 20\ncmd 04\ndelay 100\nwait\ndelay 0.5\ncmd 10 AB F0\nread 40 xx xx\n"
        self.assertEqual(record(DRIVER, "--busy", "low"), expected)

    def test_the_wrong_level_of_busy_is_an_error(self) -> None:
        self.assertIn("try --busy low", record(DRIVER, "--busy", "high"))

    def test_other_pins_must_be_named(self) -> None:
        moved = DRIVER.replace("LED(25)", "LED(5)").replace("while not busy.value:", "if False:")
        self.assertIn("is --dc the right pin?", record(moved, "--busy", "low"))
        self.assertIn("cmd 10 AB F0\n", record(moved, "--busy", "low", "--dc", "5"))

    def test_a_driver_gets_no_socket(self) -> None:
        self.assertIn("tried to open a socket", record("import socket; socket.socket()", "--busy", "low"))

    def test_the_guard_knows_devices_and_native_code(self) -> None:
        for event, target in [("open", "/dev/spidev0.0"), ("ctypes.dlopen", "spi.so"), ("subprocess.Popen", "gpio")]:
            with self.assertRaises(RecordingError):
                guard.check(event, (target,))
        guard.check("open", ("picture.bmp",))
