"""The paper's closing question: does some sign on D_n give the Springer numbers of type D?

Run `python examples/closing_question.py` for a report on three candidates. This is also a tables file:
`snaketables build --tables examples/closing_question.py` gives each candidate a page.
"""

from collections.abc import Callable
from itertools import combinations

import snaketables
from snaketables import SignedPermutation, Table, statistic

LAST_N = 6


def length(sigma: SignedPermutation) -> int:
    """The Coxeter length in type D: inversions, plus pairs with a negative sum."""
    return sum((a > b) + (a + b < 0) for a, b in combinations(sigma, 2))


def candidate(id: str, name: str, exponent: Callable[[SignedPermutation], int]) -> Table:
    return Table(
        id,
        f"Even-signed permutations, signed by {name}",
        description=f"The sum over the group of type D of -1 to the power of {name}.",
        first_n=1,
        max_n=LAST_N,
        methods=[statistic("d", sign=lambda sigma: (-1) ** exponent(sigma))],
    )


TABLES = [
    candidate("d-by-half-fwex", "⌊fwex/2⌋", lambda sigma: sigma.fwex // 2),
    candidate("d-by-descents", "the number of type D descents", lambda sigma: len(sigma.descents_d)),
    candidate("d-by-half-length", "⌊length/2⌋", lambda sigma: length(sigma) // 2),
]


def sizes(table: Table) -> list[int]:
    return [abs(int(table.row(n))) for n in range(1, LAST_N + 1)]


def report() -> None:
    known = {table.id: sizes(table) for table in snaketables.tables() if table.kind == "sequence"}
    print(f"For n = 1 to {LAST_N}, and up to sign:")
    for table in TABLES:
        values = [int(row) for row in table.rows(LAST_N)]
        found = list(map(abs, values))
        matches = [id for id, terms in known.items() if terms == found]
        parting = [n for n, (a, b) in enumerate(zip(found, known["springer-d"], strict=True), 1) if a != b]
        print(f"{table.id}: {', '.join(map(str, values))}")
        print(f"  matches {', '.join(matches) or 'no built-in sequence'}")
        print(f"  parts from springer-d at n = {parting[0]}" if parting else "  does not part from springer-d")


if __name__ == "__main__":
    report()
