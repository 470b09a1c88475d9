"""Vectorised enumeration of B_n.

A statistic that is a sum over positions and pairs of positions is, for a fixed |σ|, a polynomial of degree
two in the sign bits. Its coefficients are read off the definition, and its value on each of the 2^n sign
patterns is then built by doubling, one bit at a time, for a block of permutations at once.
"""

from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cache
from itertools import combinations, permutations
from math import factorial
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]
Prefix = tuple[int, ...]

_FREE_LETTERS = 8  # a shard fixes the start of |σ| and leaves this many entries free
_BLOCK = 1 << 17  # elements in one block: small enough to stay in cache


@dataclass(slots=True, unsafe_hash=True)  # a million are made in a build, and this is the quickest sort
class Crossings:
    """What the census of crossings knows of an element."""

    n: int
    neg: int
    wex: int
    cro: int
    fixed_points: bool = False

    @property
    def fwex(self) -> int:
        return 2 * self.wex + self.neg

    def __reduce__(self) -> tuple[Any, ...]:  # several times quicker between processes than the default for slots
        return Crossings, (self.n, self.neg, self.wex, self.cro, self.fixed_points)


class Descents(NamedTuple):
    n: int
    neg: int
    descents: frozenset[int]
    descents_d: frozenset[int]

    @property
    def des_b(self) -> int:
        return len(self.descents)


class Excedances(NamedTuple):
    n: int
    exc: int
    fixed_points: bool
    neg: int = 0


def prefixes(n: int) -> Iterator[Prefix]:
    """How |σ| starts. A last entry 0 or −1 halves that shard: 9 whole ones would not share out on two cores."""
    if n <= _FREE_LETTERS:
        return iter([()])
    return ((*start, half) for start in permutations(range(1, n + 1), n - _FREE_LETTERS) for half in (0, -1))


def prefix_count(n: int) -> int:
    return 1 if n <= _FREE_LETTERS else 2 * factorial(n) // factorial(_FREE_LETTERS)


def count_crossings(n: int, prefix: Prefix) -> Counter[Any]:
    """The elements of B_n whose |σ| starts with the prefix, by neg, wex, cro and having a fixed point."""
    shape = (2, n + 1, n + 1, n * (n - 1) // 2 + 1)
    pi = _permutations(n, prefix)

    def single(i: int, a: Array) -> Array:
        return ((a < 0) * (n + 1) + (a >= i)) * shape[3]

    def crosses(i: int, j: int, a: Array, b: Array) -> Array:
        in_order = (j <= a) & (a < b) if i < j else (j > a) & (a > b)
        return (in_order | (j <= -a) & (-a < b)).view(np.int8)

    fixed = sum(((pi[i] == i + 1).astype(np.uint16) << i for i in range(n)), np.zeros(pi.shape[1], np.uint16))
    positive = ~np.arange(1 << n, dtype=np.uint16)[:, None]
    counts = np.zeros(shape, np.int64)
    for block, keys in _values(pi, single, lambda i, j, a, b: crosses(i, j, a, b) + crosses(j, i, b, a)):
        keys += ((positive & fixed[block]) != 0) * np.uint16(counts[0].size)
        _tally(counts, keys)
    cells = _cells(counts, pi.shape[1] << n)
    return Counter({Crossings(n, neg, wex, cro, bool(has)): c for (has, neg, wex, cro), c in cells})


def count_descents(n: int, prefix: Prefix) -> Counter[Any]:
    """The same elements by neg and descent sets. Bit i of the key is descent i; bit n is type D's 0."""
    pi = _permutations(n, prefix)
    counts = np.zeros((n + 1, 2 << n), np.int64)

    def single(i: int, a: Array) -> Array:
        return (a < 0) * ((2 << n) + (i == 1))

    def pair(i: int, j: int, a: Array, b: Array) -> Array | None:
        return None if j > i + 1 else np.asarray((a > b) * (1 << i) + ((i == 1) & (-b > a)) * (1 << n))

    for _, keys in _values(pi, single, pair, np.min_scalar_type(max(counts.size, 256))):
        _tally(counts, keys)
    return Counter(
        {Descents(n, neg, *_descent_sets(n, bits)): c for (neg, bits), c in _cells(counts, pi.shape[1] << n)}
    )


def count_excedances(n: int, prefix: Prefix) -> Counter[Any]:
    """The permutations without signs that start with the prefix, by exc and having a fixed point."""
    pi = _permutations(n, prefix)
    positions = np.arange(1, n + 1)[:, None]
    counts = np.zeros((n + 1, 2), np.int64)
    _tally(counts, 2 * (pi > positions).sum(axis=0) + (pi == positions).any(axis=0))
    return Counter({Excedances(n, exc, bool(has)): c for (exc, has), c in _cells(counts, pi.shape[1])})


@cache
def _descent_sets(n: int, bits: int) -> tuple[frozenset[int], frozenset[int]]:
    inner = frozenset(i for i in range(1, n) if bits >> i & 1)
    if n == 0:
        return inner, inner
    return (inner | {0} if bits & 1 else inner), (inner | {0} if bits >> n else inner)


@cache
def _orders(size: int) -> Array:
    """The permutations of 0..size−1, one in each column."""
    if size == 0:
        return np.zeros((0, 1), np.intp)
    shorter = _orders(size - 1)
    return np.hstack([np.insert(shorter, place, size - 1, axis=0) for place in range(size)])


def _permutations(n: int, prefix: Prefix) -> Array:
    """One permutation in each column."""
    start = prefix[:-1]
    rest = np.array(sorted(set(range(1, n + 1)) - set(start)), np.int8)
    orders = _orders(len(rest))
    tails = rest[np.hsplit(orders, 2)[prefix[-1]] if prefix else orders]
    return np.vstack([np.repeat(np.array(start, np.int8)[:, None], tails.shape[1], axis=1), tails])


def _values(
    pi: Array,
    single: Callable[[int, Array], Array],
    pair: Callable[[int, int, Array, Array], Array | None],
    dtype: Any = np.uint16,
) -> Iterator[tuple[slice, Array]]:
    """Σ single(i, σ_i) + Σ_{i<j} pair(i, j, σ_i, σ_j), block by block, at [sign pattern, permutation].

    Coefficients may be negative and wrap round in `dtype`; the sums are exact because each fits in it.
    """
    n, size = pi.shape
    base, linear = np.zeros(size, dtype), np.zeros((n, size), dtype)
    quadratic = np.zeros((n, n, size), dtype)
    for i in range(n):
        plus, minus = (single(i + 1, s * pi[i]).astype(dtype) for s in (1, -1))
        base += plus
        linear[i] += minus - plus
    for i, j in combinations(range(n), 2):
        corners = [pair(i + 1, j + 1, s * pi[i], t * pi[j]) for s in (1, -1) for t in (1, -1)]
        if corners[0] is not None:
            pp, pm, mp, mm = (np.asarray(corner).astype(dtype) for corner in corners)
            base += pp
            linear[i] += mp - pp
            linear[j] += pm - pp
            quadratic[i, j] = mm - mp - pm + pp
    width = max(64, _BLOCK >> n)
    for start in range(0, size, width):
        block = slice(start, start + width)
        values = np.empty((1 << n, len(base[block])), dtype)
        values[0] = base[block]
        gains = linear[:, None, block]  # what negating each later entry adds, under each pattern so far
        for i in range(n):
            np.add(values[: 1 << i], gains[0], out=values[1 << i : 2 << i])
            gains = np.concatenate([gains[1:], gains[1:] + quadratic[i, i + 1 :, None, block]], axis=1)
        yield block, values


def _tally(counts: Array, keys: Array) -> None:
    if counts.size - 1 > np.iinfo(keys.dtype).max:
        raise OverflowError(f"{counts.size} classes do not fit in keys of type {keys.dtype}")
    counts += np.bincount(keys.ravel(), minlength=counts.size).reshape(counts.shape)


def _cells(counts: Array, expected: int) -> Iterator[tuple[list[int], int]]:
    """The non-zero counts as Python integers, which cannot overflow when shards are added up."""
    if int(counts.sum()) != expected:
        raise OverflowError(f"a shard counted {int(counts.sum())} elements in place of {expected}")
    return zip(np.argwhere(counts).tolist(), counts[counts != 0].tolist(), strict=True)
