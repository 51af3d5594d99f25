"""Runs a Python e-paper driver unchanged against mock pins and SPI, and writes its traffic as a trace."""

import argparse
import runpy
import sys
from pathlib import Path

import guard
import mocks
import packages
from bus import Bus, RecordingError
from mocks import Board


def record_demo(script: Path, arguments: list[str], busy_level: bool, out: Path) -> None:
    """Records a script until it ends, or until Ctrl-C."""
    Board.bus = Bus(busy_level)
    sys.argv = [str(script), *arguments]
    sys.path.insert(0, str(script.parent))
    try:
        runpy.run_path(str(script), run_name="__main__")
    except KeyboardInterrupt:
        print("interrupted; the trace ends here", file=sys.stderr)
    except SystemExit as stop:
        if stop.code:
            raise RecordingError(f"{script} failed: {stop.code}") from stop
    out.write_text(Board.bus.trace(), encoding="utf-8")


def record_packages(folder: Path) -> None:
    """Records every case, each beside the picture that its driver was given."""
    folder.mkdir(parents=True, exist_ok=True)
    for case in packages.cases():
        Board.bus = Bus(case.busy_level)
        try:
            picture, trace = case.run(), Board.bus.trace()
        except RecordingError as error:
            raise RecordingError(f"{case.name}: {error}") from error
        picture.save(folder / f"{case.name}.png")
        (folder / f"{case.name}.trace").write_text(trace, encoding="utf-8")


def main() -> None:
    """Reads the command line and records."""
    parser = argparse.ArgumentParser(prog="record", description=__doc__)
    commands = parser.add_subparsers(dest="command", required=True)
    demo = commands.add_parser("demo", help="record a script of your own or a vendor's")
    demo.add_argument("--busy", choices=["high", "low"], required=True, help="the level of BUSY while busy")
    demo.add_argument("--dc", type=int, metavar="GPIO", help="default: 25 for Waveshare, 22 for the others")
    demo.add_argument("--reset", type=int, metavar="GPIO", help="default: 17 for Waveshare, 27 for the others")
    demo.add_argument("--out", type=Path, required=True, metavar="TRACE")
    demo.add_argument("script", type=Path)
    demo.add_argument("arguments", nargs=argparse.REMAINDER, help="the script's own")
    every = commands.add_parser("packages", help="record each built-in panel that a pinned package drives")
    every.add_argument("--out", type=Path, required=True, metavar="FOLDER")
    options = parser.parse_args()

    mocks.install()
    guard.install()
    try:
        if options.command == "packages":
            record_packages(options.out)
        elif options.out.resolve() == options.script.resolve():
            raise RecordingError("the trace would replace the script; choose another --out")
        else:
            Board.dc, Board.reset = options.dc, options.reset
            record_demo(options.script, options.arguments, options.busy == "high", options.out)
    except (RecordingError, OSError) as error:
        sys.exit(f"error: {error}")


if __name__ == "__main__":
    main()
