"""Signed permutations and their statistics, each written as it is defined."""

import operator
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import pairwise, permutations, product
from typing import Self

from snaketables.errors import InputError

STATISTICS = ("neg", "exc", "wex", "fwex", "des_b", "cro")  # those shown beside a word, in order


class SignedPermutation(tuple[int, ...]):
    """An element of B_n: the tuple (σ_1, …, σ_n). The definitions number positions from 1.

    >>> sigma = SignedPermutation([3, -4, -2, 5, 1])
    >>> sigma.fwex, sigma.neg, sigma.cro
    (6, 2, 5)
    """

    __slots__ = ()

    def __new__(cls, entries: Iterable[int]) -> Self:
        word = super().__new__(cls, map(operator.index, entries))
        if sorted(map(abs, word)) != list(range(1, len(word) + 1)):
            raise InputError(_fault(word))
        return word

    def __str__(self) -> str:
        return f"({', '.join(map(str, self))})".replace("-", "−")

    @property
    def n(self) -> int:
        return len(self)

    @property
    def neg(self) -> int:
        """The number of negative entries."""
        return sum(value < 0 for value in self)

    @property
    def exc(self) -> int:
        """The number of i with σ_i > i."""
        return sum(value > i for i, value in enumerate(self, 1))

    @property
    def wex(self) -> int:
        """The number of i with σ_i ≥ i."""
        return sum(value >= i for i, value in enumerate(self, 1))

    @property
    def fwex(self) -> int:
        return 2 * self.wex + self.neg

    @property
    def fixed_points(self) -> tuple[int, ...]:
        """The i with σ_i = i. An entry σ_i = −i is not one."""
        return tuple(i for i, value in enumerate(self, 1) if value == i)

    @property
    def descents(self) -> frozenset[int]:
        """The i in 0..n−1 with σ_i > σ_{i+1}, where σ_0 = 0."""
        return frozenset(i for i, (a, b) in enumerate(pairwise((0, *self))) if a > b)

    @property
    def descents_d(self) -> frozenset[int]:
        """Descents of type D: as `descents`, but with σ_0 = −σ_2. There are none for n < 2."""
        bordered = (-self[1], *self) if self.n > 1 else ()
        return frozenset(i for i, (a, b) in enumerate(pairwise(bordered)) if a > b)

    @property
    def des_b(self) -> int:
        return len(self.descents)

    @property
    def crossings(self) -> tuple[tuple[int, int], ...]:
        """The pairs (i, j) of positions that cross."""
        return tuple(
            (i, j)
            for i, a in enumerate(self, 1)
            for j, b in enumerate(self, 1)
            if i < j <= a < b or -i < j <= -a < b or i > j > a > b
        )

    @property
    def cro(self) -> int:
        """cro_B, the number of crossings. Without negative entries it is the type A statistic."""
        return len(self.crossings)


def _fault(word: tuple[int, ...]) -> str:
    if 0 in word:
        return f"entry {word.index(0) + 1} is zero; a signed permutation uses ±1 to ±{len(word)}"
    seen = Counter(map(abs, word))
    missing = min(set(range(1, len(word) + 1)) - set(seen))
    repeated, times = seen.most_common(1)[0]
    if times > 1:
        return f"{repeated} is repeated (signs aside), and {missing} is missing"
    return f"{missing} is missing, and {max(seen)} is too large for a word of size {len(word)}"


def signed_permutations(n: int, signs: tuple[int, ...] = (1, -1)) -> Iterator[SignedPermutation]:
    """B_n, or with `signs=(1,)` the symmetric group."""
    for values in permutations(range(1, n + 1)):
        for chosen in product(signs, repeat=n):
            yield SignedPermutation(map(operator.mul, chosen, values))
