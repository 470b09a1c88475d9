"""Exponential generating functions. SymPy expands numerator and denominator, and FLINT divides them."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from math import comb, factorial
from types import SimpleNamespace
from typing import Any

from flint import ctx, fmpq, fmpq_series, fmpz_poly

from snaketables.methods.method import SERIES, Method, pick, spaced
from snaketables.terms import Terms, constant, from_list


@dataclass(frozen=True)
class Series:
    """A quotient in x and at most one more variable, t. `build` gets x, t, cos x, sin x and exp.

    SymPy takes long to import, so the expression is made only when it is needed.
    """

    build: Callable[[Any], Any]

    def expression(self) -> Any:
        import sympy

        x, t = sympy.symbols("x t")
        return self.build(SimpleNamespace(x=x, t=t, cos=sympy.cos(x), sin=sympy.sin(x), exp=sympy.exp))

    def latex(self) -> str:
        """With the positive terms of each sum first: cos x − sin x, not −sin x + cos x."""
        import sympy

        def reordered(total: Any) -> Any:
            terms = sorted(total.args, key=lambda term: (term.could_extract_minus_sign(), str(term)))
            return sympy.Add(*terms, evaluate=False)

        def side(part: Any) -> str:
            with sympy.evaluate(False):
                part = part.replace(lambda node: node.is_Add, reordered)
            return str(sympy.latex(part, fold_func_brackets=True, order="none"))

        top, bottom = sympy.fraction(self.expression(), exact=True)
        return rf"\frac{{{side(top)}}}{{{side(bottom)}}}"

    def rows(self, indices: range) -> Iterator[Terms]:
        """n! times the coefficient of x^n, for each n of the range."""
        expression, order = self.expression(), indices.stop
        top, bottom = (_expand(part, order) for part in expression.as_numer_denom())
        divide = _divide_polynomials if len(expression.free_symbols) > 1 else _divide_numbers
        return pick(divide(top, bottom), indices)

    def method(self, left: str, times: int = 1, plus: int = 0) -> Method:
        """The method whose row n stands at x^{times·n + plus}. `left` is the sum, in LaTeX."""
        return Method(
            "exponential generating function",
            SERIES,
            lambda ns: self.rows(spaced(ns, times, plus)),
            formula=lambda: f"{left} = {self.latex()}",
        )


def _expand(expression: Any, order: int) -> list[Any]:
    """n! [x^n] for n below the order, each an integer polynomial in t."""
    import sympy
    from sympy.polys.ring_series import rs_cos, rs_exp, rs_sin

    ring, x, _ = sympy.ring("x,t", sympy.QQ)
    expanders = {sympy.cos: rs_cos, sympy.sin: rs_sin, sympy.exp: rs_exp}
    total = ring(0)
    for term in sympy.Add.make_args(sympy.powsimp(sympy.expand(expression))):
        product = ring(1)
        for factor in sympy.Mul.make_args(term):
            expander = expanders.get(factor.func)
            product *= expander(ring(factor.args[0]), x, max(order, 2)) if expander else ring(factor)
        total += product
    coefficients = [fmpz_poly() for _ in range(order)]
    for (n, k), value in total.terms():
        if n < order:
            coefficients[n][k] = _integer(value * factorial(n))
    return coefficients


def _divide_numbers(top: list[Any], bottom: list[Any]) -> Iterator[Terms]:
    order = len(top)
    ctx.cap = max(ctx.cap, order)
    a, b = (fmpq_series([fmpq(c[0], factorial(n)) for n, c in enumerate(side)], prec=order) for side in (top, bottom))
    quotient = a / b
    return (constant(_integer(quotient[n] * factorial(n))) for n in range(order))


def _divide_polynomials(top: list[Any], bottom: list[Any]) -> Iterator[Terms]:
    found: list[Any] = []
    for n, numerator in enumerate(top):
        known = sum(comb(n, k) * bottom[n - k] * row for k, row in enumerate(found))
        found.append((numerator - known) / bottom[0])
        yield from_list(map(int, found[-1].coeffs()))


def _integer(rational: Any) -> int:
    if rational.denominator != 1:
        raise ArithmeticError(f"a generating function gave {rational}, which is not an integer")
    return int(rational.numerator)
