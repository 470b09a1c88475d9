"""The polynomial ring in which continued fractions and the enumerator's recurrence run."""

from itertools import chain
from typing import Any

from flint import fmpz_mpoly_ctx

from snaketables.terms import Terms

Element = Any  # a FLINT polynomial, or an integer once its variables have values


def variables(names: str) -> tuple[Element, ...]:
    """The generators of Z[names], one letter each. Exponents come back in this order."""
    return tuple(fmpz_mpoly_ctx.get(tuple(names), "lex").gens())


def bracket(k: int, q: Element) -> Element:
    """[k]_q = 1 + q + … + q^{k−1}."""
    return k if q == 1 else (q**k - 1) / (q - 1)


def terms_of(polynomial: Element) -> Terms:
    powers = map(int, chain.from_iterable(polynomial.monoms()))
    exponents = zip(*[powers] * polynomial.context().nvars(), strict=True)
    return dict(zip(exponents, map(int, polynomial.coeffs()), strict=True))
