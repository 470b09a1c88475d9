"""Reading a query: as terms if it can be, in each way that pasted text may be meant; otherwise as words."""

import re
import unicodedata
from typing import NamedTuple

from snaketables.errors import InputError
from snaketables.formats.numerals import integer

MAX_LENGTH = 100_000

Pattern = list[int | None]  # None stands for any one term


class Reading(NamedTuple):
    pattern: Pattern
    n: int | None = None  # the row at which it must start, if the text says


class Query(NamedTuple):
    readings: list[Reading]  # the likeliest first
    signed: bool
    words: list[str]


def parse_query(text: str) -> Query:
    if len(text) > MAX_LENGTH:
        raise InputError(f"the query is longer than the limit of {MAX_LENGTH} characters")
    text = re.sub("[−–—‐‑]", "-", unicodedata.normalize("NFKC", text)).lower()
    signed = "signed:" in text
    text = re.sub(r"(signed|seq|id):", " ", text)
    numbers = re.sub(r"\.{2,}|\.\s*$|\\[cl]?dots", " ", text.rpartition("=")[2])
    ways = (
        Reading(_terms(numbers)),
        _table_lines(numbers),
        Reading(_grouped(numbers)),
        Reading(_coefficients(numbers)),
    )
    words = [re.sub(r"^a([0-9]{1,6})$", lambda a: f"a{a[1]:0>6}", word) for word in re.findall(r"[^\s,;:()\"]+", text)]
    return Query([reading for reading in ways if reading.pattern], signed, words)


def _terms(text: str) -> Pattern:
    cells = re.findall(r"[^\s,;&|\\\[\]{}()\"']+", text)
    if not all(re.fullmatch(r"[+-]?[0-9]+|_", cell) for cell in cells) or set(cells) == {"_"}:
        return []
    return [None if cell == "_" else integer(cell) for cell in cells]


def _table_lines(text: str) -> Reading:
    """Lines copied from a table: each starts with n, and in a triangle goes on with the row's sum."""
    lines = [_terms(line) for line in re.split("[\n;]", text) if line.strip()]
    if "," in text or not lines or not all(len(line) > 1 and None not in line for line in lines):
        return Reading([])
    rows = (rest if rest and first == sum(filter(None, rest)) else [first, *rest] for _, first, *rest in lines)
    return Reading([term for row in rows for term in row], lines[0][0])


def _grouped(text: str) -> Pattern:
    found = re.fullmatch(r"-?[0-9]{1,3}([, ][0-9]{3})+", text.strip())
    return [integer(re.sub("[, ]", "", found[0]))] if found else []


def _coefficients(text: str) -> Pattern:
    """A polynomial as the site sets it, with spaces round each + and −. Its signs are not read."""
    parts = re.split(r"\s[+-]\s", text.strip())
    if len(parts) < 2 or not re.fullmatch(r"[-+0-9pqtxy()^*{}\s]+", text):
        return []
    return [integer(re.sub(r"(?s)^[-(\s]*([0-9]*).*", r"\1", part) or "1") for part in parts]
