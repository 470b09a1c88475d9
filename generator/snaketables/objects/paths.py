"""Weighted bicoloured Motzkin paths: tuples of steps, each weighing a monomial in y, t and q."""

from collections.abc import Iterable
from itertools import accumulate
from typing import NamedTuple

from snaketables.terms import Exponents, Terms, collect

RISE = {"U": 1, "L": 0, "W": 0, "D": -1}


class Step(NamedTuple):
    letter: str  # U up, L straight level, W wavy level, D down
    y: int = 0
    t: int = 0
    q: int = 0

    @property
    def powers(self) -> list[tuple[str, int]]:
        """The weight as (variable, exponent) pairs; none for the weight 1."""
        return [(name, power) for name, power in zip("ytq", self[1:], strict=True) if power]

    def __str__(self) -> str:
        weight = "".join(name if power == 1 else f"{name}^{power}" for name, power in self.powers)
        return f"{self.letter} {weight or 1}"


Path = tuple[Step, ...]


def heights(path: Path) -> list[int]:
    """The height at which each step starts, and last the height at which the path ends."""
    return list(accumulate((RISE[step.letter] for step in path), initial=0))


def weight(path: Path) -> Exponents:
    """ρ(path), as the exponents of y, t and q."""
    y = t = q = 0
    for step in path:
        y, t, q = y + step.y, t + step.t, q + step.q
    return y, t, q


def total_weight(paths: Iterable[Path]) -> Terms:
    return collect((weight(path), 1) for path in paths)


def matching_pairs(path: Path) -> list[tuple[int, int]]:
    """The indices of each up step and the down step that faces it, ordered by the up step."""
    rising, pairs = [], []
    for index, step in enumerate(path):
        if step.letter == "U":
            rising.append(index)
        elif step.letter == "D":
            pairs.append((rising.pop(), index))
    return sorted(pairs)
