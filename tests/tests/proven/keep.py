"""Turns a trace into one run of a kept recording, with its pixels named and not kept. See docs/verification.md."""

import argparse
import itertools
import re
import sys
import textwrap
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

SEEDS = {"new": 0, "old": 7}
LONGEST_TABLE = 300
SHORTEST_PICTURE = 10
LINE_WIDTH = 120


@dataclass
class Pictures:
    """What the driver was given: for each name in `SEEDS`, rows of indices among the inks."""

    rows: dict[str, list[bytes]]
    inks: int
    window: range | None
    # Some single rows are alike, so the one after the last match is tried first.
    next_row: int = 0

    @staticmethod
    def draw(width: int, height: int, inks: int, window: range | None) -> "Pictures":
        """Draws the pictures that every demo shows."""

        def row(y: int, seed: int) -> bytes:
            return bytes([((x + 3 * y + seed) // 5 + x * y // 97) % inks for x in range(width)])

        return Pictures({name: [row(y, seed) for y in range(height)] for name, seed in SEEDS.items()}, inks, window)

    def describe(self, data: bytes) -> str | None:
        """Names the part of a picture that `data` holds, and the code of each ink."""
        for bits in (1, 2, 4):
            shifts = range(8 - bits, -1, -bits)
            unpacked = [bytes(byte >> shift & (1 << bits) - 1 for shift in shifts) for byte in range(256)]
            pixels = b"".join(map(unpacked.__getitem__, data))
            for (xs, ys), name in itertools.product(self._places(len(pixels)), SEEDS):
                if codes := self._codes(pixels, self.rows[name], xs, ys):
                    self.next_row = ys[-1] + 1
                    spelled = " ".join(f"{code:0{bits}b}" for code in codes)
                    return f"{name} x{xs[0]}..{xs[-1]} y{ys[0]}..{ys[-1]} as {spelled}"
        return None

    def describe_padded(self, data: bytes) -> str | None:
        """As `describe`, where one byte may fill rows past the glass at one bit a pixel."""
        length = len(self.rows["new"]) * -(-len(self.rows["new"][0]) // 8)
        rest = data[length:]
        if len(set(rest)) == 1 and (picture := self.describe(data[:length])):
            return f"{picture} then {rest[0]:02X}*{len(rest)}"
        return self.describe(data)

    def _places(self, count: int) -> Iterator[tuple[range, range]]:
        width, height = len(self.rows["new"][0]), len(self.rows["new"])
        bands = [range(height), *([self.window] if self.window else []), range(height // 2), range(height // 2, height)]
        if count == width + -width % 8:
            rows = [(self.next_row + step) % height for step in range(height)]
            yield from ((range(count), range(y, y + 1)) for y in rows)
        for ys in (band for band in bands if count % len(band) == 0):
            across = count // len(ys)
            # The pictures repeat some hundreds of columns on, so the likeliest places come first.
            for left in [0, width - across, *range(-8, width - across + 16, 8)] if across >= 8 else []:
                xs = range(left, left + across)
                yield from itertools.product((xs, xs[::-1]), (ys, ys[::-1]))

    def _codes(self, pixels: bytes, rows: list[bytes], xs: range, ys: range) -> list[int] | None:
        # Padding past the edge of the glass may hold anything.
        left, right = max(min(xs), 0), min(max(xs) + 1, len(rows[0]))
        if 2 * (right - left) <= len(xs):
            return None
        codes: dict[int, int] = {}
        table = b""
        for index, y in enumerate(ys):
            sent = pixels[index * len(xs) : (index + 1) * len(xs)][:: xs.step][left - min(xs) : right - min(xs)]
            given = rows[y][left:right]
            if len(codes) < self.inks:
                if any(codes.setdefault(ink, code) != code for ink, code in zip(given, sent, strict=True)):
                    return None
                table = bytes(codes.get(ink, 0) for ink in range(256))
            elif given.translate(table) != sent:
                return None
        return list(table[: self.inks]) if len(codes) == self.inks and len(set(codes.values())) > 1 else None


def spell(words: Sequence[str]) -> str:
    """Writes a run of four or more equal bytes as `00*12`."""
    runs = ((word, len(list(run))) for word, run in itertools.groupby(words))
    return " ".join(f"{word}*{count}" if count > 3 else " ".join([word] * count) for word, count in runs)


def step(line: str, pictures: Pictures, withheld: Sequence[str]) -> str:
    """Gives one line of a trace as it is kept."""
    keyword, *words = line.partition("#")[0].split()
    if keyword == "reset":
        low = re.search(r"low for (\S+ ms)", line)
        return f"reset {low[1]}" if low else sys.exit("a reset lacks `# low for N ms`, which `inkgen record` writes")
    if keyword == "delay":
        return f"{words[0]} ms"
    if keyword != "cmd":
        return " ".join([keyword, *words])
    opcode, *data = words
    if opcode in withheld and data:
        return f"{opcode} xx*{len(data)}"
    is_plain = len(data) < SHORTEST_PICTURE or len(set(data)) == 1
    kept = (None if is_plain else pictures.describe_padded(bytes.fromhex("".join(data)))) or spell(data)
    if kept.count(" ") > LONGEST_TABLE:
        sys.exit(f"the {len(data)} bytes of {opcode} are no part of the pictures; check the size, inks and window")
    return f"{opcode} {kept}".strip()


def for_row(steps: Sequence[str], row: int) -> list[str]:
    """Fills in the row's number."""
    low, high = f"{row % 256:02X}", f"{row // 256:02X}"
    return [it.replace("LO", low).replace("HI", high).replace("yROW", f"y{row}..{row}") for it in steps]


def fold_rows(steps: list[str], height: int) -> Iterator[str]:
    """Writes steps that a driver repeats for each row once."""
    while steps:
        for period in range(2, 6):
            last = height - 1
            counter, rows = f"{last % 256:02X} {last // 256:02X}", f"y{last}..{last}"
            ending = steps[last * period : height * period]
            group = [re.sub(f" {counter}$", " LO HI", it).replace(rows, "yROW") for it in ending]
            if group and steps[: height * period] == [it for row in range(height) for it in for_row(group, row)]:
                yield f"for {height} rows {'; '.join(group)}"
                steps = steps[height * period :]
                break
        else:
            yield steps[0]
            steps = steps[1:]


def wrap(steps: Sequence[str]) -> str:
    """Lays the steps out as a list, with a new line after each wait, and breaks only a step that fills a line."""
    lines = [""]
    for text in steps:
        if len(lines[-1]) + len(text) + 9 > LINE_WIDTH or (lines[-1].endswith("wait,") and len(lines[-1]) > 40):
            lines.append("")
        lines[-1] = f"{lines[-1]} {text},".strip()
    indents = {"initial_indent": " " * 6, "subsequent_indent": " " * 8}
    broken = (textwrap.fill(line, LINE_WIDTH, **indents) for line in lines if line)  # type: ignore[arg-type]
    return "    traffic: [\n" + "\n".join(broken).removesuffix(",") + "]"


def main(arguments: Sequence[str]) -> str:
    """Gives the entry for `runs`."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("trace", type=Path)
    parser.add_argument("size", help="the panel's, as in 122x250")
    parser.add_argument("mode", choices=["full", "fast", "partial", "gray"], help="of the last refresh")
    parser.add_argument("--inks", default="black,white", help="in the demo's order; `accent` is a third colour")
    parser.add_argument("--window", help="X,Y,WIDTH,HEIGHT, if the last refresh shows only so much of `new`")
    parser.add_argument("--withhold", default="", help="opcodes of tables that may not be kept, as in 20,21")
    given = parser.parse_args(arguments)

    width, height = map(int, given.size.split("x"))
    inks, rows = given.inks.split(","), None
    lines = [f"  - mode: {given.mode}", f"    inks: [{', '.join(inks)}]"]
    if given.window:
        x, y, across, down = map(int, given.window.split(","))
        rows = range(y, y + down)
        lines.append(f"    window: x{x}..{x + across - 1} y{y}..{y + down - 1}")
    pictures = Pictures.draw(width, height, len(inks), rows)
    events = (line for line in given.trace.read_text().splitlines() if line.partition("#")[0].strip())
    steps = [step(line, pictures, given.withhold.upper().split(",")) for line in events]
    if not any(" new " in it for it in steps):
        sys.exit("the trace never sends the picture `new`; check the size, inks and window")
    return "\n".join([*lines, wrap(list(fold_rows(steps, height)))])


if __name__ == "__main__":
    print(main(sys.argv[1:]))
