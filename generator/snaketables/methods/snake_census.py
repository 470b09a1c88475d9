"""Vectorised enumeration of snakes: grow every alternating word, then apply the definitions."""

from collections import Counter
from collections.abc import Iterator
from itertools import permutations, product
from operator import mul
from typing import Any, NamedTuple

import numpy as np

from snaketables.methods.signed_census import Array, Prefix
from snaketables.objects.snakes import borders, fault
from snaketables.terms import sign

_FREE_LETTERS = 8  # a shard fixes the first entries and leaves this many free


class Patterns(NamedTuple):
    """What the census knows of a snake in one family. In family "all", p231 and pat are left at 0."""

    n: int
    kind: str
    cs: int
    p231: int
    pat: int


def prefixes(n: int) -> Iterator[Prefix]:
    length = max(0, n - _FREE_LETTERS)
    for values in permutations(range(1, n + 1), length):
        words = (tuple(map(mul, signs, values)) for signs in product((1, -1), repeat=length))
        yield from (word for word in words if not fault(word, "all"))


def prefix_count(n: int) -> int:
    return sum(1 for _ in prefixes(n))


def count_snakes(n: int, prefix: Prefix) -> Counter[Any]:
    words = _alternating_words(n, prefix)
    families = {"all": words, "0": words.compress(words[0] > 0, axis=1) if n else words}
    if n:
        families["00"] = families["0"].compress(sign(n) * families["0"][-1] < 0, axis=1)
    census: Counter[Any] = Counter()
    for kind, members in families.items():
        first, last = (np.full((1, members.shape[1]), end, np.int8) for end in borders(kind, n))
        sigma = np.vstack([first, members, last])
        signs = np.sign(sigma)
        change = signs[:-1] * signs[1:] < 0
        cs = change.sum(axis=0, dtype=np.int16)
        p231, pat = (0 * cs, 0 * cs) if kind == "all" else _patterns(np.abs(sigma), change, kind)
        shape = (n + 2, n * n + 1, n * n + 1)
        counts = np.bincount(np.ravel_multi_index((cs, p231, pat), shape))
        for key in np.flatnonzero(counts):
            census[Patterns(n, kind, *map(int, np.unravel_index(key, shape)))] = int(counts[key])
    return census


def _alternating_words(n: int, prefix: Prefix) -> Array:
    """One snake in each column. The rows below those already placed hold its unused values."""
    words = np.array([*prefix, *sorted(set(range(1, n + 1)) - set(map(abs, prefix)))], np.int8)[:, None]
    for i in range(len(prefix), n):
        grown = []
        for row, s in product(range(i, n), (1, -1)):
            fits = (words[i - 1] > s * words[row]) == (i % 2 == 1) if i else np.ones(1, bool)
            chosen = words.compress(fits, axis=1)
            chosen[row], chosen[i] = chosen[i].copy(), s * chosen[row]
            grown.append(chosen)
        words = np.hstack(grown)
    return words


def _patterns(pi: Array, change: Array, kind: str) -> tuple[Array, Array]:
    p231, pat = np.zeros((2, pi.shape[1]), np.int16)
    for i in range(1, len(pi) - 1):
        below, above = pi < pi[i], pi > pi[i]
        left = (below[: i - 1] & above[1:i]).sum(axis=0, dtype=np.int8)
        right = (above[i + 1 : -1] & below[i + 2 :]).sum(axis=0, dtype=np.int8)
        x = above[i - 1] & above[i + 1] & change[i - 1] & change[i]
        y = above[i - 1] != above[i + 1]
        z = below[i - 1] & below[i + 1]
        both = left + right
        p231 += right
        pat += x * (2 * both - 1) + y * both if kind == "0" else x * (2 * both - 2) + y * both + z
    return p231, pat
