"""Continued fractions, expanded by summing the weights of lattice paths."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cache

from snaketables.methods.method import pick
from snaketables.methods.rings import Element, bracket, terms_of, variables
from snaketables.terms import Terms

Weight = Callable[[int], Element]


@dataclass(frozen=True)
class JFraction:
    """1/(1 − μ_0 x − λ_1 x²/(1 − μ_1 x − λ_2 x²/…)), in the ring of `one`, modulo `modulus` if given.

    `scale` changes only the speed: the fraction is expanded in scale·x, and each coefficient divided back.
    With 1 − q, every [h]_q in a weight shrinks from h terms to two.
    """

    one: Element
    mu: Weight
    lam: Weight
    modulus: Element = None
    scale: Element = 1

    def coefficients(self, last: int) -> Iterator[Element]:
        """The coefficients of x^0 to x^last."""
        return (c if self.scale == 1 else c / self.scale**n for n, c in enumerate(self._scaled(last)))

    def _scaled(self, last: int) -> Iterator[Element]:
        mu, lam = cache(lambda h: self.mu(h) * self.scale), cache(lambda h: self.lam(h) * self.scale**2)
        at = [self.one]  # at[h] weighs the paths so far that end at height h and can still come down
        for n in range(1, last + 1):
            yield at[0]
            after = []
            for h in range(min(n, last - n) + 1):
                total = at[h - 1] if h else 0 * self.one
                if h < len(at):
                    total = total + mu(h) * at[h]
                if h + 1 < len(at):
                    total = total + lam(h + 1) * at[h + 1]
                after.append(total if self.modulus is None else total % self.modulus)
            at = after
        yield at[0]

    def rows(self, indices: range) -> Iterator[Terms]:
        return map(terms_of, pick(self.coefficients(indices[-1] if indices else 0), indices))


def q_fraction() -> JFraction:
    t, q = variables("tq")
    return JFraction(
        q**0,
        mu=lambda h: t * q**h * (bracket(h, q) + bracket(h + 1, q)),
        lam=lambda h: (1 + t**2 * q ** (2 * h - 1)) * bracket(h, q) ** 2,
        scale=1 - q,
    )


def r_fraction() -> JFraction:
    t, q = variables("tq")
    return JFraction(
        q**0,
        mu=lambda h: t * q**h * (1 + q) * bracket(h + 1, q),
        lam=lambda h: (1 + t**2 * q ** (2 * h)) * bracket(h, q) * bracket(h + 1, q),
        scale=1 - q,
    )


def q_euler_fraction(odd: int) -> JFraction:
    """Eq. (5), or with odd = 1 Eq. (6), in x²: E_{2n+odd}(q) is the coefficient of x^{2n}."""
    (q,) = variables("q")
    return JFraction(q**0, mu=lambda h: 0, lam=lambda h: bracket(h, q) * bracket(h + odd, q))


def springer_numbers(last: int) -> Iterator[int]:
    """S_0 to S_last. The even and the odd terms each have a fraction, and two short ones beat one long one.

    They contract Stieltjes's fractions for cos x / cos 2x and sin x / cos 2x, whose numerators are
    3, 16, 35, 64, … and, after a shift of the variable by 4, 15, 16, 63, 64, ….
    """

    def contracted(a: Weight, shift: int) -> Iterator[int]:
        fraction = JFraction(1, lambda h: a(2 * h) + a(2 * h + 1) - shift, lambda h: a(2 * h - 1) * a(2 * h))
        return fraction.coefficients(last // 2)

    even = contracted(lambda j: 4 * j**2 - j % 2, 0)
    odd = contracted(lambda j: 4 * (j + j % 2) ** 2 - j % 2, 4)
    return (next(odd if n % 2 else even) for n in range(last + 1))


def gamma_fraction() -> JFraction:
    """Row n of γ is the coefficient of x^{n−1}."""
    (z,) = variables("z")
    return JFraction(z**0, mu=lambda h: h + 1, lam=lambda h: h * (h + 1) * z)


def xi_fraction() -> JFraction:
    (z,) = variables("z")
    return JFraction(z**0, mu=lambda h: h, lam=lambda h: h * h * z)


def pattern_fraction(kind: str, names: str) -> JFraction:
    """Snakes by t^cs p^{2-31} q^pat, with the variables that are not in `names` set to 1.

    These are the weights of Algorithms C and C', with the share of β moved from q to p. In family "00"
    the coefficient of x^n is the row for size n + 1, and `one` is q, the weight of the greatest entry.
    """
    kept = dict(zip(names, variables(names), strict=True))
    one = kept[names[0]] ** 0
    t, p, q = (kept.get(name, 1) for name in "tpq")
    if kind == "0":
        return JFraction(
            one,
            mu=lambda h: t * q**h * (bracket(h, p) + bracket(h + 1, p)),
            lam=lambda h: (1 + t**2 * q ** (2 * h - 1)) * bracket(h, p) ** 2,
        )
    return JFraction(
        one * q,
        mu=lambda h: t * q ** (h + 1) * (1 + p) * bracket(h + 1, p),
        lam=lambda h: p * q * (1 + t**2 * q ** (2 * h)) * bracket(h, p) * bracket(h + 1, p),
    )
