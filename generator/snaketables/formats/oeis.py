"""The OEIS's own formats: an entry in the internal format, the `stripped` file, and an oeisdata checkout."""

import gzip
import re
import zlib
from collections.abc import Collection, Iterator
from pathlib import Path

from snaketables.errors import InputError
from snaketables.files import read_text
from snaketables.formats.numerals import integer_at, tidy

_FIELD = re.compile(r"\s*%([A-Za-z])\s+(?:A[0-9]{6}\b)?\s*(.*)")


def is_entry(lines: list[str]) -> bool:
    return any(re.match(r"\s*%S\s+(A[0-9]{6}\s|[-−]?[0-9])", line) for line in lines)


def entry_terms(lines: list[str]) -> tuple[list[tuple[int, str]], str | None]:
    """The terms of an entry as (line number, text), and its offset."""
    fields = [(number, found[1], found[2]) for number, line in enumerate(lines, 1) if (found := _FIELD.match(line))]
    starts = [number for number, letter, _ in fields if letter == "S"]
    if len(starts) > 1:
        raise InputError(f"line {starts[1]}: a second OEIS entry starts here; give one entry at a time")
    letters = "VWX" if any(field[1] == "V" for field in fields) else "STU"  # old entries keep signs apart
    terms = [
        (number, tidy(cell))
        for number, letter, text in fields
        if letter in letters
        for cell in text.split(",")
        if cell.strip()
    ]
    return terms, next((tidy(text.split(",")[0]) for _, letter, text in fields if letter == "O"), None)


def published_terms(path: Path, numbers: Collection[str]) -> dict[str, list[int]]:
    """The terms of those A-numbers that a `stripped` file (plain or gzipped) or a folder holds."""
    found: dict[str, list[int]] = {}
    bulk = [path / name for name in ("stripped", "stripped.gz") if (path / name).is_file()]
    for file in bulk if path.is_dir() else [path]:
        for number, line in _bulk_lines(file):
            if line[:7] in numbers:
                found[line[:7]] = _values(file, [(number, tidy(c)) for c in line[7:].split(",") if c.strip()])
    for name in numbers:
        for file in (path / "seq" / name[:4] / f"{name}.seq", path / name[:4] / f"{name}.seq"):
            if name not in found and file.is_file():
                found[name] = _values(file, entry_terms(read_text(file).split("\n"))[0])
    if numbers and not any(found.values()):
        raise InputError(f"{path}: none of our A-numbers is here; give a `stripped` file or an oeisdata checkout")
    return found


def _bulk_lines(path: Path) -> Iterator[tuple[int, str]]:
    try:
        with path.open("rb") as file:
            zipped = file.read(2) == b"\x1f\x8b"
        if zipped or path.stat().st_size > 10**7:  # the whole OEIS is too large to hold as text
            with (gzip.open if zipped else open)(path, "rt", encoding="utf-8-sig", errors="replace") as lines:
                yield from enumerate(map(str, lines), 1)
        else:
            yield from enumerate(map(str.strip, read_text(path).split("\n")), 1)
    except (OSError, EOFError, zlib.error) as error:
        raise InputError(f"{path}: {getattr(error, 'strerror', None) or error}") from None


def _values(path: Path, cells: list[tuple[int, str]]) -> list[int]:
    return [integer_at(cell, f"{path}, line {number}") for number, cell in cells]
