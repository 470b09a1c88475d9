"""The Euler and Springer numbers."""

from collections.abc import Iterator

from snaketables.catalogue import programs
from snaketables.catalogue.entry import SEQUENCES, Entry, Oeis
from snaketables.catalogue.table import Table
from snaketables.methods import recurrences
from snaketables.methods.counting import DESCENTS, PATTERNS, Counting
from snaketables.methods.fractions import springer_numbers
from snaketables.methods.method import FRACTION, RECURRENCE, Method, numbers, pick
from snaketables.methods.series import Series
from snaketables.objects.families import SNAKES_0, A, D
from snaketables.terms import constant

SUBJECT = "Euler and Springer numbers"
SEIDEL = "Seidel's boustrophedon"

ARNOLD = (
    "V. I. Arnol'd, The calculus of snakes and the combinatorics of Bernoulli, Euler and Springer numbers "
    "of Coxeter groups, *Russian Mathematical Surveys* 47 (1992), 1–51."
)
HOFFMAN = (
    "M. E. Hoffman, [Derivative polynomials, Euler polynomials, and associated integer sequences]"
    "(https://doi.org/10.37236/1453), *Electronic Journal of Combinatorics* 6 (1999), R21."
)


def _alternating(times: int = 1, plus: int = 0) -> Counting:
    return Counting(A, DESCENTS, lambda s: ((), int(s.descents == set(range(1, s.n, 2)))), times, plus)


def _zigzag_of_type_d(n: int) -> set[int]:
    """Descents at both forks of the Coxeter diagram, then at every other node."""
    return {0, *range(1, n, 2)} if n > 1 else set()


def tables() -> Iterator[Table]:
    yield Table(
        "euler",
        "Euler numbers",
        methods=[
            Method(SEIDEL, RECURRENCE, numbers(recurrences.euler)),
            Series(lambda f: (1 + f.sin) / f.cos).method(r"\sum_{n \ge 0} E_n \frac{x^n}{n!}"),
        ],
        entry=Entry(
            SUBJECT,
            SEQUENCES,
            symbol="E_{<n>}",
            definition=r"""$E_n$ is the number of [alternating permutations](@alternating) of $1, \dots, n$:
those that go down, up, down and so on. They are also called the zigzag or up/down numbers. The "Euler
numbers" of many algebra systems are different: they carry signs and vanish at odd $n$.""",
            formulas=(
                r"""Start from the row $(1)$. To get the next row, read the last one backwards and write
down its running sums, beginning with 0. Row $n$ ends in $E_n$.""",
                r"$E_{n+1} = R_n(1,1)/2^n$, in terms of the [polynomials $R_n$](@q-and-r).",
            ),
            counts=(_alternating(),),
            example_n=4,
            program=programs.egf("(1 + sin(X))/cos(X)"),
            oeis=Oeis("A000111"),
            related=("secant", "tangent", "springer", "signed-d", "r-polynomials"),
            source="Section 1",
        ),
    )
    yield Table(
        "secant",
        "Secant numbers",
        methods=[
            Method(SEIDEL, RECURRENCE, numbers(recurrences.euler, 2)),
            Series(lambda f: 1 / f.cos).method(r"\sum_{n \ge 0} E_{2n} \frac{x^{2n}}{(2n)!}", 2),
        ],
        entry=Entry(
            SUBJECT,
            SEQUENCES._replace(limit=1500),
            symbol="a(<n>)",
            definition=r"""$a(n) = E_{2n}$ is the number of [alternating permutations](@alternating) of even
length $2n$. The name comes from the Taylor series of the secant.""",
            formulas=(
                r"""Counting [derangements](@families) with a sign gives them too:
$$\sum_{\sigma \in \mathfrak{S}^{\ast}_{2n}} (-1)^{\exc(\sigma)} = (-1)^n E_{2n}.$$""",
            ),
            counts=(_alternating(2),),
            program=programs.egf("1/cos(X)", "2*n"),
            oeis=Oeis("A000364"),
            related=("euler", "tangent", "q-secant", "derangements"),
            source="Section 1 and Eq. (3)",
        ),
    )
    yield Table(
        "tangent",
        "Tangent numbers",
        first_n=1,
        methods=[
            Method(SEIDEL, RECURRENCE, numbers(recurrences.euler, 2, -1)),
            Series(lambda f: f.sin / f.cos).method(r"\sum_{n \ge 1} E_{2n-1} \frac{x^{2n-1}}{(2n-1)!}", 2, -1),
        ],
        entry=Entry(
            SUBJECT,
            SEQUENCES._replace(limit=1500),
            symbol="a(<n>)",
            definition=r"""$a(n) = E_{2n-1}$ is the number of [alternating permutations](@alternating) of odd
length $2n-1$. The name comes from the Taylor series of the tangent.""",
            formulas=(
                r"""Counting all permutations by the parity of their [excedances](@fwex) gives them too:
$$\sum_{\sigma \in \mathfrak{S}_{2n-1}} (-1)^{\exc(\sigma)} = (-1)^{n-1} E_{2n-1}.$$""",
            ),
            counts=(_alternating(2, -1),),
            program=programs.egf("tan(X)", "2*n - 1"),
            oeis=Oeis("A000182"),
            related=("euler", "secant", "q-tangent", "eulerian"),
            source="Section 1 and Eq. (1)",
        ),
    )
    yield Table(
        "springer",
        "Springer numbers",
        methods=[
            Method(
                "continued fractions for the even and odd terms",
                FRACTION,
                lambda ns: map(constant, pick(springer_numbers(ns[-1]), ns)),
            ),
            Method("Arnol'd's boustrophedon", RECURRENCE, numbers(recurrences.springer)),
            Series(lambda f: 1 / (f.cos - f.sin)).method(r"\sum_{n \ge 0} S_n \frac{x^n}{n!}"),
        ],
        entry=Entry(
            SUBJECT,
            SEQUENCES,
            symbol="S_{<n>}",
            definition=r"""$S_n$ is the number of [snakes](@snakes) of size $n$ that start with a positive
entry: the size of $\mathcal{S}^0_n$. These form a largest [descent class](@descents) of the group $B_n$,
so $S_n$ is to signed permutations what $E_n$ is to permutations.""",
            formulas=(
                r"$S_n = Q_n(1,1)$, in terms of the [polynomials $Q_n$](@q-and-r).",
                r"""For $n \ge 1$, signed derangements cancel down to the same numbers:
$$\sum_{\sigma \in B^{\ast}_n} (-1)^{\lfloor \fwex(\sigma)/2 \rfloor} = (-1)^{\lfloor n/2 \rfloor} S_n.$$""",
            ),
            counts=(Counting(SNAKES_0, PATTERNS, lambda s: ((), 1)),),
            example_n=3,
            program=programs.egf("1/(cos(X) - sin(X))"),
            oeis=Oeis("A001586"),
            related=("euler", "springer-d", "snakes-0-cs", "q-polynomials", "signed-b-star"),
            source="Section 1 and Corollary 1.6",
            references=(ARNOLD, HOFFMAN),
        ),
    )
    yield Table(
        "springer-d",
        "Springer numbers of type D",
        methods=[
            Method(
                "difference of Seidel's and Arnol'd's boustrophedons",
                RECURRENCE,
                numbers(recurrences.springer_d),
            ),
            Series(lambda f: (2 * f.cos - 1) / (f.cos - f.sin)).method(r"\sum_{n \ge 0} a(n) \frac{x^n}{n!}"),
        ],
        entry=Entry(
            SUBJECT,
            SEQUENCES,
            symbol="a(<n>)",
            definition=r"""For $n \ge 2$, $a(n)$ is the size of a largest [descent class](@descents) of the
group $D_n$; by convention $a(0) = a(1) = 1$. One such class is made of the elements with
$\sigma_1 + \sigma_2 < 0$ and $\sigma_1 > \sigma_2 < \sigma_3 > \cdots$. The paper closes by asking for a
statistic on $D_n$ whose signed count gives these numbers. We found no published answer.""",
            formulas=(r"$a(n) = 2^n E_n - S_n$ for $n \ge 1$.",),
            counts=(Counting(D, DESCENTS, lambda s: ((), int(s.descents_d == _zigzag_of_type_d(s.n)))),),
            example_n=3,
            program=programs.egf("(2*cos(X) - 1)/(cos(X) - sin(X))"),
            oeis=Oeis("A007836"),
            related=("springer", "euler", "signed-d", "signed-d-star"),
            source="Section 6",
            references=(ARNOLD, HOFFMAN),
        ),
    )
