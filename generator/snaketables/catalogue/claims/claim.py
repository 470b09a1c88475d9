"""What a claim is: a statement, and the cases in which its two sides can be compared."""

import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from itertools import count, takewhile
from typing import Any, NamedTuple

from snaketables.terms import Polynomial, Terms

Rows = Mapping[str, Mapping[int, Terms]]  # the verified rows, by table id and n


class Case(NamedTuple):
    left: Any
    right: Any
    subject: Any = None  # the object in question, if the claim is about objects
    summed: int = 0  # how many objects were added up to make a side


class Reach(NamedTuple):
    """What bounds the checks of a run."""

    rows: Rows
    map_depth: int


class Scope(NamedTuple):
    """The sizes at which a claim is checked, and what one case is."""

    sizes: Callable[[Reach], Iterable[int]]
    unit: str
    cap: int | None = None


def on_rows(*needs: str | tuple[str, Callable[[int], int]], first: int = 0) -> Scope:
    """Every n for which each named table has row n, or the row that the function beside its id gives."""
    wanted = [(need, int) if isinstance(need, str) else need for need in needs]
    return Scope(
        lambda reach: takewhile(lambda n: all(at(n) in reach.rows[id] for id, at in wanted), count(first)), "row"
    )


def on_objects(unit: str, first: int = 0, cap: int = 6) -> Scope:
    """Every size up to the map depth. The cap is where plain Python would take minutes."""
    return Scope(lambda reach: range(first, min(reach.map_depth, cap) + 1), unit, cap)


def sizes_with_row(id: str, unit: str = "path", first: int = 0, cap: int = 6) -> Scope:
    """Up to the map depth, as long as the table has the row to compare with."""
    scope = on_objects(unit, first, cap)
    return scope._replace(sizes=lambda reach: [n for n in scope.sizes(reach) if n in reach.rows[id]])


def fixed(unit: str, sizes: Iterable[int]) -> Scope:
    return Scope(lambda reach: sizes, unit)


@dataclass(frozen=True)
class Claim:
    """`statement` and `sides` are prose, as in a table's entry."""

    id: str
    source: str  # its number in the paper
    title: str
    statement: str
    scope: Scope
    cases: Callable[[Rows, int], Iterable[Case]]
    sides: tuple[str, str] = ("Left side", "Right side")
    shown_n: int = 3
    refuted: bool = False  # an erratum: the check is that some case fails


def id_of(source: str) -> str:
    """theorem-1-3-ii for Theorem 1.3 (ii)."""
    return "-".join(re.findall(r"\w+", source.lower()))


def equal(variables: str, left: Terms, right: Terms, summed: int = 0) -> list[Case]:
    return [Case(Polynomial(variables, left), Polynomial(variables, right), summed=summed)]


def equal_sum(variables: str, over_objects: Terms, other: Terms) -> list[Case]:
    """The first side is a sum of one monomial for each object."""
    return equal(variables, over_objects, other, sum(over_objects.values()))
