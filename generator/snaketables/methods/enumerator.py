"""The joint distribution of wex, neg and cro on a family, by two independent routes.

With w = y² and s = yt, the paper's B_n(y, t, q) is Σ w^wex s^neg q^cro. A `View` gives values to the
variables that a table does not need before anything is expanded; their exponents come back as 0.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache
from itertools import pairwise
from typing import Literal

from snaketables.methods.fractions import JFraction
from snaketables.methods.method import pick
from snaketables.methods.rings import Element, bracket, terms_of, variables
from snaketables.objects.families import Family
from snaketables.terms import Terms

_RING = "swq"  # s leads, so that a remainder is reduced in s


@dataclass(frozen=True)
class View:
    w: Literal["w", "1", "-1", "-1/q"] = "w"
    # Reduce neg to its parity: −1 also applies (−1)^⌊neg/2⌋, and "w" adds ⌊neg/2⌋ to wex, which preserves fwex.
    s_squared: Literal[1, -1, "w"] | None = None
    cro: bool = True

    def weights(self) -> tuple[Element, Element, Element, Element]:
        """(w, v, s, q), where v weighs the positions that are not weak excedances.

        For w = −1/q every position is multiplied by q, which keeps the ring polynomial.
        """
        s, w, q = variables(_RING)
        marked, other = {"w": (w, 1), "1": (1, 1), "-1": (-1, 1), "-1/q": (-1, q)}[self.w]
        return marked, other, s, q if self.cro else 1

    def square(self) -> Element:
        """What stands for s²."""
        s, w, _ = variables(_RING)
        return w if self.s_squared == "w" else self.s_squared or s**2

    def finish(self, family: Family, ns: range, polynomials: Iterable[Element]) -> Iterator[Terms]:
        for n, polynomial in zip(ns, pick(polynomials, ns), strict=True):
            shift = n if self.w == "-1/q" else 0
            allowed = [family.allows_neg(neg) for neg in range(n + 1)]
            yield {(w, s, q - shift): c for (s, w, q), c in terms_of(polynomial).items() if allowed[s]}


def by_recurrence(family: Family, view: View, ns: range) -> Iterator[Terms]:
    """B_{n+1} = (w + s) D[(1 + s) B_n], then inclusion–exclusion on fixed points for derangements."""
    polynomials = _operator_powers(view, constant_term=family.type == "a")
    if family.deranged:
        polynomials = _without_fixed_points(polynomials, view.weights()[0])
    return view.finish(family, ns, polynomials)


def _operator_powers(view: View, constant_term: bool) -> Iterator[Element]:
    w, v, s, q = view.weights()
    brackets = cache(lambda k: bracket(k, q))
    squares = cache(lambda k: view.square() ** k)
    b = [1]  # the coefficients of s^0, s^1, …
    while True:
        halves = (b[:1], []) if constant_term else (b[0::2], b[1::2])
        even, odd = (_total([c * squares(k) for k, c in enumerate(half)]) for half in halves)
        yield even + s * odd
        derivative = [brackets(k) * (low + high) for k, (low, high) in enumerate(pairwise([*b, 0]), 1)]
        b = [w * high + v * low for low, high in pairwise([0, *derivative, 0])]


def _total(parts: list[Element]) -> Element:
    """By halves, since adding one part at a time would copy the growing sum for each."""
    half = len(parts) // 2
    return _total(parts[:half]) + _total(parts[half:]) if half else sum(parts)


def _without_fixed_points(polynomials: Iterable[Element], w: Element) -> Iterator[Element]:
    """Σ_k C(n, k) (−w)^{n−k} B_k, as the last entry of each diagonal of a difference table."""
    diagonal: list[Element] = []
    for entry in polynomials:
        for index, earlier in enumerate(diagonal):
            diagonal[index], entry = entry, entry - w * earlier
        diagonal.append(entry)
        yield entry


def by_fraction(family: Family, view: View, ns: range) -> Iterator[Terms]:
    """The J-fraction of Theorem 2.6; for derangements, without the level step of a fixed point."""
    w, v, s, q = view.weights()
    one, modulus = s**0, view.s_squared and s**2 - view.square()
    if family.type == "a":
        s = 0

    def mu(h: int) -> Element:
        below, above = bracket(h, q), bracket(h + 1, q)
        return w * (above - int(family.deranged)) + v * (below + s * q**h * (below + above))

    def lam(h: int) -> Element:
        return v * bracket(h, q) ** 2 * (w + v * s * q ** (h - 1)) * (1 + s * q**h)

    fraction = JFraction(one, mu, lam, modulus, scale=1 - q if view.cro else 1)
    return view.finish(family, ns, fraction.coefficients(ns.stop - 1))
