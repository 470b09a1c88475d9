"""The one reader of people's numbers: b-files, OEIS entries, plain lists, and our CSV and JSON."""

import csv
import json
import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

from snaketables.errors import InputError, excerpt
from snaketables.files import read_text
from snaketables.formats import oeis
from snaketables.formats.data import FORMAT
from snaketables.formats.numerals import MAX_DIGITS, integer_at, looks_numeric, tidy

MAX_INDEX = 10_000_000

Key = tuple[int, ...]
Line = tuple[int, str]  # its number and its text

_DELIMITERS = ("\t", ";", ",", "|", " ")
# A spreadsheet's errors (#NUM!, #N/A, #DIV/0!, #NAME?) are bad cells, not comments.
_COMMENT = re.compile(r"""(^["']?|\s)(#(?!N/A|DIV/0!|[A-Z]+[!?])|//|%\s|```).*""")
_VALUE_NAMES = re.compile(r"values?|coefficient|[a-z]\(n(, ?k)?\)")


class Value(NamedTuple):
    number: int
    place: str  # where it stands in the file, for messages


@dataclass
class Data:
    """Values in order of their keys: (n, exponents…), or if `flat`, one running index."""

    values: dict[Key, Value]
    flat: bool = False
    indexed: bool = True  # False for a plain list, whose running index starts at 0
    exact: bool = False  # True for the forms that do not pass through spreadsheets
    notes: list[str] = field(default_factory=list)


def read_data(path: Path, columns: Sequence[str]) -> Data:
    """`columns` are those of the table that the file is meant for."""
    text = read_text(path)
    try:
        return parse(text, columns)
    except InputError as error:
        joint = ", " if str(error).startswith(("line ", "entry ")) else ": "
        raise InputError(f"{path}{joint}{error}") from None


def parse(text: str, columns: Sequence[str]) -> Data:
    lines = text.split("\n")
    unfenced = re.sub(r"(?m)^[ \t]*(#|//|```).*", "", text)
    if re.match(r'\s*\{\s*("[^"]*"\s*:|\})', unfenced):
        data = _from_json(unfenced, columns)
    elif oeis.is_entry(lines):
        data = _from_entry(lines, columns)
    else:
        content = [(number, bare) for number, line in enumerate(lines, 1) if (bare := _without_comment(line))]
        data = _from_lines(content, columns)
    if not data.values:
        raise InputError("the file holds no terms")
    _check_consecutive(data, columns)
    return data


def _without_comment(line: str) -> str:
    line = _COMMENT.sub("", line) if re.search("[#/%]", line) else line
    return line if re.search(r"\w", line) else ""


def _keyed(records: list[tuple[str, list[str]]], names: Sequence[str]) -> dict[Key, Value]:
    values: dict[Key, Value] = {}
    for place, cells in records:
        if len(cells) != len(names):
            raise InputError(f"{place}: expected {len(names)} cells ({', '.join(names)}), found {len(cells)}")
        *indices, number = (integer_at(cell, place) for cell in cells)
        key = tuple(indices)
        if any(abs(index) > MAX_INDEX for index in key):
            raise InputError(f"{place}: an index is past the limit of {MAX_INDEX}")
        if key in values:
            raise InputError(f"{place}: {_name(key, names)} is repeated from {values[key].place}")
        values[key] = Value(number, place)
    return dict(sorted(values.items()))


def _listed(cells: list[Line], start: int = 0) -> dict[Key, Value]:
    placed = ((f"line {number}", cell) for number, cell in cells)
    return {(index,): Value(integer_at(cell, place), place) for index, (place, cell) in enumerate(placed, start)}


def _name(key: Key, names: Sequence[str]) -> str:
    return ", ".join(f"{name} = {index}" for name, index in zip(names, key, strict=False))


def _check_consecutive(data: Data, columns: Sequence[str]) -> None:
    names = ["index"] if data.flat else columns
    for before, key in pairwise(data.values):
        skipped: Key = ()
        if key[0] > before[0] + 1:
            skipped = (before[0] + 1,)
        elif not data.flat and columns[1] == "k" and key[0] == before[0] and key[1] > before[1] + 1:
            skipped = (key[0], before[1] + 1)
        if skipped:
            raise InputError(f"{data.values[key].place}: {_name(skipped, names)} is skipped")


def _from_json(text: str, columns: Sequence[str]) -> Data:
    try:
        document = json.loads(text, parse_int=str, parse_float=str, parse_constant=str)
    except json.JSONDecodeError as error:
        raise InputError(f"line {error.lineno}: not valid JSON ({error.msg})") from None
    except RecursionError:
        raise InputError("the JSON is nested too deeply") from None
    if not all(isinstance(document.get(key), list) for key in ("columns", "data")):
        raise InputError('this JSON is not a snaketables table: it needs the lists "columns" and "data"')
    if document.get("format") not in (str(FORMAT), f"{FORMAT}.0"):
        found = excerpt(str(document.get("format", "missing")))
        raise InputError(f'its "format" is {found}, and this version reads format {FORMAT}')
    names = [str(name).lower() for name in document["columns"]]
    records = [
        (f"entry {number}", [tidy(str(cell)) for cell in cells] if isinstance(cells, list) else [])
        for number, cells in enumerate(document["data"], 1)
    ]
    return Data(_keyed(_in_order(records, names, columns, "the JSON"), columns), exact=True)


def _from_entry(lines: list[str], columns: Sequence[str]) -> Data:
    """A triangle's offset numbers its rows, not its terms, so only a sequence's is used."""
    terms, offset = oeis.entry_terms(lines)
    if offset is None or len(columns) > 2:
        return Data(_listed(terms), flat=True, indexed=False, exact=True)
    start = integer_at(offset, "the offset")
    if abs(start) > MAX_INDEX:
        raise InputError(f"the offset is past the limit of {MAX_INDEX}")
    return Data(_listed(terms, start), exact=True)


def _from_lines(lines: list[Line], columns: Sequence[str]) -> Data:
    start = next((i for i, (_, line) in enumerate(lines) if _starts_data(line)), len(lines))
    above, body = lines[:start], lines[start:]
    if above and not body:
        raise InputError(f"the file holds no terms; line {above[-1][0]} is {excerpt(above[-1][1])}")
    for index, (number, line) in reversed(list(enumerate(above))):
        if header := _header(line):
            delimiter, names = header
            rows = [(at, text) for at, text in lines[index + 1 :] if text.strip() != line.strip()]
            records = [(f"line {at}", _split(text, delimiter, at)) for at, text in rows]
            data = Data(_keyed(_in_order(records, names, columns, f"line {number}"), columns))
            above = above[:index]
            break
    else:
        data = _without_header(body, columns)
    data.notes += [f"line {number} was taken for a title: {excerpt(line)}" for number, line in above[:3]]
    return data


def _starts_data(line: str) -> bool:
    """Data begins with a number, unless words follow it, as in a title such as "400 Springer numbers"."""
    cells = _list_cells(line[:2000])
    return (
        bool(cells)
        and (looks_numeric(cells[0]) or cells[0][0] == "#")
        and not re.search(r"[0-9] +[^\W\d]{3,}", line[:2000])
    )


def _header(line: str) -> tuple[str, list[str]] | None:
    for delimiter in _DELIMITERS:
        protected = re.sub(r"(?i)[a-z]\(n, ?k\)", "value", line[:2000])
        names = [name.lower() for name in _split(protected, delimiter, 0)]
        names = ["value" if _VALUE_NAMES.fullmatch(name) else name for name in names]
        only_ours = all(re.fullmatch("[a-z]|value|", name) for name in names)
        if "n" in names and (only_ours or ("value" in names and delimiter != " ")):
            return delimiter, names
    return None


def _split(line: str, delimiter: str, number: int) -> list[str]:
    if delimiter == " ":
        return [tidy(cell) for cell in line.split()]
    if '"' not in line:
        return [tidy(cell) for cell in line.split(delimiter)]
    try:
        return [tidy(cell) for cell in next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))]
    except csv.Error:
        raise InputError(f"line {number}: a cell is longer than the limit of {MAX_DIGITS} digits") from None


def _in_order(
    records: list[tuple[str, list[str]]], names: list[str], columns: Sequence[str], header: str
) -> list[tuple[str, list[str]]]:
    """The cells under our columns, in our order. A column of remarks is ignored, but not one of exponents."""
    ours = [name for name in names if name in columns or re.fullmatch("[a-z]", name)]
    if sorted(ours) != sorted(columns):
        found = excerpt(",".join(filter(None, names)))
        raise InputError(f"{header}: the columns are {found}, but this table has {','.join(columns)}")
    order = [names.index(name) for name in columns]
    for place, cells in records:
        if len(cells) <= max(order) or any(cells[len(names) :]):
            raise InputError(f"{place}: expected {len(names)} cells, found {len(cells)}")
    return [(place, [cells[index] for index in order]) for place, cells in records]


def _list_cells(line: str) -> list[str]:
    line = re.sub(r"^\s*A[0-9]{6}\s*,|^\s*\w+\s*:?=(?=\s*[\[{(])|\.{3,}|…|\.\s*$", " ", line)
    line = re.sub(r"(?<![0-9])([0-9]),([0-9]+[eE][+-][0-9])", r"\1.\2", line)  # a decimal comma
    return [bare for cell in re.split(r"[\s,;|\[\]{}()]+", line) if (bare := tidy(cell))]


def _without_header(lines: list[Line], columns: Sequence[str]) -> Data:
    """Columns of indices and values if the lines look like that, and otherwise a plain list."""
    delimiter = next((mark for mark in _DELIMITERS if all(mark in line for _, line in lines[:2])), " ")
    records = [(f"line {at}", [cell for cell in _split(line, delimiter, at) if cell]) for at, line in lines]
    if delimiter == "\t":  # b-files mix tabs and spaces
        records = [(place, cells[0].split() if len(cells) == 1 else cells) for place, cells in records]
    for names in (columns, ("index", "value")):
        if _has_columns([cells for _, cells in records], len(names), delimiter):
            flat = len(names) != len(columns)
            return Data(_keyed(records, names if flat else columns), flat=flat)
    cells = [(number, cell) for number, line in lines for cell in _list_cells(line)]
    return Data(_listed(cells), flat=True, indexed=False)


def _has_columns(rows: list[list[str]], width: int, delimiter: str) -> bool:
    """Whether most rows have this width, and start with a small index that mostly moves by one or stays."""
    firsts = [int(row[0]) for row in rows if len(row) == width and re.fullmatch(r"-?[0-9]{1,9}", row[0])]
    if 2 * len(firsts) <= len(rows):
        return False
    if width == 2 and delimiter in " \t":
        return all(looks_numeric(row[0]) and "," not in row[0] for row in rows[:1])
    steps = [b - a for a, b in pairwise(firsts)]
    return 2 * sum(abs(step) <= 1 for step in steps) > len(steps)
