"""Section 1: identities between tables, and the definitions of Q_n and R_n taken literally."""

from collections import Counter
from collections.abc import Iterator
from functools import cache, partial

from snaketables.catalogue import signed_counts
from snaketables.catalogue.claims.claim import Case, Claim, Rows, equal, equal_sum, fixed, id_of, on_objects, on_rows
from snaketables.catalogue.tq_polynomials import Q_FRACTION, R_FRACTION
from snaketables.methods import fractions, operators
from snaketables.methods.method import pick
from snaketables.methods.rings import terms_of, variables
from snaketables.objects.families import A_STAR, B_STAR, SIGNED_FAMILIES, A, B, D, Family
from snaketables.objects.permutations import SignedPermutation
from snaketables.terms import Terms, collect, constant, from_list, sign


def _number(rows: Rows, id: str, n: int) -> int:
    """Row n with every variable set to 1."""
    return sum(rows[id][n].values())


def _at_minus_one(row: Terms) -> int:
    return sum(sign(k) * value for (k,), value in row.items())


def at_t_zero(row: Terms) -> Terms:
    return {(q,): value for (t, q), value in row.items() if t == 0}


def _times(row: Terms, factor: int, *shift: int) -> Terms:
    """The row times factor·t^a·q^b."""
    return collect((tuple(map(sum, zip(powers, shift, strict=True))), factor * c) for powers, c in row.items())


def _from_gamma_basis(coordinates: Terms, degree: int) -> Terms:
    (x,) = variables("x")
    return terms_of(sum((c * x**k * (1 + x) ** (degree - 2 * k) for (k,), c in coordinates.items()), 0 * x))


def _classical() -> Iterator[Claim]:
    yield Claim(
        "eq-1",
        "Eq. (1)",
        "Permutations cancel to the tangent numbers",
        r"""For $n \ge 1$, the sum of $(-1)^{\exc(\sigma)}$ over $\mathfrak{S}_n$ is $(-1)^{(n-1)/2} E_n$ when
$n$ is odd, and 0 when $n$ is even.""",
        on_rows("eulerian", "euler", first=1),
        lambda rows, n: [Case(_at_minus_one(rows["eulerian"][n]), n % 2 * sign(n // 2) * _number(rows, "euler", n))],
        shown_n=5,
    )
    yield Claim(
        "eq-2",
        "Eq. (2)",
        "The gamma expansion of the Eulerian polynomials",
        r"$$\sum_{\sigma \in \mathfrak{S}_n} x^{\exc(\sigma)} = \sum_k \gamma_{n,k} x^k (1+x)^{n-1-2k}$$",
        on_rows("eulerian", "gamma", first=1),
        lambda rows, n: equal("x", rows["eulerian"][n], _from_gamma_basis(rows["gamma"][n], n - 1)),
        shown_n=4,
    )
    yield Claim(
        "eq-3",
        "Eq. (3)",
        "Derangements cancel to the secant numbers",
        r"""The sum of $(-1)^{\exc(\sigma)}$ over $\mathfrak{S}^{\ast}_n$ is $(-1)^{n/2} E_n$ when $n$ is even,
and 0 when $n$ is odd.""",
        on_rows("derangements", "euler"),
        lambda rows, n: [
            Case(_at_minus_one(rows["derangements"][n]), (1 - n % 2) * sign(n // 2) * _number(rows, "euler", n))
        ],
        shown_n=4,
    )
    yield Claim(
        "eq-4",
        "Eq. (4)",
        "The gamma expansion of the derangement polynomials",
        r"$$\sum_{\sigma \in \mathfrak{S}^{\ast}_n} x^{\exc(\sigma)} = \sum_k \xi_{n,k} x^k (1+x)^{n-2k}$$",
        on_rows("derangements", "xi", first=1),
        lambda rows, n: equal("x", rows["derangements"][n], _from_gamma_basis(rows["xi"][n], n)),
        shown_n=4,
    )
    for odd, name in enumerate(("secant", "tangent")):
        yield _q_euler_at_one(name, odd)
    for family in (A, A_STAR):
        yield _type_a(family)


def _q_euler_at_one(name: str, odd: int) -> Claim:
    index = "2n+1" if odd else "2n"
    return Claim(
        f"eq-{5 + odd}",
        f"Eq. ({5 + odd})",
        f"The q-{name} numbers refine the {name} numbers",
        f"The [continued fraction](@q-euler) defines $E_{{{index}}}(q)$, and at $q = 1$ this is $E_{{{index}}}$.",
        on_rows(f"q-{name}", ("euler", lambda n: 2 * n + odd)),
        lambda rows, n: [Case(_number(rows, f"q-{name}", n), _number(rows, "euler", 2 * n + odd))],
    )


def _type_a(family: Family) -> Claim:
    def right(rows: Rows, n: int) -> Terms:
        if family.deranged:
            return {} if n % 2 else _times(rows["q-secant"][n // 2], sign(n // 2), -(n // 2))
        return _times(rows["q-tangent"][n // 2], sign((n + 1) // 2), 0) if n % 2 else {}

    id = f"signed-{family.id}-q"
    return Claim(
        f"eq-{7 + family.deranged}",
        signed_counts.statement_number(family, True),
        f"The signed count of {family.name} by crossings",
        signed_counts.identity(family, True),
        on_rows(id, ("q-secant", lambda n: n // 2), first=1),
        lambda rows, n: equal("q", rows[id][n], right(rows, n)),
        shown_n=3 + family.deranged,
    )


_LITERAL = 8  # SymPy applies the operators as defined up to here


def _literal_row(letter: str, n: int) -> Terms:
    d, u, ring = operators.literal_operators()
    f = ring(1)
    for _ in range(n):
        f = d(f) + (u(d(u(f))) if letter == "q" else d(u(u(f))))
    return operators.literal_terms(f)


def _commutator(rows: Rows, n: int) -> list[Case]:
    d, u, ring = operators.literal_operators()
    t, q = ring.gens
    result = d(u(t**n)) - q * u(d(t**n))
    return equal("tq", operators.literal_terms(result), {(n, 0): 1})


def _derivative(rows: Rows, n: int) -> list[Case]:
    d, _, ring = operators.literal_operators()
    result = operators.literal_terms(d(ring.gens[0] ** n))
    return equal("tq", result, {(n - 1, k): 1 for k in range(n)})


# As printed in the paper: for each n, the coefficients in q of each power of t.
_PRINTED = {
    "q": [{0: [1]}, {1: [1]}, {0: [1], 2: [1, 1]}, {1: [2, 2, 1], 3: [1, 2, 2, 1]}],
    "r": [
        {0: [1]},
        {1: [1, 1]},
        {0: [1, 1], 2: [1, 2, 2, 1]},
        {1: [2, 5, 5, 3, 1], 3: [1, 3, 5, 6, 5, 3, 1]},
    ],
}


def _polynomials(letter: str) -> Iterator[Claim]:
    id, name, both = f"{letter}-polynomials", letter.upper(), int(letter == "r")
    lift, fraction = [(operators.Q_LIFT, fractions.q_fraction), (operators.R_LIFT, fractions.r_fraction)][both]
    index = ("2n", "2n+1")[both]
    euler = ("q-secant", "q-tangent")[both]

    def printed(n: int) -> Terms:
        return {(t, q): c for t, row in _PRINTED[letter][n].items() for q, c in enumerate(row)}

    def by_operator(n: int) -> Terms:
        return operators.unpack(next(pick(operators.packed_rows(lift), range(n, n + 1))))

    @cache
    def by_fraction(count: int) -> list[Terms]:
        return list(fraction().rows(range(count)))

    yield Claim(
        f"definition-{letter}",
        "Eq. (10)",
        f"The fast recurrence for {name} follows the definition",
        f"""Applying ${("D + UDU", "D + DUU")[both]}$ to 1, $n$ times, with the difference quotient taken
literally, gives the same polynomial as the recurrence on coefficients.""",
        fixed("row", range(_LITERAL + 1)),
        lambda rows, n: equal("tq", _literal_row(letter, n), by_operator(n)),
        ("Literally", "By the recurrence"),
    )
    yield Claim(
        f"first-{letter}",
        "After Eq. (10)",
        f"The first four polynomials {name}",
        f"${name}_0$ to ${name}_3$ are as the paper lists them.",
        fixed("row", range(4)),
        lambda rows, n: equal("tq", by_operator(n), printed(n)),
        ("Computed", "In the paper"),
    )
    yield Claim(
        f"value-{letter}",
        "Before Definition 1.1",
        f"The value of {name} at t = q = 1",
        ("$Q_n(1,1) = S_n$", "$R_n(1,1) = 2^n E_{n+1}$")[both],
        on_rows(id, (("springer", "euler")[both], lambda n: n + both)),
        lambda rows, n: [
            Case(
                _number(rows, id, n),
                _number(rows, "euler", n + 1) << n if both else _number(rows, "springer", n),
            )
        ],
    )
    yield Claim(
        f"theorem-1-2-{letter}",
        "Theorem 1.2",
        f"The J-fraction of {name}",
        f"""The generating function of the ${name}_n(t,q)$ is the [J-fraction](@j-fraction) with
{(Q_FRACTION, R_FRACTION)[both]}""",
        on_rows(id),
        # The published row is the operator's: it is the first method of its table.
        lambda rows, n: equal("tq", rows[id][n], by_fraction(len(rows[id]))[n]),
        ("By the operator", "By the fraction"),
    )
    yield Claim(
        f"t-zero-{letter}",
        "After Theorem 1.2",
        f"The value of {name} at t = 0",
        f"${name}_{{2n}}(0,q) = E_{{{index}}}(q)$" + ", with the index [corrected](#erratum-r)." * both,
        on_rows((id, lambda n: 2 * n), euler),
        lambda rows, n: equal("q", at_t_zero(rows[id][2 * n]), rows[euler][n]),
        shown_n=2,
    )


def _refined_right(family: Family, rows: Rows, n: int) -> Terms:
    if family.deranged:
        survives = family == B_STAR or n % 2 == 0
        return _times(rows["q-polynomials"][n], survives * sign(n // 2), 0, -(n // 2))
    r = rows["r-polynomials"][n - 1]
    plain, with_t = _times(r, sign((n + 1) // 2), 0, 0), _times(r, sign(n // 2), 1, 0)
    if family == D:
        return plain if n % 2 else with_t
    return collect([*plain.items(), *with_t.items()])


def _plain_right(family: Family, rows: Rows, n: int) -> int:
    if family.deranged:
        return (family == B_STAR or n % 2 == 0) * sign(n // 2) * _number(rows, "springer", n)
    if family == D:
        return sign((n + 1) // 2) * _number(rows, "euler", n) << (n - 1)
    return (n % 2 == 0) * sign(n // 2) * _number(rows, "euler", n) << n


def _signed(refined: bool, family: Family) -> Claim:
    source = signed_counts.statement_number(family, refined)
    id = f"signed-{family.id}" + "-tq" * refined

    def cases(rows: Rows, n: int) -> list[Case]:
        if refined:
            return equal("tq", rows[id][n], _refined_right(family, rows, n))
        return equal("", rows[id][n], constant(_plain_right(family, rows, n)))

    needs = ("q-polynomials",) if refined else ("euler", "springer")
    return Claim(
        id_of(source),
        source,
        f"The signed count of {family.name}" + ", in t and q" * refined,
        signed_counts.identity(family, refined),
        on_rows(id, *needs, first=1),
        cases,
        shown_n=2 if refined else 4,
    )


def _equidistribution(rows: Rows, n: int) -> list[Case]:
    # 1, 3^n, 5^n, … are the coefficients of Σ x^des_B over (1 − x)^{n+1}, which leaves fwex out of it.
    (x,) = variables("x")
    product = terms_of((1 - x) ** (n + 1) * sum((2 * j + 1) ** n * x**j for j in range(n + 1)))
    return equal("x", {k: c for k, c in product.items() if k[0] <= n}, rows["eulerian-b"][n])


def _equidistribution_on_objects(rows: Rows, n: int) -> list[Case]:
    members = list(B.members(n))
    tallies = Counter(s.des_b for s in members), Counter(s.fwex // 2 for s in members)
    return equal_sum("x", *(from_list(tally[k] for k in range(n + 1)) for tally in tallies))


def claims() -> Iterator[Claim]:
    yield from _classical()
    yield Claim(
        "q-derivative",
        "After Eq. (9)",
        "The q-derivative of a power",
        r"$D(t^n) = [n]_q t^{n-1}$",
        fixed("power", range(31)),
        _derivative,
    )
    yield Claim(
        "commutation",
        "After Eq. (9)",
        "The commutation relation",
        "$DU - qUD = 1$. Both sides are linear, so we apply them to each power $t^n$.",
        fixed("power", range(31)),
        _commutator,
    )
    yield from _polynomials("q")
    yield from _polynomials("r")
    yield Claim(
        "crossings-example",
        "Section 1.2",
        "Five crossings",
        r"The [crossings](@crossings) of $(3,-4,-2,5,1)$ are the five pairs that the paper names.",
        fixed("example", [5]),
        lambda rows, n: [
            Case(SignedPermutation([3, -4, -2, 5, 1]).crossings, ((2, 4), (3, 1), (3, 2), (5, 2), (5, 3)))
        ],
        ("Computed", "In the paper"),
    )
    for refined in (True, False):
        yield from map(partial(_signed, refined), SIGNED_FAMILIES)
    yield Claim(
        "remark-1-7",
        "Remark 1.7",
        "Descents and half the flag weak excedances are equidistributed",
        r"""$$\sum_{\sigma \in B_n} x^{\des_B(\sigma)} = \sum_{\sigma \in B_n} x^{\lfloor \fwex(\sigma)/2 \rfloor}$$
Here the left side comes from the classical formula $(1-x)^{n+1} \sum_{j \ge 0} (2j+1)^n x^j$.""",
        on_rows("eulerian-b"),
        _equidistribution,
    )
    yield Claim(
        "remark-1-7-objects",
        "Remark 1.7",
        "The same, element by element",
        "Both statistics are computed from their definitions on all of $B_n$, and the tallies compared.",
        on_objects("element"),
        _equidistribution_on_objects,
    )
    yield Claim(
        "remark-1-7-fexc",
        "Remark 1.7",
        "On derangements, fwex is fexc",
        r"If $\sigma$ has no fixed point, then $\fwex(\sigma) = 2 \exc(\sigma) + \nega(\sigma)$.",
        on_objects("element"),
        lambda rows, n: (Case(s.fwex, 2 * s.exc + s.neg, s) for s in B_STAR.members(n)),
    )
