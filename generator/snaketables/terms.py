"""The form in which every row travels: a Laurent polynomial as {exponents: non-zero coefficient}.

A term of a sequence has no exponents, and an entry of a triangle has one, k.
"""

from collections.abc import Iterable, Iterator, Mapping
from itertools import groupby
from typing import NamedTuple

Exponents = tuple[int, ...]
Terms = dict[Exponents, int]


class Polynomial(NamedTuple):
    """Terms with the names of their variables, one letter each, for display."""

    variables: str
    terms: Terms


def collect(pairs: Iterable[tuple[Exponents, int]]) -> Terms:
    """Add up like terms and drop those that cancel."""
    terms: Terms = {}
    for exponents, value in pairs:
        terms[exponents] = terms.get(exponents, 0) + value
    return terms if all(terms.values()) else {key: value for key, value in terms.items() if value}


def constant(value: int) -> Terms:
    return {(): value} if value else {}


def from_list(values: Iterable[int], start: int = 0) -> Terms:
    return {(k,): value for k, value in enumerate(values, start) if value}


def sign(exponent: int) -> int:
    """(−1)^exponent, as an integer for negative exponents too."""
    return -1 if exponent % 2 else 1


def groups(terms: Mapping[Exponents, int]) -> Iterator[tuple[Exponents, list[tuple[int, int]]]]:
    """Group by all exponents but the last: (those exponents, [(last exponent, coefficient), …])."""
    for head, members in groupby(sorted(terms), key=lambda exponents: exponents[:-1]):
        yield head, [(exponents[-1], terms[exponents]) for exponents in members]


def first_difference(left: Terms, right: Terms) -> Exponents:
    """The lowest exponents at which two unequal rows differ."""
    return min(exponents for exponents, _ in left.items() ^ right.items())
