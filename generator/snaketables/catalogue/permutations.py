"""Type A: the classical triangles that the paper starts from."""

from collections.abc import Callable, Iterator
from itertools import pairwise
from typing import Any

from snaketables.catalogue import programs
from snaketables.catalogue.entry import Q_TRIANGLES, TRIANGLES, Entry, Oeis
from snaketables.catalogue.specialisations import both_routes
from snaketables.catalogue.table import Table
from snaketables.methods import fractions, recurrences
from snaketables.methods.counting import CROSSINGS, DESCENTS, EXCEDANCES, Counting
from snaketables.methods.enumerator import View
from snaketables.methods.method import FRACTION, RECURRENCE, Method, pick, spaced
from snaketables.methods.series import Series
from snaketables.objects.families import A_STAR, A
from snaketables.terms import Exponents, from_list

SUBJECT = "Permutations and derangements"

TRIANGLE_EGF = r"\sum_{n,k} T(n,k) t^k \frac{x^n}{n!}"


def triangle_recurrence(top: list[list[int]], rule: Callable[[recurrences.Entry, int, int], int]) -> Method:
    return Method(
        "recurrence on the triangle",
        RECURRENCE,
        lambda ns: map(from_list, pick(recurrences.triangle(top, rule), ns)),
    )


def gamma_term(sigma: Any, final_descent: bool = True) -> tuple[Exponents, int]:
    """Counts σ by its descents if no two are adjacent, with σ_{n+1} = 0 making n one of them."""
    falls = sigma.descents | {sigma.n} if final_descent else sigma.descents
    return (len(sigma.descents),), int(not any(i + 1 in falls for i in falls))


def _xi_term(sigma: Any) -> tuple[Exponents, int]:
    ends = [i for i in range(sigma.n + 1) if i not in sigma.descents]
    lengths = [b - a for a, b in pairwise(ends)]
    return (len(lengths),), int(1 not in lengths)


def tables() -> Iterator[Table]:
    yield Table(
        "eulerian",
        "Eulerian numbers",
        kind="triangle",
        first_n=1,
        k_range=lambda n: (0, n - 1),
        methods=[
            triangle_recurrence([[1]], lambda T, n, k: (k + 1) * T(n - 1, k) + (n - k) * T(n - 1, k - 1)),
            Series(lambda f: (f.t - 1) / (f.t - f.exp(f.x * (f.t - 1)))).method("1 + " + TRIANGLE_EGF),
        ],
        entry=Entry(
            SUBJECT,
            TRIANGLES,
            definition=r"""$T(n,k)$ is the number of permutations of $1, \dots, n$ with $k$
[excedances](@fwex), that is, positions with $\sigma_i > i$. For odd $n$ the alternating sum of a row is a
tangent number up to sign, which is the fact that the paper generalises.""",
            formulas=(r"$$T(n,k) = (k+1) T(n-1,k) + (n-k) T(n-1,k-1)$$",),
            counts=(Counting(A, EXCEDANCES, lambda s: ((s.exc,), 1)),),
            example_n=3,
            program=programs.egf("(t - 1)/(t - exp((t - 1)*X))"),
            oeis=Oeis("A008292", note="its k starts at 1"),
            related=("gamma", "derangements", "eulerian-b", "tangent"),
            source="Eqs. (1) and (2)",
        ),
    )
    yield Table(
        "derangements",
        "Derangements by excedances",
        kind="triangle",
        k_range=lambda n: (0, n),
        methods=[
            triangle_recurrence(
                [[1], [0]],
                lambda T, n, k: k * T(n - 1, k) + (n - k) * T(n - 1, k - 1) + (n - 1) * T(n - 2, k - 1),
            ),
            Series(lambda f: (1 - f.t) / (f.exp(f.t * f.x) - f.t * f.exp(f.x))).method(TRIANGLE_EGF),
        ],
        entry=Entry(
            SUBJECT,
            TRIANGLES,
            definition=r"""$T(n,k)$ is the number of permutations of $1, \dots, n$ that have no fixed point
and $k$ [excedances](@fwex). Taking inverses shows that each row is symmetric. For even $n$ its alternating
sum is a secant number up to sign.""",
            formulas=(r"$$T(n,k) = k T(n-1,k) + (n-k) T(n-1,k-1) + (n-1) T(n-2,k-1)$$",),
            counts=(Counting(A_STAR, EXCEDANCES, lambda s: ((s.exc,), 1)),),
            example_n=4,
            program=programs.egf("(1 - t)/(exp(t*X) - t*exp(X))"),
            oeis=Oeis("A271697"),
            related=("xi", "eulerian", "secant", "fwex-b-star"),
            source="Eqs. (3) and (4)",
        ),
    )
    yield Table(
        "gamma",
        "Gamma coefficients of the Eulerian polynomials",
        kind="triangle",
        first_n=1,
        k_range=lambda n: (0, (n - 1) // 2),
        methods=[
            triangle_recurrence([[], [1]], lambda T, n, k: (k + 1) * T(n - 1, k) + (2 * n - 4 * k) * T(n - 1, k - 1)),
            Method("J-fraction", FRACTION, lambda ns: fractions.gamma_fraction().rows(spaced(ns, plus=-1))),
        ],
        entry=Entry(
            SUBJECT,
            TRIANGLES,
            definition=r"""$T(n,k) = \gamma_{n,k}$ is the number of permutations of $1, \dots, n$ with $k$
[descents](@descents), no two of them adjacent and none at the very end. That last condition
[is needed](theorems.html#erratum-gamma). These numbers are the coordinates of the Eulerian polynomial in
the basis $x^k (1+x)^{n-1-2k}$.""",
            formulas=(
                r"$$\gamma_{n,k} = (k+1) \gamma_{n-1,k} + (2n-4k) \gamma_{n-1,k-1}$$",
                r"""$\sum_k \gamma_{n+1,k} z^k$ is the coefficient of $x^n$ in the [J-fraction](@j-fraction)
with $\mu_h = h+1$ and $\lambda_h = h(h+1)z$.""",
            ),
            counts=(Counting(A, DESCENTS, gamma_term),),
            example_n=4,
            program=programs.fraction("h + 1", "h*(h + 1)*z", "J(n - 1)"),
            oeis=Oeis("A101280"),
            related=("eulerian", "xi", "tangent"),
            source="Eq. (2)",
        ),
    )
    yield Table(
        "xi",
        "Gamma coefficients of the derangement polynomials",
        kind="triangle",
        first_n=1,
        k_range=lambda n: (0, n // 2),
        methods=[
            triangle_recurrence(
                [[1], [0]],
                lambda T, n, k: k * T(n - 1, k) + (2 * n - 4 * k + 2) * T(n - 1, k - 1) + (n - 1) * T(n - 2, k - 1),
            ),
            Method("J-fraction", FRACTION, lambda ns: fractions.xi_fraction().rows(ns)),
        ],
        entry=Entry(
            SUBJECT,
            TRIANGLES,
            definition=r"""$T(n,k) = \xi_{n,k}$ is the number of permutations of $1, \dots, n$ that split
into $k$ maximal decreasing runs, each with at least two entries. These numbers are the coordinates of the
[derangement polynomial](tables/derangements.html) in the basis $x^k (1+x)^{n-2k}$.""",
            formulas=(
                r"$$\xi_{n,k} = k \xi_{n-1,k} + (2n-4k+2) \xi_{n-1,k-1} + (n-1) \xi_{n-2,k-1}$$",
                r"""$\sum_k \xi_{n,k} z^k$ is the coefficient of $x^n$ in the [J-fraction](@j-fraction) with
$\mu_h = h$ and $\lambda_h = h^2 z$.""",
            ),
            counts=(Counting(A, DESCENTS, _xi_term),),
            example_n=4,
            program=programs.fraction("h", "h^2*z"),
            related=("derangements", "gamma", "secant"),
            source="Eq. (4)",
        ),
    )

    def by_crossings(s: Any) -> tuple[Exponents, int]:
        return (s.cro,), 1

    yield Table(
        "crossings-a",
        "Permutations by crossings",
        kind="triangle",
        methods=both_routes(A, View("1"), by_crossings),
        entry=Entry(
            SUBJECT,
            Q_TRIANGLES,
            definition=r"""$T(n,k)$ is the number of permutations of $1, \dots, n$ with $k$
[crossings](@crossings). Column 0, the permutations whose arcs never cross, holds the Catalan numbers.""",
            formulas=(
                r"""$\sum_k T(n,k) q^k$ is the coefficient of $x^n$ in the [J-fraction](@j-fraction) with
$\mu_h = [h]_q + [h+1]_q$ and $\lambda_h = [h]_q^2$.""",
            ),
            counts=(Counting(A, CROSSINGS, by_crossings),),
            example_n=3,
            program=programs.fraction("br(h, q) + br(h + 1, q)", "br(h, q)^2"),
            oeis=Oeis("A263776"),
            related=("crossings-b", "signed-a-q", "enumerator-b"),
            source="Section 1.1",
        ),
    )
