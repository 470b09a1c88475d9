"""Where the version of the paper that we worked from is wrong or unclear, each with a counter-example."""

from collections.abc import Iterator

from snaketables.catalogue.claims.claim import Case, Claim, Rows, equal, fixed, on_rows
from snaketables.catalogue.claims.identities import at_t_zero
from snaketables.catalogue.claims.snakes import EXAMPLE_5_4
from snaketables.catalogue.permutations import gamma_term
from snaketables.objects.families import A
from snaketables.objects.involutions import move_t_in_first_pair, psi1
from snaketables.objects.path_families import H
from snaketables.objects.paths import matching_pairs
from snaketables.objects.snakes import snakes
from snaketables.terms import collect


def _gamma_counts(rows: Rows, n: int) -> list[Case]:
    literal, corrected = (collect(gamma_term(s, final) for s in A.members(n)) for final in (False, True))
    return equal("x", literal, corrected)


def _orders(rows: Rows, n: int) -> Iterator[Case]:
    for path in H.paths(n):
        if all(step.letter in "UD" for step in path):
            by_down_step = sorted(matching_pairs(path), key=lambda pair: pair[1])
            yield Case(move_t_in_first_pair(path, by_down_step, offset=1), psi1(path), path)


def claims() -> Iterator[Claim]:
    yield Claim(
        "erratum-r",
        "After Theorem 1.2",
        "The index of R at t = 0",
        r"""The text has $R_{2n+1}(0,q) = E_{2n+1}(q)$. But $R_{2n+1}$ has only odd powers of $t$, so the left
side is 0. The [true statement](#t-zero-r) is $R_{2n}(0,q) = E_{2n+1}(q)$.""",
        on_rows(("r-polynomials", lambda n: 2 * n + 1), "q-tangent"),
        lambda rows, n: equal("q", at_t_zero(rows["r-polynomials"][2 * n + 1]), rows["q-tangent"][n]),
        ("$R_{2n+1}(0,q)$", "$E_{2n+1}(q)$"),
        refuted=True,
    )
    yield Claim(
        "erratum-gamma",
        "After Eq. (2)",
        "Double descents include the end of the word",
        r"""$\gamma_{n,k}$ counts permutations with $k$ descents and no double descent only if $\sigma_{n+1} = 0$
is appended before looking for double descents. In other words, the last two entries must not descend.""",
        fixed("row", [3]),
        _gamma_counts,
        ("Without the appended 0", r"With it: $\sum_k \gamma_{n,k} x^k$"),
        refuted=True,
    )
    yield Claim(
        "erratum-patterns",
        "Definition 5.6",
        "Patterns are indexed by value",
        r"""The definition takes the $i$ in $\text{13-2}(\pi,i)$ and $\text{2-31}(\pi,i)$ to be a position. Lemma 5.7,
its example, $\pat_Q$ and $\pat_R$ all need it to be a value, and so we read it.""",
        fixed("example", [EXAMPLE_5_4.n]),
        lambda rows, n: [Case(EXAMPLE_5_4.count_13_2(EXAMPLE_5_4.absolute[6]), EXAMPLE_5_4.count_13_2(6), EXAMPLE_5_4)],
        ("13-2 at position 6", "13-2 at the value 6, as in the paper's example"),
        refuted=True,
    )
    yield Claim(
        "erratum-first-pair",
        "Algorithms A and B",
        "Which pair is first",
        """Both algorithms change "the first" suitable matching pair. For nested pairs that depends on whether pairs
are ordered by their up step or their down step, and the two orders give different maps. We use the up step.""",
        fixed("path", [4]),
        _orders,
        ("Ordered by down step", "Ordered by up step"),
        refuted=True,
    )
    yield Claim(
        "erratum-zero",
        "Lemma 5.7",
        "The case k = 0",
        r"""The lemma is stated from $k = 0$. In $\mathcal{S}^{00}_n$ the two borders are two blocks, while no
pattern has 0 as its middle value, so there it holds from $k = 1$. Nothing in the paper uses $k = 0$.""",
        fixed("snake", [1]),
        lambda rows, n: (Case(s.alpha(0), s.count_13_2(0) + s.count_2_31(0) + 1, s) for s in snakes(n, "00")),
        (r"$\alpha(|\sigma|,0)$", r"$\text{13-2} + \text{2-31} + 1$"),
        refuted=True,
    )
