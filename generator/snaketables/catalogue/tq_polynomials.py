"""Q_n(t, q) and R_n(t, q), and the q-secant and q-tangent numbers inside them."""

from collections.abc import Callable, Iterator

from snaketables.catalogue import programs
from snaketables.catalogue.entry import POLYNOMIALS, Q_TRIANGLES, Entry, fill
from snaketables.catalogue.table import Table
from snaketables.methods import fractions
from snaketables.methods.counting import PATTERNS, Counting
from snaketables.methods.method import FRACTION, RECURRENCE, Method, pick, spaced
from snaketables.methods.operators import Q_LIFT, R_LIFT, integers, packed_rows, unpack
from snaketables.objects.families import SNAKES_0, SNAKES_00
from snaketables.terms import from_list

SUBJECT = "The t,q-Euler numbers"

Q_FRACTION = r"""$$\mu_h = tq^h([h]_q + [h+1]_q), \qquad \lambda_h = (1 + t^2q^{2h-1})[h]_q^2$$"""
R_FRACTION = r"""$$\mu_h = tq^h(1+q)[h+1]_q, \qquad \lambda_h = (1 + t^2q^{2h})[h]_q[h+1]_q$$"""
Q_SNAKES = r"""$$Q_n(t,q) = \sum_{\sigma \in \mathcal{S}^0_n}
t^{\cs(\sigma)} q^{\text{2-31}(|\sigma|) + \pat_Q(\sigma)}$$"""
R_SNAKES = r"""$$R_n(t,q) = \sum_{\sigma \in \mathcal{S}^{00}_{n+1}}
t^{\cs(\sigma)} q^{\text{2-31}(|\sigma|) + \pat_R(\sigma) - n - 1}$$"""


def _methods(lift: int, fraction: Callable[[], fractions.JFraction]) -> list[Method]:
    return [
        Method("operator recurrence", RECURRENCE, lambda ns: map(unpack, pick(packed_rows(lift), ns))),
        Method("J-fraction of Theorem 1.2", FRACTION, lambda ns: fraction().rows(ns)),
    ]


def tables() -> Iterator[Table]:
    yield Table(
        "q-polynomials",
        "The polynomials Q(t,q)",
        kind="polynomial",
        variables="tq",
        methods=_methods(Q_LIFT, fractions.q_fraction),
        entry=Entry(
            SUBJECT,
            POLYNOMIALS,
            symbol="Q_{<n>}(t,q)",
            definition=r"""$Q_n(t,q) = (D + UDU)^n 1$, where [the operator $D$](@q-and-r) is the
$q$-derivative in $t$ and $U$ multiplies by $t$. Josuat-Vergès introduced these polynomials as a common
refinement of the Springer numbers and the $q$-secant numbers. They count the [snakes](@snakes) in
$\mathcal{S}^0_n$, with $t$ marking [sign changes](@cs).""",
            formulas=(
                r"The operator sends $t^k$ to $[k]_q t^{k-1} + [k+1]_q t^{k+1}$.",
                f"The generating function is the [J-fraction](@j-fraction) with {Q_FRACTION}",
                f"In terms of [patterns](@patterns) in snakes, {Q_SNAKES}",
                r"$Q_n(1,1) = S_n$ and $Q_{2n}(0,q) = E_{2n}(q)$.",
            ),
            counts=(Counting(SNAKES_0, PATTERNS, lambda s: ((s.cs, s.p231 + s.pat), 1)),),
            example_n=3,
            program=f"{programs.Q_POLYNOMIAL}\nrow(n) = simplify(Q(n));",
            related=("r-polynomials", "springer", "q-secant", "snakes-0-joint", "signed-b-star-tq"),
            source="Eq. (10) and Theorems 1.2 and 1.8",
        ),
    )
    yield Table(
        "r-polynomials",
        "The polynomials R(t,q)",
        kind="polynomial",
        variables="tq",
        methods=_methods(R_LIFT, fractions.r_fraction),
        entry=Entry(
            SUBJECT,
            POLYNOMIALS,
            symbol="R_{<n>}(t,q)",
            definition=r"""$R_n(t,q) = (D + DUU)^n 1$, where [the operator $D$](@q-and-r) is the
$q$-derivative in $t$ and $U$ multiplies by $t$. They are Josuat-Vergès's companions to $Q_n$, and refine
the $q$-tangent numbers. They count the [snakes](@snakes) in $\mathcal{S}^{00}_{n+1}$, one size up, with $t$
marking [sign changes](@cs).""",
            formulas=(
                r"The operator sends $t^k$ to $[k]_q t^{k-1} + [k+2]_q t^{k+1}$.",
                f"The generating function is the [J-fraction](@j-fraction) with {R_FRACTION}",
                f"In terms of [patterns](@patterns) in snakes, {R_SNAKES}",
                r"""$R_n(1,1) = 2^n E_{n+1}$ and $R_{2n}(0,q) = E_{2n+1}(q)$; for the index $2n$ see the
[errata](theorems.html#errata).""",
            ),
            counts=(Counting(SNAKES_00, PATTERNS, lambda s: ((s.cs, s.p231 + s.pat - s.n), 1), plus=1),),
            program=f"{programs.R_POLYNOMIAL}\nrow(n) = simplify(R(n));",
            related=("q-polynomials", "euler", "q-tangent", "snakes-00-joint", "signed-b-tq"),
            source="Eq. (10) and Theorems 1.2 and 1.8",
        ),
    )
    yield _q_euler("secant", 0)
    yield _q_euler("tangent", 1)


def _q_euler(name: str, odd: int) -> Table:
    lift, letter, family = (R_LIFT, "R", SNAKES_00) if odd else (Q_LIFT, "Q", SNAKES_0)
    words = {
        "name": name,
        "P": letter,
        "m": "2n+1" if odd else "2n",
        "weights": r"[h]_q[h+1]_q" if odd else r"[h]_q^2",
        "F": family.letter,
    }
    return Table(
        f"q-{name}",
        f"q-{name} numbers",
        kind="triangle",
        methods=[
            Method(
                f"continued fraction of Eq. ({5 + odd})",
                FRACTION,
                lambda ns: fractions.q_euler_fraction(odd).rows(spaced(ns, 2)),
            ),
            Method(
                "operator recurrence at t = 0",
                RECURRENCE,
                lambda ns: (from_list(integers(row[0])) for row in pick(packed_rows(lift), spaced(ns, 2))),
            ),
        ],
        entry=Entry(
            SUBJECT,
            Q_TRIANGLES._replace(limit=40, divisor=2),
            definition=fill(
                r"""$T(n,k)$ is the coefficient of $q^k$ in $E_{<m>}(q)$, the [$q$-<name> number](@q-euler)
of Han, Randrianarivony and Zeng. Row $n$ sums to $E_{<m>}$. It counts the [snakes](@snakes) in $<F>_{<m>}$
without a sign change, which are the alternating permutations, by the power of $q$ that they have in
$<P>_{2n}(t,q)$.""",
                **words,
            ),
            formulas=(
                fill(
                    r"""With $\lambda_h = <weights>$,
$$\sum_{n \ge 0} E_{<m>}(q) x^n = \cfrac{1}{1 - \cfrac{\lambda_1 x}{1 - \cfrac{\lambda_2 x}{1 - \cdots}}}$$""",
                    **words,
                ),
                fill(r"$E_{<m>}(q) = <P>_{2n}(0,q)$.", **words),
            ),
            counts=(Counting(family, PATTERNS, lambda s: ((s.p231 + s.pat - odd * s.n,), int(s.cs == 0)), 2, odd),),
            program=programs.fraction("0", f"br(h, q)*br(h + {odd}, q)", "J(2*n)"),
            related=(name, f"{letter.lower()}-polynomials", "signed-a-q" if odd else "signed-a-star-q"),
            source=f"Eq. ({5 + odd})",
        ),
    )
