"""Runs the script in the first argument unchanged, against mock pins and SPI."""

import runpy
import sys
from pathlib import Path

import guard
import mock_linux
import mock_micropython
from bus import BUS

mock_linux.install()
mock_micropython.install()
guard.install()
del sys.argv[0]
sys.path[0] = str(Path(sys.argv[0]).resolve().parent)
# The demo may have modules of these names.
for name in ("bus", "guard"):
    del sys.modules[name]
try:
    runpy.run_path(sys.argv[0], run_name="__main__")
finally:
    BUS.flush()
