"""Section 5 and Theorem 1.8: snakes, their blocks and patterns, and the maps Λ1 and Λ2."""

from collections.abc import Callable, Iterator
from itertools import chain
from typing import Any

from snaketables.catalogue.claims.claim import Case, Claim, Rows, equal_sum, fixed, on_objects, sizes_with_row
from snaketables.catalogue.tq_polynomials import Q_SNAKES, R_SNAKES
from snaketables.objects.path_families import T_STAR, T
from snaketables.objects.paths import Step, heights, weight
from snaketables.objects.snake_paths import lambda1, lambda1_inverse, lambda2, lambda2_inverse, snake_path
from snaketables.objects.snakes import DOUBLE_ASCENT, DOUBLE_DESCENT, VALLEY, Snake, recover_signs, snakes
from snaketables.terms import collect

EXAMPLE_5_4 = Snake([5, -2, 4, -7, -1, -8, 10, -9, 6, 3], "0")
EXAMPLE_5_9 = Snake([5, -2, 4, -7, -1, -8, 11, -9, 6, 3, 10], "00")

_CAP = 7
_EVERY_SNAKE = on_objects("snake", cap=_CAP)


def _both_families(n: int) -> Iterator[Snake]:
    return chain(snakes(n, "0"), snakes(n, "00"))


def _arnold(rows: Rows, n: int) -> Iterator[Case]:
    for snake in snakes(n, "all"):
        found, ruled = [], []
        for a, b, c in zip(snake, snake[1:], snake[2:], strict=False):
            rules = {DOUBLE_ASCENT: (b * c, -1), DOUBLE_DESCENT: (a * b, -1), VALLEY: (a * c, 1)}
            if rule := rules.get(snake.shape(abs(b))):
                found.append(1 if rule[0] > 0 else -1)
                ruled.append(rule[1])
        yield Case(tuple(found), tuple(ruled), snake)


def _signs(rows: Rows, n: int) -> Iterator[Case]:
    for snake in _both_families(n):
        recovered = recover_signs(snake.absolute[1:-1], snake.cs_vector, snake.kind)
        yield Case((recovered, sum(snake.cs_vector)), (snake, snake.cs), snake)


def _heights(extra: int) -> Callable[[Rows, int], Iterator[Case]]:
    def cases(rows: Rows, n: int) -> Iterator[Case]:
        for snake in snakes(n + extra, "00" if extra else "0"):
            path = snake_path(snake)
            starts = tuple(heights(path)[:-1])
            bounded = all(
                extra <= snake.beta(j) <= h + extra if step.letter in "UL" else snake.beta(j) <= h - 1 + extra
                for j, (step, h) in enumerate(zip(path, starts, strict=True), 1)
            )
            yield Case((starts, bounded), (tuple(snake.alpha(j) - 1 - extra for j in range(n)), True), snake)

    return cases


def _patterns(rows: Rows, n: int) -> Iterator[Case]:
    values = range(1, n + 1)
    for s in _both_families(n):
        by_patterns = tuple((s.count_13_2(k) + s.count_2_31(k) + 1, s.count_2_31(k)) for k in values)
        yield Case(tuple((s.alpha(k), s.beta(k)) for k in values), by_patterns, s)


def _bijection(extra: int) -> Callable[[Rows, int], Iterator[Case]]:
    def cases(rows: Rows, n: int) -> Iterator[Case]:
        forward, back, family = (lambda2, lambda2_inverse, T) if extra else (lambda1, lambda1_inverse, T_STAR)
        count = 0
        for snake in snakes(n + extra, "00" if extra else "0"):
            path, count = forward(snake), count + 1
            powers = (snake.cs, snake.p231 + snake.pat - extra * snake.n)
            yield Case((weight(path)[1:], back(path)), (powers, snake), snake)
        yield Case(count, sum(1 for _ in family.paths(n)))

    return cases


def _sums(extra: int) -> Iterator[Claim]:
    letter, kind = "QR"[extra], "00" if extra else "0"
    id = f"{letter.lower()}-polynomials"

    def by_sign_changes(rows: Rows, n: int) -> list[Case]:
        at_one = collect(((t,), value) for (t, _), value in rows[id][n].items())
        return equal_sum("t", collect(((s.cs,), 1) for s in snakes(n + extra, kind)), at_one)

    def by_patterns(rows: Rows, n: int) -> list[Case]:
        terms = (((s.cs, s.p231 + s.pat - extra * s.n), 1) for s in snakes(n + extra, kind))
        return equal_sum("tq", collect(terms), rows[id][n])

    family = (r"\mathcal{S}^0_n", r"\mathcal{S}^{00}_{n+1}")[extra]
    yield Claim(
        f"sign-changes-{letter.lower()}",
        "Before Theorem 1.8",
        f"{letter} at q = 1 counts sign changes",
        rf"$${letter}_n(t,1) = \sum_{{\sigma \in {family}}} t^{{\cs(\sigma)}}$$",
        sizes_with_row(id, "snake", cap=_CAP),
        by_sign_changes,
        ("Over the snakes", "The polynomial"),
    )
    yield Claim(
        f"theorem-1-8-{'i' * (1 + extra)}",
        f"Theorem 1.8 ({'i' * (1 + extra)})",
        f"{letter} counts snakes",
        f"""{(Q_SNAKES, R_SNAKES)[extra]} [The table](tables/{id}.html#verification) is compared with the same sum
further, to the full depth of enumeration.""",
        sizes_with_row(id, "snake", cap=_CAP),
        by_patterns,
        ("Over the snakes", "The polynomial"),
    )


def _example(id: str, source: str, title: str, statement: str, snake: Snake, read: Any, printed: Any) -> Claim:
    return Claim(
        id,
        source,
        title,
        statement,
        fixed("example", [snake.n]),
        lambda rows, n: [Case(read(snake), printed, snake)],
        ("Computed", "In the paper"),
    )


def _weights(snake: Snake) -> tuple[tuple[int, int], ...]:
    return tuple(sorted({(step.t, step.q) for step in snake_path(snake)}))


def _map_claims(extra: int) -> tuple[Claim, Claim]:
    number = 1 + extra
    domain, image = [
        (r"\mathcal{S}^0_n", r"\mathcal{T}^{\ast}_n"),
        (r"\mathcal{S}^{00}_{n+1}", r"\mathcal{T}_n"),
    ][extra]
    bounds = (
        r"$0 \le \beta \le h_j$ at U and L, and $0 \le \beta < h_j$ at W and D",
        r"$1 \le \beta \le h_j + 1$ at U and L, and $0 \le \beta \le h_j$ at W and D",
    )[extra]
    lemma = Claim(
        f"lemma-5-{5 * number}",
        f"Lemma 5.{5 * number}",
        f"Heights under Λ{number} count blocks",
        rf"""Step $j$ of $\Lambda_{number}(\sigma)$ starts at height $h_j = \alpha(|\sigma|, j-1) - {number}$. With
$\beta = \beta(|\sigma|, j)$ we have {bounds}.""",
        _EVERY_SNAKE,
        _heights(extra),
        (r"The heights; whether $\beta$ is within bounds", rf"$\alpha - {number}$; yes"),
    )
    theorem = Claim(
        f"theorem-5-{8 + 3 * extra}",
        f"Theorem 5.{8 + 3 * extra}",
        f"Λ{number} is a bijection",
        rf"""Algorithm C{"′" * extra} sends ${domain}$ one-to-one onto ${image}$, and Algorithm D{"′" * extra} undoes
it. The weight of the path is the snake's term in Theorem 1.8.""",
        _EVERY_SNAKE,
        _bijection(extra),
        ("The path's powers of $t$ and $q$; the path mapped back", "The snake's powers; the snake"),
    )
    return lemma, theorem


def claims() -> Iterator[Claim]:
    yield from _sums(0)
    yield from _sums(1)
    yield Claim(
        "arnold-rules",
        "Rules (R1) to (R3)",
        "Arnol'd's rules for the signs",
        r"""In a snake, the sign changes just after a double ascent of $|\sigma|$ and just before a double descent,
and the two neighbours of a valley have the same sign.""",
        on_objects("snake", 3, _CAP),
        _arnold,
        ("Products of signs", "By the rules"),
        shown_n=4,
    )
    yield Claim(
        "lemma-5-1",
        "Lemma 5.1",
        "The cs-vector restores the signs",
        r"""A snake of $\mathcal{S}^0_n$ or $\mathcal{S}^{00}_n$ is determined by $|\sigma|$ and its
[cs-vector](@cs), whose entries add up to $\cs(\sigma)$.""",
        _EVERY_SNAKE,
        _signs,
        ("The restored snake; the sum of the vector", r"The snake; $\cs$"),
    )
    vector = (0, 2, 0, 1, 0, 1, 0, 1, 1, 0)
    yield _example(
        "example-5-2",
        "Example 5.2",
        "A cs-vector",
        "The running example's sign changes and cs-vector, and the snake that this vector restores.",
        EXAMPLE_5_4,
        lambda s: (s.cs, s.cs_vector, recover_signs(s.absolute[1:-1], vector, "0")),
        (6, vector, EXAMPLE_5_4),
    )
    yield _example(
        "table-1",
        "Example 5.3 and Table 1",
        "Blocks of the first example",
        r"Its [blocks](@blocks) for $k = 6$, then $\alpha$ and $\beta$ for $k = 0, \dots, 10$.",
        EXAMPLE_5_4,
        lambda s: (s.blocks(6), tuple(map(s.alpha, range(11))), tuple(map(s.beta, range(11)))),
        ([[0, 5, 2, 4], [1], [6, 3]], (1, 2, 3, 4, 4, 3, 3, 2, 2, 2, 1), (0, 0, 1, 0, 2, 2, 0, 1, 1, 0, 0)),
    )
    yield _example(
        "example-5-4",
        "Example 5.4",
        "Λ1 of the first example",
        """The first two steps, then the powers of $t$ and $q$ in the distinct weights that label
[its figure](guide-1-8.html#lambda-1).""",
        EXAMPLE_5_4,
        lambda s: (lambda1(s)[:2], _weights(s)),
        ((Step("U"), Step("U", t=2, q=4)), ((0, 0), (0, 1), (0, 2), (1, 1), (1, 2), (1, 5), (2, 4))),
    )
    first_lemma, first_theorem = _map_claims(0)
    yield first_lemma
    yield Claim(
        "lemma-5-7",
        "Lemma 5.7",
        "Blocks are patterns",
        r"""For each value $k \ge 1$, $\beta(|\sigma|,k) = \text{2-31}(|\sigma|,k)$ and
$\alpha(|\sigma|,k) = \text{13-2}(|\sigma|,k) + \text{2-31}(|\sigma|,k) + 1$.""",
        on_objects("snake", 1, _CAP),
        _patterns,
        (r"$(\alpha, \beta)$ for each $k$", "From the patterns"),
    )
    yield _example(
        "example-13-2",
        "After Lemma 5.7",
        "Two patterns 13-2",
        r"In the first example, the value 6 has $\alpha = 3$, $\beta = 0$ and two patterns 13-2.",
        EXAMPLE_5_4,
        lambda s: (s.alpha(6), s.beta(6), s.count_13_2(6)),
        (3, 0, 2),
    )
    yield first_theorem
    yield _example(
        "table-2",
        "Example 5.9 and Table 2",
        "Blocks of the second example",
        r"Its blocks for $k = 6$, then $\alpha$ for $k = 0, \dots, 10$ and $\beta$ for $k = 1, \dots, 10$.",
        EXAMPLE_5_9,
        lambda s: (s.blocks(6), tuple(map(s.alpha, range(11))), tuple(map(s.beta, range(1, 11)))),
        ([[0, 5, 2, 4], [1], [6, 3], [0]], (2, 3, 4, 5, 5, 4, 4, 3, 3, 3, 2), (1, 2, 1, 3, 3, 1, 2, 2, 1, 0)),
    )
    yield _example(
        "example-5-9",
        "After Algorithm C′",
        "Λ2 of the second example",
        "The powers of $t$ and $q$ in the distinct weights that label [its figure](guide-1-8.html#lambda-2).",
        EXAMPLE_5_9,
        _weights,
        ((0, 0), (0, 2), (0, 3), (1, 2), (1, 3), (1, 6), (2, 5)),
    )
    yield from _map_claims(1)
