"""Snakes, counted by size, by sign changes and by patterns."""

from collections.abc import Iterator
from typing import Any

from snaketables.catalogue import programs
from snaketables.catalogue.entry import PATTERNS, SEQUENCES, TRIANGLES, Entry, Oeis, fill
from snaketables.catalogue.euler_springer import ARNOLD, HOFFMAN
from snaketables.catalogue.permutations import TRIANGLE_EGF, triangle_recurrence
from snaketables.catalogue.table import Table
from snaketables.methods import counting
from snaketables.methods.counting import Counting
from snaketables.methods.fractions import pattern_fraction
from snaketables.methods.method import FRACTION, RECURRENCE, Method, numbers, spaced
from snaketables.methods.recurrences import snake_counts
from snaketables.methods.series import Series
from snaketables.objects.families import SNAKES, SNAKES_0, SNAKES_00, Family
from snaketables.terms import Exponents

SUBJECT = "Snakes"

_DOUBLED = "Seidel's boustrophedon, times a power of 2"


def tables() -> Iterator[Table]:
    yield from _sizes()
    yield from _by_sign_changes()
    for family in (SNAKES_0, SNAKES_00):
        yield from (_by_patterns(family, name) for name in ("231", "pat", "joint"))


def _sizes() -> Iterator[Table]:
    yield Table(
        "count-snakes",
        "Number of snakes",
        methods=[
            Method(_DOUBLED, RECURRENCE, numbers(snake_counts)),
            Series(lambda f: (f.cos + f.sin) / (f.cos - f.sin)).method(r"\sum_{n \ge 0} a(n) \frac{x^n}{n!}"),
        ],
        entry=Entry(
            SUBJECT,
            SEQUENCES,
            symbol="a(<n>)",
            definition=r"""$a(n)$ is the size of $\mathcal{S}_n$, the set of all [snakes](@snakes): signed
permutations with $\sigma_1 > \sigma_2 < \sigma_3 > \cdots$, and no condition at either end.""",
            formulas=(
                r"""$a(n) = 2^n E_n$: choose a sign for each of $1, \dots, n$, then put the $n$ numbers in
alternating order.""",
            ),
            counts=(Counting(SNAKES, counting.PATTERNS, lambda s: ((), 1)),),
            program=programs.egf("(cos(X) + sin(X))/(cos(X) - sin(X))"),
            oeis=Oeis("A000831"),
            related=("snakes-cs", "springer", "count-snakes-00", "euler"),
            source="Section 1.3",
            references=(ARNOLD,),
        ),
    )
    yield Table(
        "count-snakes-00",
        "Number of snakes with both ends fixed",
        first_n=1,
        methods=[
            Method(_DOUBLED, RECURRENCE, numbers(lambda: (count // 2 for count in snake_counts()))),
            Series(lambda f: f.sin / (f.cos - f.sin)).method(r"\sum_{n \ge 1} a(n) \frac{x^n}{n!}"),
        ],
        entry=Entry(
            SUBJECT,
            SEQUENCES,
            symbol="a(<n>)",
            definition=r"""$a(n)$ is the size of $\mathcal{S}^{00}_n$: the [snakes](@snakes) that still
zigzag when a 0 is put at each end. So $\sigma_1$ is positive, and $\sigma_n$ is positive for odd $n$ and
negative for even $n$.""",
            formulas=(r"$a(n) = 2^{n-1} E_n = R_{n-1}(1,1)$.",),
            counts=(Counting(SNAKES_00, counting.PATTERNS, lambda s: ((), 1)),),
            example_n=3,
            program=programs.egf("sin(X)/(cos(X) - sin(X))"),
            oeis=Oeis("A000828", skip=1, note="it starts at n = 0"),
            related=("snakes-00-cs", "r-polynomials", "count-snakes", "signed-d"),
            source="Section 1.3",
        ),
    )


def _by_sign_changes() -> Iterator[Table]:
    def declare(
        family: Family, top: list[list[int]], lift: int, series: Series, in_gp: str, text: str, **entry: Any
    ) -> Table:
        rise = ("(k-1)", "k", "(k+1)")[lift]
        return Table(
            f"{family.id}-cs",
            f"{family.name.capitalize()}{',' if lift else ''} by sign changes",
            kind="triangle",
            first_n=int(family != SNAKES_0),
            k_range=lambda n: (0, n + 1 - lift),
            methods=[
                triangle_recurrence(top, lambda T, n, k: (k + 1) * T(n - 1, k + 1) + (k - 1 + lift) * T(n - 1, k - 1)),
                series.method("t + " * (family == SNAKES) + TRIANGLE_EGF),
            ],
            entry=Entry(
                SUBJECT,
                TRIANGLES,
                definition=rf"""$T(n,k)$ is the number of [snakes](@snakes) in ${family.tex()}$ with $k$
[sign changes](@cs). {text}""",
                formulas=(f"$$T(n,k) = (k+1) T(n-1,k+1) + {rise} T(n-1,k-1)$$",),
                counts=(Counting(family, counting.PATTERNS, lambda s: ((s.cs,), 1)),),
                example_n=3,
                program=programs.egf(in_gp),
                source="Section 1.3",
                references=(HOFFMAN,),
                **entry,
            ),
        )

    yield declare(
        SNAKES,
        [[0, 1]],
        0,
        Series(lambda f: (f.sin + f.t * f.cos) / (f.cos - f.t * f.sin)),
        "(sin(X) + t*cos(X))/(cos(X) - t*sin(X))",
        r"""Changes next to the borders $\sigma_0 = -(n+1)$ and $\sigma_{n+1} = (-1)^n (n+1)$ count. Row $n$
gives the $n$th derivative of $\tan x$ as a polynomial in $\tan x$.""",
        related=("count-snakes", "snakes-0-cs", "snakes-00-cs"),
    )
    yield declare(
        SNAKES_0,
        [[1]],
        1,
        Series(lambda f: 1 / (f.cos - f.t * f.sin)),
        "1/(cos(X) - t*sin(X))",
        r"""A change next to the border $\sigma_{n+1} = (-1)^n (n+1)$ counts. Row $n$ lists the coefficients of
$Q_n(t,1)$, and the $n$th derivative of $\sec x$ is $Q_n(\tan x, 1) \sec x$.""",
        oeis=Oeis("A104035"),
        related=("springer", "q-polynomials", "snakes-cs", "snakes-00-cs"),
    )
    yield declare(
        SNAKES_00,
        [[], [1]],
        2,
        Series(lambda f: f.sin / (f.cos - f.t * f.sin)),
        "sin(X)/(cos(X) - t*sin(X))",
        r"""Both borders are 0, so only changes inside the word count. Row $n$ lists the coefficients of
$R_{n-1}(t,1)$.""",
        oeis=Oeis("A185896", note="our row n is its row n − 1"),
        related=("count-snakes-00", "r-polynomials", "snakes-cs", "snakes-0-cs"),
    )


_WEIGHTS = {  # μ and λ, in LaTeX and in PARI/GP
    "0": (
        r"\mu_h = tq^h([h]_p + [h+1]_p), \qquad \lambda_h = (1 + t^2q^{2h-1})[h]_p^2",
        ("t*q^h*(br(h, p) + br(h + 1, p))", "(1 + t^2*q^(2*h - 1))*br(h, p)^2"),
    ),
    "00": (
        r"\mu_h = tq^{h+1}(1+p)[h+1]_p, \qquad \lambda_h = pq(1 + t^2q^{2h})[h]_p[h+1]_p",
        ("t*q^(h + 1)*(1 + p)*br(h + 1, p)", "p*q*(1 + t^2*q^(2*h))*br(h, p)*br(h + 1, p)"),
    ),
}
_PATTERN_TEXTS = {
    "231": r"""$T(n,k)$ is the number of [snakes](@snakes) in $<F>$ whose word without signs has $k$
occurrences of the [pattern 2-31](@patterns): an entry with a descent further right that straddles it. This
is the simpler of the two statistics that make up the power of $q$ in $<P>$.""",
    "pat": r"""$T(n,k)$ is the number of [snakes](@snakes) in $<F>$ whose [statistic $<pat>$](@pat) is $k$.
The paper builds it from the patterns 13-2 and 2-31 at the entries that record a sign change. Added to 2-31 it
gives the power of $q$ in $<P>$<shift>.""",
    "joint": r"""The joint distribution of [sign changes](@cs), the [pattern 2-31](@patterns) and the
[statistic $<pat>$](@pat) over a family of [snakes](@snakes):
$$P_n(t,p,q) = \sum_{\sigma \in <F>} t^{\cs(\sigma)} p^{\text{2-31}(|\sigma|)} q^{<pat>(\sigma)}.$$
Setting $p = q$ gives <merged>.""",
}


def _by_patterns(family: Family, name: str) -> Table:
    kind = str(family.snake_kind)
    both = int(kind == "00")
    letter = "QR"[both]
    names = {"231": "p", "pat": "q", "joint": "tpq"}[name]
    dropped = [variable for variable in "tpq" if variable not in names]
    titles = {"231": "the pattern 2-31", "pat": f"pat_{letter}", "joint": "sign changes and patterns"}
    words = {
        "F": family.tex(),
        "P": ("Q_n(t,q)", "R_{n-1}(t,q)")[both],
        "pat": rf"\pat_{letter}",
        "shift": ", plus $n$" * both,
        "merged": ("$Q_n(t,q)$", "$q^n R_{n-1}(t,q)$")[both],
    }
    weights, in_gp = _WEIGHTS[kind]
    formula = f"""The joint distribution, with $t$, $p$ and $q$ marking $\\cs$, 2-31 and ${words["pat"]}$, is
{("the coefficient of $x^n$", "$q$ times the coefficient of $x^{n-1}$")[both]} in the
[J-fraction](@j-fraction) with $${weights}$$ These are the weights of the paper's Algorithm C{"′" * both}, with
the share of 2-31 moved from $q$ to $p$.""" + (f" For this table set ${' = '.join(dropped)} = 1$." * bool(dropped))
    result = ("J(n)", "q*J(n - 1)")[both]

    def term(snake: Any) -> tuple[Exponents, int]:
        values = {"t": snake.cs, "p": snake.p231, "q": snake.pat}
        return tuple(values[variable] for variable in names), 1

    return Table(
        f"{family.id}-{name}",
        f"{family.name.capitalize()}, by {titles[name]}",
        kind="triangle" if dropped else "polynomial",
        variables="" if dropped else names,
        first_n=1,
        methods=[Method("J-fraction", FRACTION, lambda ns: pattern_fraction(kind, names).rows(spaced(ns, plus=-both)))],
        entry=Entry(
            SUBJECT,
            PATTERNS,
            symbol="" if dropped else "P_{<n>}(t,p,q)",
            definition=fill(_PATTERN_TEXTS[name], **words),
            formulas=(formula,),
            counts=(Counting(family, counting.PATTERNS, term),),
            example_n=3,
            program=programs.fraction(
                *in_gp, f"substvec({result}, [{', '.join(dropped)}], [1, 1])" if dropped else result
            ),
            related=(
                *(f"{family.id}-{other}" for other in ("cs", *titles) if other != name),
                f"{letter.lower()}-polynomials",
            ),
            source=("Section 5.1 and Eq. (21)", "Section 5.2 and Eq. (22)")[both],
        ),
    )
