"""Sections 2 to 4: weighted paths, the maps Γ and Φ, and the two involutions."""

from collections.abc import Callable, Iterator
from functools import cache
from itertools import chain
from typing import Any

from snaketables.catalogue.claims.claim import (
    Case,
    Claim,
    Rows,
    equal,
    equal_sum,
    fixed,
    id_of,
    on_objects,
    on_rows,
    sizes_with_row,
)
from snaketables.catalogue.signed_counts import refined_term
from snaketables.catalogue.signed_permutations import B_FRACTION
from snaketables.methods.fractions import JFraction
from snaketables.methods.rings import Element, bracket, terms_of, variables
from snaketables.objects.families import B_STAR, D_STAR, B, D, Family
from snaketables.objects.gamma import gamma, gamma_inverse
from snaketables.objects.involutions import partner_1_3, partner_1_4, psi1, psi2
from snaketables.objects.path_families import FIXED_POINT, M_STAR, T_STAR, F, G, H, M, PathFamily, T
from snaketables.objects.paths import Path, total_weight, weight
from snaketables.objects.permutations import SignedPermutation
from snaketables.objects.phi import doubled, phi, phi_preimages
from snaketables.terms import Exponents, Terms, collect

Partner = Callable[[SignedPermutation], SignedPermutation | None]

PHI_EXAMPLE = (6, 1, -5, -4, -3, 2, -8, -7)  # Γ sends it to a path of M_8 with all four kinds of step

_PRINTED_B: list[Terms] = [
    {(0, 0, 0): 1},
    {(2, 0, 0): 1, (1, 1, 0): 1},
    {(4, 0, 0): 1, (3, 1, 0): 2, (3, 1, 1): 1, (2, 2, 1): 1, (2, 2, 0): 1, (2, 0, 0): 1, (1, 1, 0): 1},
]


def _sum_of_paths(id: str, source: str, family: PathFamily, left: str, table: str, right: str) -> Claim:
    """The paths of a family, listed one by one, against a table. F and G carry the factor y^n."""

    def cases(rows: Rows, n: int) -> list[Case]:
        y = n if family.balanced else 0
        row = {(y, *powers)[-3:]: value for powers, value in rows[table][n].items()}
        return equal_sum("ytq", total_weight(family.paths(n)), row)

    return Claim(
        id,
        source,
        f"The total weight of {family.name}",
        rf"Summed over [its paths](@path-families), $\rho({left}) = {right}$.",
        sizes_with_row(table),
        cases,
        shown_n=2,
    )


def _flajolet(rows: Rows, n: int) -> Iterator[Case]:
    y, t, q = variables("ytq")

    def total(family: PathFamily, letters: str, h: int) -> Element:
        return sum(y**s.y * t**s.t * q**s.q for s in family.steps(h) if s.letter in letters)

    def expansion(family: PathFamily) -> Terms:
        fraction = JFraction(
            q**0,
            lambda h: total(family, "LW", h),
            lambda h: total(family, "U", h - 1) * total(family, "D", h),
        )
        return next(fraction.rows(range(n, n + 1)))

    for family in (T, T_STAR, M):
        yield from equal_sum("ytq", total_weight(family.paths(n)), expansion(family))


def _enumerator_fraction() -> Callable[[Rows, int], list[Case]]:
    @cache
    def expansion(count: int) -> list[Element]:
        """The fraction as the paper prints it, in y and t; the tables use its form in y² and yt."""
        y, t, q = variables("ytq")
        fraction = JFraction(
            q**0,
            lambda h: y**2 * bracket(h + 1, q) + bracket(h, q) + y * t * q**h * (bracket(h, q) + bracket(h + 1, q)),
            lambda h: bracket(h, q) ** 2 * (y**2 + y * t * q ** (h - 1)) * (1 + y * t * q**h),
        )
        return list(fraction.coefficients(count - 1))

    return lambda rows, n: equal("ytq", rows["enumerator-b"][n], terms_of(expansion(len(rows["enumerator-b"]))[n]))


def _gamma(rows: Rows, n: int) -> Iterator[Case]:
    images = set()
    for sigma in B.members(n):
        path = gamma(sigma)
        images.add(path)
        yield Case((weight(path), gamma_inverse(path)), ((sigma.fwex, sigma.neg, sigma.cro), sigma), sigma)
    yield Case(len(images), sum(1 for _ in M.paths(n)))


def _phi(rows: Rows, n: int) -> Iterator[Case]:
    for path in M.paths(n):
        image = phi(path)
        found = (phi_preimages(image)[path[0].t], weight((path[0], *image)))
        yield Case(found, (path, weight(path)), path)
    yield Case(2 * sum(1 for _ in H.paths(n - 1)), sum(1 for _ in M.paths(n)))


def _phi_example(rows: Rows, n: int) -> Iterator[Case]:
    path = gamma(PHI_EXAMPLE)
    middle, image = doubled(path), phi(path)
    found = (len(middle), image in H, tuple(step[1:] for step in image))
    yield Case(found, (16, True, tuple(step[1:] for step in path[1:])), path)


def _involution(
    psi: Callable[[Path], Path], domain: PathFamily, fixed_set: PathFamily, factor: Exponents
) -> Callable[[Rows, int], Iterator[Case]]:
    def cases(rows: Rows, n: int) -> Iterator[Case]:
        for path in domain.paths(n):
            image = psi(path)
            change = tuple(a - b for a, b in zip(*sorted([weight(path), weight(image)])[::-1], strict=True))
            survives = path in fixed_set
            yield Case((psi(image), image == path, change), (path, survives, (0, 0, 0) if survives else factor), path)

    return cases


def _parity(rows: Rows, n: int) -> Iterator[Case]:
    for path in F.paths(n):
        yield Case(weight(path)[1] % 2, n % 2, path)
    for parity in (0, 1):
        part = H.part(parity)
        paths = set(part.paths(n))
        yield Case(len(set(map(psi1, paths)) & paths), len(paths), summed=len(paths))


def _fixed_points(rows: Rows, n: int) -> Iterator[Case]:
    for sigma in B.members(n):
        level = tuple(j for j, step in enumerate(gamma(sigma), 1) if step == FIXED_POINT)
        crossed = set(chain.from_iterable(sigma.crossings))
        yield Case((level, crossed.isdisjoint(level)), (sigma.fixed_points, True), sigma)


def _partners(family: Family, partner: Partner) -> Callable[[Rows, int], Iterator[Case]]:
    def cases(rows: Rows, n: int) -> Iterator[Case]:
        partners = {sigma: partner(sigma) for sigma in family.members(n)}
        for sigma, other in partners.items():
            if other is not None:
                powers, sign = refined_term(family, other)
                yield Case((partners.get(other), powers, -sign), (sigma, *refined_term(family, sigma)), sigma)
        survivors = [refined_term(family, sigma) for sigma, other in partners.items() if other is None]
        row = rows[f"signed-{family.id}-tq"][n]
        yield from equal("tq", collect(survivors), row)
        yield Case(len(survivors), sum(map(abs, row.values())))

    return cases


def _evaluation(rows: Rows, n: int) -> list[Case]:
    """Σ over M*_n against Σ over G_n, with y² = −1/q; an odd power of y leaves one y."""

    def at_root(terms: Terms) -> Terms:
        return collect(((y % 2, t, q - y // 2), (-1) ** (y // 2) * c) for (y, t, q), c in terms.items())

    every, fixed_only = (total_weight(family.paths(n)) for family in (M_STAR, G))
    return equal("ytq", at_root(every), at_root(fixed_only), sum(every.values()))


def _involution_claim(number: int, source: str, sets: tuple[str, str], factor: str, cases: Any) -> Claim:
    return Claim(
        id_of(source),
        source,
        f"Ψ{number} is an involution",
        rf"""$\Psi_{number}$ (Algorithm {"AB"[number - 1]}) maps ${sets[0]}$ to itself and is its own inverse. It
fixes exactly the paths of ${sets[1]}$, and multiplies or divides every other weight by ${factor}$.""",
        on_objects("path"),
        cases,
        (
            "The map applied twice; whether it fixes the path; the change in the exponents",
            rf"The path; whether it is in ${sets[1]}$; the stated change",
        ),
    )


def _partner_claim(family: Family, partner: Partner, theorem: str) -> Claim:
    return Claim(
        f"partners-{theorem.replace('.', '-')}",
        f"Proof of Theorem {theorem}",
        f"Partners cancel in Theorem {theorem}",
        rf"""Carried back to ${family.tex()}$, the involution pairs elements whose terms differ only in sign. The
terms of the unpaired elements add up to the signed count, with no further cancellation.""",
        sizes_with_row(f"signed-{family.id}-tq", "paired element", 1),
        _partners(family, partner),
        (
            "The partner's partner; the partner's powers of $t$ and $q$; the opposite of its sign",
            "The element; its powers; its sign",
        ),
    )


def claims() -> Iterator[Claim]:
    yield Claim(
        "theorem-2-1",
        "Theorem 2.1",
        "Flajolet's theorem",
        r"""The total weight of the paths of length $n$ is the coefficient of $x^n$ in the J-fraction whose
$\mu_h$ weighs the level steps at height $h$, and whose $\lambda_h$ weighs a step up to $h$ and a step back
down. We check it for the weights of $\mathcal{T}$, $\mathcal{T}^{\ast}$ and $\mathcal{M}$.""",
        on_objects("path"),
        _flajolet,
        ("Path by path", "By the fraction"),
        shown_n=2,
    )
    yield _sum_of_paths("proposition-2-2", "Proposition 2.2", T, r"\mathcal{T}_n", "r-polynomials", "R_n(t,q)")
    yield _sum_of_paths(
        "proposition-2-3", "Proposition 2.3", T_STAR, r"\mathcal{T}^{\ast}_n", "q-polynomials", "Q_n(t,q)"
    )
    yield Claim(
        "first-b",
        "After Eq. (14)",
        "The first three enumerators",
        "$B_0(y,t,q)$ to $B_2(y,t,q)$ are as the paper lists them.",
        sizes_with_row("enumerator-b", "row", cap=2)._replace(cap=None),
        lambda rows, n: equal("ytq", rows["enumerator-b"][n], _PRINTED_B[n]),
        ("Computed", "In the paper"),
    )
    yield Claim(
        "theorem-2-6-gamma",
        "Theorem 2.6",
        "Γ is a bijection that turns statistics into weights",
        r"""[Our map $\Gamma$](guide-1-3.html#gamma) sends $B_n$ one-to-one onto $\mathcal{M}_n$, and the path of
$\sigma$ weighs $y^{\fwex(\sigma)} t^{\nega(\sigma)} q^{\cro_B(\sigma)}$. The paper cites such a map from
Corteel, Josuat-Vergès and Kim without defining it; ours need not be theirs.""",
        on_objects("element"),
        _gamma,
        (
            "The exponents of the path's weight; the path mapped back",
            r"$\fwex$, $\nega$, $\cro_B$; the element",
        ),
    )
    yield Claim(
        "theorem-2-6-fraction",
        "Theorem 2.6",
        "The J-fraction of the enumerator",
        f"The generating function of the $B_n(y,t,q)$ is the [J-fraction](@j-fraction) with {B_FRACTION}",
        on_rows("enumerator-b"),
        _enumerator_fraction(),
        ("By the operator", "By the fraction"),
        shown_n=2,
    )
    yield Claim(
        "proposition-3-2",
        "Proposition 3.2",
        "Φ is two-to-one",
        r"""$\Phi$ maps $\mathcal{M}_n$ onto $\mathcal{H}_{n-1}$ and loses only the weight of the first step,
$y^2$ or $yt$. Each image has one preimage of each sort, so
$\rho(\mathcal{M}_n) = (y^2 + yt) \rho(\mathcal{H}_{n-1})$.""",
        on_objects("path", 1),
        _phi,
        (
            "The matching preimage of its image; the image's weight with the first step's",
            "The path; its weight",
        ),
    )
    yield Claim(
        "example-3-3",
        "Example 3.3",
        "Φ on a path of length 8",
        r"""The middle stage has 16 steps, and the image lies in $\mathcal{H}_7$ and carries the weights
$w_2, \dots, w_8$ in order. Our copy of the paper lacks the figure, so [the path](guide-1-3.html#phi) is our
own.""",
        fixed("example", [8]),
        _phi_example,
        ("Computed", "Stated"),
    )
    yield _sum_of_paths("lemma-3-5", "Lemma 3.5", F, r"\mathcal{F}_n", "r-polynomials", "y^n R_n(t,q)")
    yield _involution_claim(
        1,
        "Proposition 3.6",
        (r"\mathcal{H}_n", r"\mathcal{F}_n"),
        "y^2",
        _involution(psi1, H, F, (2, 0, 0)),
    )
    yield _sum_of_paths("eq-17", "Eq. (17)", M.part(0), r"\mathcal{M}'_n", "enumerator-d", D.tex() + "(y,t,q)")
    yield Claim(
        "lemma-3-8",
        "Lemma 3.8",
        "Ψ1 respects the parity of t",
        r"""$\Psi_1$ permutes the paths of $\mathcal{H}_n$ with an even power of $t$, and those with an odd
power. On $\mathcal{F}_n$ that power has the parity of $n$.""",
        on_objects("path"),
        _parity,
        ("The power of $t$, modulo 2", "$n$ modulo 2"),
    )
    yield _partner_claim(B, partner_1_3, "1.3")
    yield Claim(
        "lemma-4-1",
        "Lemma 4.1",
        "Fixed points are level steps",
        r"""$\sigma_j = j$ exactly when step $j$ of $\Gamma(\sigma)$ is straight, level and of weight $y^2$. No
fixed point is part of a crossing.""",
        on_objects("element"),
        _fixed_points,
        ("The level steps of weight $y^2$; whether they avoid all crossings", "The fixed points; yes"),
    )
    yield _sum_of_paths(
        "eq-18", "Eq. (18)", M_STAR, r"\mathcal{M}^{\ast}_n", "enumerator-b-star", B_STAR.tex() + "(y,t,q)"
    )
    yield _sum_of_paths("lemma-4-3", "Lemma 4.3", G, r"\mathcal{G}_n", "q-polynomials", "y^n Q_n(t,q)")
    yield _involution_claim(
        2,
        "Proposition 4.4",
        (r"\mathcal{M}^{\ast}_n", r"\mathcal{G}_n"),
        "y^2 q",
        _involution(psi2, M_STAR, G, (2, 0, 1)),
    )
    yield Claim(
        "eq-19",
        "Before Eq. (19)",
        "Only the fixed paths count",
        r"With $y^2 = -1/q$, $\rho(\mathcal{M}^{\ast}_n) = \rho(\mathcal{G}_n)$.",
        on_objects("path"),
        _evaluation,
    )
    yield _sum_of_paths(
        "eq-20",
        "Eq. (20)",
        M_STAR.part(0),
        r"\mathcal{M}^{\ast\prime}_n",
        "enumerator-d-star",
        D_STAR.tex() + "(y,t,q)",
    )
    yield _partner_claim(B_STAR, partner_1_4, "1.4")
