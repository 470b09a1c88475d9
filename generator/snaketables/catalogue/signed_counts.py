"""Sums with signs, in which nearly everything cancels. Each is computed from its left side."""

from collections.abc import Iterator
from typing import Any

from snaketables.catalogue import programs
from snaketables.catalogue.entry import ENUMERATORS, Q_TRIANGLES, SEQUENCES, Entry, fill
from snaketables.catalogue.signed_permutations import words_for
from snaketables.catalogue.specialisations import both_routes
from snaketables.catalogue.table import Table
from snaketables.methods.counting import CROSSINGS, Counting
from snaketables.methods.enumerator import View
from snaketables.objects.families import A_STAR, B_STAR, D_STAR, SIGNED_FAMILIES, A, B, D, Family
from snaketables.terms import Exponents, sign

SUBJECT = "Signed counts"

_HALF = r"^{\lfloor \fwex(\sigma)/2 \rfloor}"


def _cases(even: str, odd: str) -> str:
    return rf"\begin{{cases}} {even} & n \text{{ even}} \\ {odd} & n \text{{ odd}} \end{{cases}}"


_AT_ONE = {
    B: _cases(r"(-1)^{n/2} 2^n E_n", "0"),
    D: r"(-1)^{\lfloor (n+1)/2 \rfloor} 2^{n-1} E_n",
    B_STAR: r"(-1)^{\lfloor n/2 \rfloor} S_n",
    D_STAR: _cases(r"(-1)^{n/2} S_n", "0"),
}
_REFINED = {
    B: r"((-1)^{\lfloor (n+1)/2 \rfloor} + (-1)^{\lfloor n/2 \rfloor} t) R_{n-1}(t,q)",
    D: _cases(r"(-1)^{n/2} t R_{n-1}(t,q)", r"(-1)^{(n+1)/2} R_{n-1}(t,q)"),
    B_STAR: r"(-1/q)^{\lfloor n/2 \rfloor} Q_n(t,q)",
    D_STAR: _cases(r"(-1/q)^{n/2} Q_n(t,q)", "0"),
    A: _cases("0", r"(-1)^{(n+1)/2} E_n(q)"),
    A_STAR: _cases(r"(-1/q)^{n/2} E_n(q)", "0"),
}


def _base(family: Family) -> Any:
    return "-1/q" if family.deranged else "-1"


def _left(family: Family, refined: bool) -> str:
    total = rf"\sum_{{\sigma \in {family.tex()}}}"
    if not refined:
        return f"{total} (-1){_HALF}"
    if family.type == "a":
        return rf"{total} ({_base(family)})^{{\wex(\sigma)}} q^{{\cro(\sigma)}}"
    return rf"{total} ({_base(family)}){_HALF} t^{{\nega(\sigma)}} q^{{\cro_B(\sigma)}}"


def identity(family: Family, refined: bool) -> str:
    """The paper's evaluation of the family's signed count, as a displayed formula."""
    return f"$${_left(family, refined)} = {(_REFINED if refined else _AT_ONE)[family]}$$"


def statement_number(family: Family, refined: bool) -> str:
    if family.type == "a":
        return f"Eq. ({7 + family.deranged})"
    name = f"Theorem 1.{3 + family.deranged}" if refined else f"Corollary 1.{5 + family.deranged}"
    return f"{name} ({'i' if family.type == 'b' else 'ii'})"


def refined_term(family: Family, sigma: Any) -> tuple[Exponents, int]:
    """What σ contributes in Theorem 1.3 or 1.4: the exponents of t and q, and a sign."""
    half = sigma.fwex // 2
    return (sigma.neg, sigma.cro - half * family.deranged), sign(half)


def tables() -> Iterator[Table]:
    yield from map(_plain, SIGNED_FAMILIES)
    yield from map(_refined, SIGNED_FAMILIES)
    yield from map(_type_a, (A, A_STAR))


def _plain(family: Family) -> Table:
    def term(sigma: Any) -> tuple[Exponents, int]:
        return (), sign(sigma.fwex // 2)

    return Table(
        f"signed-{family.id}",
        f"Signed count of {family.name}",
        first_n=1,
        methods=both_routes(family, View("-1", s_squared=-1, cro=False), term),
        entry=Entry(
            SUBJECT,
            SEQUENCES,
            symbol="a(<n>)",
            definition=fill(
                r"""Give each element of $<F>$, the <names>, the sign $(-1)<half>$, where $\fwex$ is the
number of [flag weak excedances](@fwex). Then $a(n)$ is the sum of these signs. Most elements cancel in
pairs, and [what is left](signed-counts.html) is governed by the <numbers> numbers.""",
                half=_HALF,
                numbers="Springer" if family.deranged else "Euler",
                **words_for(family),
            ),
            formulas=(f"By {statement_number(family, False)}, {identity(family, False)}",),
            counts=(Counting(family, CROSSINGS, term),),
            program=programs.from_enumerator(family, f"substvec({programs.by_half_fwex('-1')}, [t, q], [1, 1])"),
            findstat=("fwex",),
            related=(
                f"signed-{family.id}-tq",
                f"fwex-{family.id}",
                "springer" if family.deranged else "euler",
            ),
            source=statement_number(family, False),
        ),
    )


def _refined(family: Family) -> Table:
    def term(sigma: Any) -> tuple[Exponents, int]:
        return refined_term(family, sigma)

    theorem = f"1-{3 + family.deranged}"
    laurent = " The factor $1/q$ makes it a Laurent polynomial in $q$." if family.deranged else ""
    return Table(
        f"signed-{family.id}-tq",
        f"Signed count of {family.name}, in t and q",
        kind="polynomial",
        variables="tq",
        first_n=1,
        methods=both_routes(family, View(_base(family)), term),
        entry=Entry(
            SUBJECT,
            ENUMERATORS,
            symbol="P_{<n>}(t,q)",
            definition=fill(
                r"""The signed count of the <names>, with $t$ marking [negative entries](@neg) and $q$ marking
[crossings](@crossings): $$P_n(t,q) = <left>$$ The sign comes from the [flag weak excedances](@fwex).<laurent>
The [illustrated guide](guide-<theorem>.html) shows which elements cancel.""",
                left=_left(family, True),
                laurent=laurent,
                theorem=theorem,
                **words_for(family),
            ),
            formulas=(f"By {statement_number(family, True)}, $$P_n(t,q) = {_REFINED[family]}$$",),
            counts=(Counting(family, CROSSINGS, term),),
            program=programs.from_enumerator(family, programs.by_half_fwex(_base(family))),
            findstat=("fwex", "neg", "cro_B"),
            related=(
                f"signed-{family.id}",
                f"enumerator-{family.id}",
                "q-polynomials" if family.deranged else "r-polynomials",
            ),
            source=statement_number(family, True),
        ),
    )


def _type_a(family: Family) -> Table:
    def term(sigma: Any) -> tuple[Exponents, int]:
        return (sigma.cro - sigma.wex * family.deranged,), sign(sigma.wex)

    return Table(
        f"signed-{family.id}-q",
        f"Signed count of {family.name}, in q",
        kind="triangle",
        first_n=1,
        methods=both_routes(family, View(_base(family)), term),
        entry=Entry(
            SUBJECT,
            Q_TRIANGLES,
            definition=fill(
                r"""$T(n,k)$ is the coefficient of $q^k$ in $$<left>$$ a sum over the <names> by
[weak excedances](@fwex) and [crossings](@crossings). Every <parity> row vanishes. This is Josuat-Vergès's
result in type A, which the paper carries over to types B and D.<negative>""",
                left=_left(family, True),
                parity="odd" if family.deranged else "even",
                negative=" Here $k$ may be negative." if family.deranged else "",
                **words_for(family),
            ),
            formulas=(f"By {statement_number(family, True)}, {identity(family, True)}",),
            counts=(Counting(family, CROSSINGS, term),),
            example_n=3 + family.deranged,
            program=programs.from_enumerator(family, programs.by_half_fwex(_base(family))),
            related=(
                "crossings-a",
                *(("q-secant", "signed-b-star-tq") if family.deranged else ("q-tangent", "signed-b-tq")),
            ),
            source=statement_number(family, True),
        ),
    )
