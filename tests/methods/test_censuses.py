"""The vectorised enumerations against the plain objects."""

from collections import Counter
from itertools import product

import numpy as np
import pytest

from snaketables import SignedPermutation, table
from snaketables.methods import signed_census, snake_census
from snaketables.methods.counting import CROSSINGS, DESCENTS, EXCEDANCES, MAX_DEPTH, PATTERNS
from snaketables.methods.signed_census import Crossings, Descents, Excedances
from snaketables.methods.snake_census import Patterns
from snaketables.objects.families import SNAKE_FAMILIES, A, B

PLAIN = {
    CROSSINGS: lambda n: (Crossings(n, s.neg, s.wex, s.cro, bool(s.fixed_points)) for s in B.members(n)),
    DESCENTS: lambda n: (Descents(n, s.neg, s.descents, s.descents_d) for s in B.members(n)),
    EXCEDANCES: lambda n: (Excedances(n, s.exc, bool(s.fixed_points)) for s in A.members(n)),
    PATTERNS: lambda n: (
        Patterns(n, s.kind, s.cs, *((0, 0) if s.kind == "all" else (s.p231, s.pat)))
        for family in SNAKE_FAMILIES
        for s in family.members(n)
    ),
}


def whole(census, n):
    prefixes = list(census.prefixes(n))
    assert len(prefixes) == census.shards(n)
    return sum((census.tally(n, prefix) for prefix in prefixes), Counter())


@pytest.mark.parametrize("census", PLAIN, ids=lambda census: census.name)
@pytest.mark.parametrize("free_letters", [8, 3])
def test_every_record_of_the_plain_objects(census, free_letters, monkeypatch):
    for module in (signed_census, snake_census):
        monkeypatch.setattr(module, "_FREE_LETTERS", free_letters)
    for n in range(6):
        assert whole(census, n) == Counter(PLAIN[census](n))


def test_a_shard_at_the_greatest_depth():
    start = (13, 2, 9, 12, 1, 7, 11, 3, 10, 8, 5)
    words = [SignedPermutation(np.multiply((*start, 6, 4), signs)) for signs in product((1, -1), repeat=MAX_DEPTH)]
    assert CROSSINGS.tally(MAX_DEPTH, (*start, 0)) == Counter(
        Crossings(s.n, s.neg, s.wex, s.cro, bool(s.fixed_points)) for s in words
    )
    assert DESCENTS.tally(MAX_DEPTH, (*start, 0)) == Counter(
        Descents(s.n, s.neg, s.descents, s.descents_d) for s in words
    )


def test_keys_that_would_wrap_are_refused():
    with pytest.raises(OverflowError, match="do not fit"):
        CROSSINGS.tally(16, (*range(1, 15), 0))


def test_the_counted_descent_class_of_type_d_is_a_largest():
    for n in range(2, 8):
        classes = Counter()
        for record, count in whole(DESCENTS, n).items():
            classes[record.descents_d] += count * (record.neg % 2 == 0)
        assert max(classes.values()) == int(table("springer-d").row(n))
