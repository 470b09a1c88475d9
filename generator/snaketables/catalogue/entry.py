"""What the catalogue says of a table besides how to compute it."""

from dataclasses import dataclass
from typing import NamedTuple

from snaketables.methods.counting import Counting


class Scale(NamedTuple):
    """How far a table goes: its key under [ranges] in site.toml, and the greatest n computed on request."""

    key: str
    limit: int
    divisor: int = 1


SEQUENCES = Scale("sequences", 3000)
TRIANGLES = Scale("triangles", 300)
Q_TRIANGLES = Scale("q_triangles", 80)
POLYNOMIALS = Scale("polynomials", 150)
ENUMERATORS = Scale("enumerators", 40)
PATTERNS = Scale("patterns", 30)
OWN = Scale("", 100_000)


class Oeis(NamedTuple):
    """An OEIS entry, lined up with a table: after `skip` of its terms, it goes on as our row `from_n`."""

    number: str
    from_n: int | None = None  # None: the table's first n
    skip: int = 0
    note: str = ""


@dataclass(frozen=True)
class Entry:
    """The prose is Markdown with LaTeX between dollars; [text](@anchor) links to a definition."""

    subject: str = "Own tables"
    scale: Scale = OWN
    symbol: str = ""  # LaTeX for row <n>
    definition: str = ""
    formulas: tuple[str, ...] = ()
    counts: tuple[Counting, ...] = ()
    example_n: int = 2
    program: str = ""  # PARI/GP that defines row(n)
    oeis: Oeis | None = None
    findstat: tuple[str, ...] = ()
    related: tuple[str, ...] = ()
    source: str = ""  # where in the paper
    references: tuple[str, ...] = ()


PAPER = (
    "S.-P. Eu, T.-S. Fu, H.-C. Hsu and H.-C. Liao, [Signed countings of types B and D permutations and "
    "$t,q$-Euler numbers](https://arxiv.org/abs/1708.05518), arXiv:1708.05518 (2017)."
)
FINDSTAT = {"cro_B": "St001862", "fwex": "St001817", "neg": "St001429"}


def fill(text: str, **values: object) -> str:
    """Replace each <name>. LaTeX has too many braces for `str.format`."""
    for name, value in values.items():
        text = text.replace(f"<{name}>", str(value))
    return text
