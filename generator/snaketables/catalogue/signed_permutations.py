"""The sizes of B_n, D_n, B*_n and D*_n, and the distributions of fwex, neg and cro_B on them."""

from collections.abc import Iterator
from functools import partial
from typing import Any

from snaketables.catalogue import programs
from snaketables.catalogue.entry import ENUMERATORS, Q_TRIANGLES, SEQUENCES, TRIANGLES, Entry, Oeis, fill
from snaketables.catalogue.specialisations import both_routes
from snaketables.catalogue.table import Table
from snaketables.methods.counting import CROSSINGS, DESCENTS, Counting
from snaketables.methods.enumerator import View
from snaketables.methods.method import RECURRENCE, Method, numbers
from snaketables.methods.recurrences import family_sizes
from snaketables.methods.series import Series
from snaketables.objects.families import B_STAR, D_STAR, SIGNED_FAMILIES, B, D, Family
from snaketables.terms import Exponents

SUBJECT = "Signed permutations"

B_FRACTION = r"""$$\mu_h = y^2[h+1]_q + [h]_q + ytq^h([h]_q + [h+1]_q)$$
$$\lambda_h = [h]_q^2 (y^2 + ytq^{h-1})(1 + ytq^h)$$"""

_MEMBERS = {
    B: r"the orderings of $1, \dots, n$ with a sign on each entry",
    D: "the signed permutations with an even number of negative entries",
    B_STAR: r"the signed permutations with no $\sigma_i = i$; an entry $\sigma_i = -i$ is allowed",
    D_STAR: r"the signed permutations with an even number of negative entries and no $\sigma_i = i$",
}
_SIZES: dict[Family, tuple[Any, str, str, Oeis]] = {
    B: (lambda f: 1 / (1 - 2 * f.x), "1/(1 - 2*X)", r"$a(n) = 2^n n!$", Oeis("A000165")),
    D: (
        lambda f: (1 - f.x) / (1 - 2 * f.x),
        "(1 - X)/(1 - 2*X)",
        r"$a(n) = 2^{n-1} n!$ for $n \ge 1$.",
        Oeis("A002866"),
    ),
    B_STAR: (
        lambda f: f.exp(-f.x) / (1 - 2 * f.x),
        "exp(-X)/(1 - 2*X)",
        r"$a(n) = 2n \, a(n-1) + (-1)^n$.",
        Oeis("A000354"),
    ),
    D_STAR: (
        lambda f: (1 - f.x) * f.exp(-f.x) / (1 - 2 * f.x),
        "(1 - X)*exp(-X)/(1 - 2*X)",
        r"$a(n) = (|B^{\ast}_n| + (-1)^n)/2$.",
        Oeis("A161936", from_n=1, note="it starts at n = 1"),
    ),
}


def words_for(family: Family) -> dict[str, str]:
    return {"F": family.tex(), "names": f"[{family.name}](@families)"}


def _related(prefix: str, family: Family, *others: str) -> tuple[str, ...]:
    siblings = (f"{prefix}-{other.id}" for other in SIGNED_FAMILIES if other != family)
    return (*(f"{other}-{family.id}" for other in others), *siblings)


def _from_enumerator(family: Family, left: str, arguments: str) -> str:
    return fill(
        r"""In terms of the family's [enumerator](tables/enumerator-<id>.html),
$$\sum_k T(n,k) <left>^k = <F>(<arguments>).$$""",
        id=family.id,
        left=left,
        arguments=arguments,
        F=family.tex(),
    )


def tables() -> Iterator[Table]:
    for declare in (_size, _by_fwex, _by_neg, _by_crossings, _enumerator):
        yield from map(declare, SIGNED_FAMILIES)
    yield _eulerian()


def _size(family: Family) -> Table:
    series, in_gp, formula, oeis = _SIZES[family]
    return Table(
        f"count-{family.id}",
        f"Number of {family.name}",
        methods=[
            Method("first-order recurrence", RECURRENCE, numbers(partial(family_sizes, family))),
            Series(series).method(r"\sum_{n \ge 0} a(n) \frac{x^n}{n!}"),
        ],
        entry=Entry(
            SUBJECT,
            SEQUENCES,
            symbol="a(<n>)",
            definition=fill(
                f"$a(n)$ is the size of $<F>$, the set of <names>. These are {_MEMBERS[family]}.",
                **words_for(family),
            ),
            formulas=(formula,),
            counts=(Counting(family, CROSSINGS, lambda s: ((), 1)),),
            program=programs.egf(in_gp),
            oeis=oeis,
            related=_related("count", family, "enumerator", "signed"),
            source="Section 1.2",
        ),
    )


def _by_fwex(family: Family) -> Table:
    def term(s: Any) -> tuple[Exponents, int]:
        return (s.fwex,), 1

    remark = "Only even $k$ occur, because $\\nega$ is even." if family.type == "d" else ""
    return Table(
        f"fwex-{family.id}",
        f"{family.name.capitalize()} by flag weak excedances",
        kind="triangle",
        first_n=1,
        k_range=lambda n: (1, 2 * n),
        methods=both_routes(family, View(s_squared="w", cro=False), term),
        entry=Entry(
            SUBJECT,
            TRIANGLES,
            definition=fill(
                r"""$T(n,k)$ is the number of <names> in $<F>$ with $\fwex = k$, for $1 \le k \le 2n$. The
[flag weak excedance number](@fwex) scores two for each position with $\sigma_i \ge i$ and one for each
negative entry. <remark>""",
                remark=remark,
                **words_for(family),
            ),
            formulas=(
                _from_enumerator(family, "y", "y,1,1"),
                rf"""Summing a row with the signs $(-1)^{{\lfloor k/2 \rfloor}}$ gives the
[signed count](tables/signed-{family.id}.html).""",
            ),
            counts=(Counting(family, CROSSINGS, term),),
            program=programs.from_enumerator(family, "substvec(f, [t, q], [1, 1])"),
            oeis=Oeis("A101842") if family == B else None,
            findstat=("fwex",),
            related=(*_related("fwex", family, "signed", "enumerator"), "eulerian-b"),
            source="Section 1.2",
        ),
    )


def _by_neg(family: Family) -> Table:
    def term(s: Any) -> tuple[Exponents, int]:
        return (s.neg,), 1

    value = r"\binom{n}{k} n!"
    if family.deranged:
        value = r"\binom{n}{k} \sum_{j=0}^{n-k} (-1)^j \binom{n-k}{j} (n-j)!"
    scope = "For even $k$ (the other entries are 0)," if family.type == "d" else "Choosing the signs first,"
    return Table(
        f"neg-{family.id}",
        f"{family.name.capitalize()} by negative entries",
        kind="triangle",
        k_range=lambda n: (0, n),
        methods=both_routes(family, View("1", cro=False), term),
        entry=Entry(
            SUBJECT,
            TRIANGLES,
            definition=fill(
                r"""$T(n,k)$ is the number of <names> in $<F>$ with exactly $k$ [negative entries](@neg), for
$0 \le k \le n$. Column 0 counts the ordinary <plain>.""",
                plain="derangements" if family.deranged else "permutations",
                **words_for(family),
            ),
            formulas=(f"{scope} $$T(n,k) = {value}$$", _from_enumerator(family, "t", "1,t,1")),
            counts=(Counting(family, CROSSINGS, term),),
            program=programs.from_enumerator(family, "substvec(f, [y, q], [1, 1])"),
            findstat=("neg",),
            related=_related("neg", family, "count", "enumerator"),
            source="Section 1.2",
        ),
    )


def _by_crossings(family: Family) -> Table:
    def term(s: Any) -> tuple[Exponents, int]:
        return (s.cro,), 1

    return Table(
        f"crossings-{family.id}",
        f"{family.name.capitalize()} by crossings",
        kind="triangle",
        methods=both_routes(family, View("1", s_squared=1), term),
        entry=Entry(
            SUBJECT,
            Q_TRIANGLES,
            definition=fill(
                r"""$T(n,k)$ is the number of <names> in $<F>$ with $k$ [crossings](@crossings) of type B. An
element is drawn as $n$ arcs, and two arcs cross at most once, so $k \le n(n-1)/2$.""",
                **words_for(family),
            ),
            formulas=(_from_enumerator(family, "q", "1,1,q"),),
            counts=(Counting(family, CROSSINGS, term),),
            program=programs.from_enumerator(family, "substvec(f, [y, t], [1, 1])"),
            findstat=("cro_B",),
            related=(*_related("crossings", family, "enumerator"), "crossings-a"),
            source="Section 1.2",
        ),
    )


def _enumerator(family: Family) -> Table:
    def term(s: Any) -> tuple[Exponents, int]:
        return (s.fwex, s.neg, s.cro), 1

    formulas = [
        r"""With $D$ the [$q$-derivative](@q-and-r) in $t$, and $B_0 = 1$,
$$B_{n+1}(y,t,q) = (y+t) \, D((1+yt) B_n(y,t,q)).$$""",
        f"The generating function of the $B_n(y,t,q)$ is the [J-fraction](@j-fraction) with {B_FRACTION}",
    ]
    if family.deranged:
        formulas.append(
            r"""Fixed points weigh $y^2$ and cross nothing. To leave them out, take $y^2$ off each $\mu_h$, or
use inclusion–exclusion: $$B^{\ast}_n(y,t,q) = \sum_{k=0}^{n} \binom{n}{k} (-y^2)^{n-k} B_k(y,t,q).$$"""
        )
    if family.type == "d":
        whole = (B_STAR if family.deranged else B).tex()
        formulas.append(f"${family.tex()}(y,t,q)$ is the part of ${whole}(y,t,q)$ that is even in $t$.")
    return Table(
        f"enumerator-{family.id}",
        f"Enumerator of {family.name}",
        kind="polynomial",
        variables="ytq",
        methods=both_routes(family, View(), term),
        entry=Entry(
            SUBJECT,
            ENUMERATORS,
            symbol=family.tex("<n>") + "(y,t,q)",
            definition=fill(
                r"""The joint distribution of [flag weak excedances](@fwex), [negative entries](@neg) and
[crossings](@crossings) over the <names>:
$$<F>(y,t,q) = \sum_{\sigma \in <F>} y^{\fwex(\sigma)} t^{\nega(\sigma)} q^{\cro_B(\sigma)}.$$
The family's other tables all follow from it.""",
                **words_for(family),
            ),
            formulas=tuple(formulas),
            counts=(Counting(family, CROSSINGS, term),),
            program=programs.from_enumerator(family, "f"),
            findstat=("fwex", "neg", "cro_B"),
            related=(*_related("enumerator", family, "fwex", "neg", "crossings"), f"signed-{family.id}-tq"),
            source="Section 2.2 and Theorem 2.6",
        ),
    )


def _eulerian() -> Table:
    def term(s: Any) -> tuple[Exponents, int]:
        return (s.fwex // 2,), 1

    return Table(
        "eulerian-b",
        "Eulerian numbers of type B",
        kind="triangle",
        k_range=lambda n: (0, n),
        methods=both_routes(B, View(s_squared="w", cro=False), term),
        entry=Entry(
            SUBJECT,
            TRIANGLES,
            definition=r"""$T(n,k)$ is the number of [signed permutations](@families) in $B_n$ with
$\lfloor \fwex/2 \rfloor = k$, half the [flag weak excedances](@fwex) rounded down. Just as many have $k$
[descents of type B](@descents). The same statistic on $D_n$ does not give the Eulerian numbers of type D.""",
            formulas=(
                r"$$T(n,k) = \sum_{j=0}^{k} (-1)^{k-j} \binom{n+1}{k-j} (2j+1)^n$$",
                "The alternating sum of row $n$ is the [signed count](tables/signed-b.html) of $B_n$.",
            ),
            counts=(
                Counting(B, CROSSINGS, term, by="⌊fwex/2⌋"),
                Counting(B, DESCENTS, lambda s: ((s.des_b,), 1), by="descents"),
            ),
            program="row(n) = sum(k = 0, n, x^k*sum(j = 0, k, (-1)^(k - j)*binomial(n + 1, k - j)*(2*j + 1)^n));",
            oeis=Oeis("A060187", note="our row n is its row n + 1"),
            findstat=("fwex",),
            related=("eulerian", "fwex-b", "signed-b"),
            source="Remark 1.7",
        ),
    )
