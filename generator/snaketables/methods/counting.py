"""What a table counts, said once for both the vectorised censuses and the plain objects."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

from snaketables.methods import signed_census, snake_census
from snaketables.methods.signed_census import Prefix
from snaketables.objects.families import Family
from snaketables.objects.permutations import SignedPermutation
from snaketables.terms import Exponents, Terms, collect

MAX_DEPTH = 13  # the keys of the census of crossings fill 16 bits soon after


class Census(NamedTuple):
    """An enumeration that visits every object of a size, in shards named by a prefix of the word."""

    name: str
    prefixes: Callable[[int], Iterator[Prefix]]
    shards: Callable[[int], int]
    tally: Callable[[int, Prefix], Counter[Any]]


_SIGNED = (signed_census.prefixes, signed_census.prefix_count)
CROSSINGS = Census("signed permutations by crossings", *_SIGNED, signed_census.count_crossings)
DESCENTS = Census("signed permutations by descents", *_SIGNED, signed_census.count_descents)
EXCEDANCES = Census("permutations by excedances", *_SIGNED, signed_census.count_excedances)
PATTERNS = Census("snakes", snake_census.prefixes, snake_census.prefix_count, snake_census.count_snakes)

# From an object, or a census record with the same attributes, to (exponents, coefficient).
# The coefficient is ±1, or 0 for an object that is not counted.
Term = Callable[[Any], tuple[Exponents, int]]


def weigh(term: Term, records: Iterable[Any], counts: Iterable[int]) -> Terms:
    """The sum of `term` over records, each of which stands for a number of objects."""
    pairs = zip(map(term, records), counts, strict=True)
    return collect((exponents, value * count) for (exponents, value), count in pairs)


@dataclass(frozen=True)
class Counting:
    """Row n is the sum of `term` over the family's members of size times·n + plus."""

    family: Family
    census: Census
    term: Term
    times: int = 1
    plus: int = 0
    by: str = ""  # names the statistic where a table is counted in two ways

    @property
    def name(self) -> str:
        return f"enumeration of {self.family.name}" + (f" by {self.by}" if self.by else "")

    def size(self, n: int) -> int:
        return self.times * n + self.plus

    def row(self, records: Counter[Any]) -> Terms:
        held = list(filter(self._holds, records))
        return weigh(self.term, held, map(records.__getitem__, held))

    def _holds(self, record: Any) -> bool:
        if self.family.snake_kind:
            return bool(record.kind == self.family.snake_kind)
        return record in self.family

    def objects(self, members: Iterable[SignedPermutation]) -> dict[Exponents, list[tuple[SignedPermutation, int]]]:
        """For each term, the members that it counts, each with its sign."""
        found: dict[Exponents, list[tuple[SignedPermutation, int]]] = {}
        for member in members:
            exponents, value = self.term(member)
            if value:
                found.setdefault(exponents, []).append((member, value))
        return dict(sorted(found.items()))
