"""Reading one integer from a file, and recognising what spreadsheets do to long ones."""

import re
import unicodedata

from flint import fmpz

from snaketables.errors import InputError, excerpt
from snaketables.notation import digits

MAX_DIGITS = 100_000
SPREADSHEET_DIGITS = 15
REMEDY = "import the column as text, and export it again"

_PLAIN = re.compile(r"-?[0-9]+")
_MINUS = str.maketrans(dict.fromkeys("−–—‐‑﹣", "-") | dict.fromkeys("\u200b\u200e\u200f\u2060"))
_NUMERIC = re.compile(r"\(?[+-]? ?[.,]?[0-9][0-9.,'’ _]*([eE][+-]?[0-9]+)?[-)]?")
_GROUPED = re.compile(r"-?[1-9][0-9]{0,2}([,.'’ _])[0-9]{3}(\1[0-9]{3})*")


def tidy(cell: str) -> str:
    """The cell without quotes, padding, the marks that force text in a spreadsheet, or typographic signs."""
    if not cell.isascii():  # superscripts are left alone: 10² is not 102
        cell = "".join(
            c if unicodedata.category(c) == "No" else unicodedata.normalize("NFKC", c) for c in cell
        ).translate(_MINUS)
    return cell.strip().removeprefix("=").strip("\"'“”‘’ ")


def looks_numeric(cell: str) -> bool:
    return bool(_NUMERIC.fullmatch(cell))


def integer(cell: str) -> int:
    """The value of a tidied cell."""
    text = cell
    if not _PLAIN.fullmatch(text):
        text = re.sub(r"^\+ ?", "", re.sub(r"^- ", "-", text))
        text = re.sub(r"^\(([0-9].*)\)$|^([0-9].*)-$", r"-\1\2", text)  # as accountants write a minus
        if re.fullmatch(r"-?[0-9]*[.,]?[0-9]+[eE][+-]?[0-9]+", text):
            return _scientific(text)
        if re.fullmatch(r"-?[1-9][0-9]{0,2}[.,]000", text):
            raise InputError(f"{excerpt(cell)} may mean {text[:-4]} or {text[:-4]}000; write it with digits only")
        if not _GROUPED.fullmatch(text):
            text = re.sub(r"[.,]0+$", "", text)
        if grouped := _GROUPED.fullmatch(text):
            if grouped[1] == "." and not grouped[2]:
                raise InputError(f"{excerpt(cell)} is a decimal, or has a thousands mark; write digits only")
            text = text.replace(grouped[1], "")
        if not _PLAIN.fullmatch(text):
            raise InputError(f"{excerpt(cell)} is not a whole number" if cell else "a value is missing")
    if len(text.lstrip("-")) > MAX_DIGITS:
        raise InputError(f"a value has {len(text.lstrip('-'))} digits; the limit is {MAX_DIGITS}")
    return int(text) if len(text) < 600 else int(fmpz(text))


def integer_at(cell: str, place: str) -> int:
    """As `integer`, with an error that starts by saying where the cell stands."""
    try:
        return integer(cell)
    except InputError as error:
        raise InputError(f"{place}: {error}") from None


def _scientific(text: str) -> int:
    """Exact only if every digit is written out, and a spreadsheet could have held them all."""
    if parts := re.fullmatch(r"(-?[0-9])[.,]?((?<=[.,])[0-9]+)?[eE]\+?0*([0-9]{1,2})", text):
        decimals, places = parts[2] or "", int(parts[3])
        if places <= len(decimals) and places < SPREADSHEET_DIGITS and not decimals[places:].strip("0"):
            return int(parts[1] + decimals[:places])
    raise InputError(f"{excerpt(text)} has been rounded by a spreadsheet, and is not exact; {REMEDY}")


def lost_places(value: int) -> int:
    """How many places follow the 15th digit, if all are zero; else 0."""
    tail = digits(abs(value))[SPREADSHEET_DIGITS:]
    return 0 if tail.strip("0") else len(tail)
