import numpy as np
import sympy
from hypothesis import given
from hypothesis import strategies as st

from snaketables import table
from snaketables.methods.operators import integers


@given(st.lists(st.lists(st.integers(0, 2**49), min_size=3, max_size=3), min_size=1, max_size=6))
def test_digits_with_pending_carries_become_integers(places):
    expected = [sum(line[column] << 48 * place for place, line in enumerate(places)) for column in range(3)]
    assert integers(np.array(places, np.int64)) == expected


def test_q_and_r_far_beyond_the_published_range():
    assert table("q-polynomials").row(70).total == int(table("springer").row(70))
    assert table("r-polynomials").row(69).total == 2**69 * sympy.andre(70)


def test_euler_numbers_are_sympys_andre_numbers():
    assert [int(row) for row in table("euler").rows(40)] == [sympy.andre(n) for n in range(41)]
