"""A whole run of verification, and its report."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from importlib import import_module
from typing import Any, NamedTuple

from snaketables.catalogue import claims as paper
from snaketables.catalogue.claims.claim import Claim, Reach
from snaketables.catalogue.table import Row, Table
from snaketables.methods.counting import PATTERNS, Census
from snaketables.settings import Settings
from snaketables.verify.claims import Outcome, check_claim
from snaketables.verify.enumeration import enumerate_objects
from snaketables.verify.tables import Evidence, OeisTerms, check_table, enumeration_depth
from snaketables.workers import run_all

FORMAT = 1


class Checked(NamedTuple):
    table: Table
    evidence: Evidence

    @property
    def rows(self) -> list[Row]:
        return [Row(self.table, n, terms) for n, terms in self.evidence.rows.items()]

    @property
    def last_n(self) -> int:
        return self.evidence.spans[-1].last


class Enumerated(NamedTuple):
    name: str
    depth: int
    objects: int  # of the greatest size


@dataclass(frozen=True)
class Report:
    settings: Settings
    tables: dict[str, Checked]
    claims: dict[str, list[tuple[Claim, Outcome]]]  # by section
    enumerated: list[Enumerated]

    @property
    def outcomes(self) -> list[tuple[Claim, Outcome]]:
        """Those of all sections, in order."""
        return [pair for section in self.claims.values() for pair in section]

    def as_json(self) -> dict[str, Any]:
        """data/verification.json. It holds no time or machine, so that builds are reproducible."""
        return {
            "format": FORMAT,
            "enumeration": [{**run._asdict(), "objects": str(run.objects)} for run in self.enumerated],
            "tables": [{"id": id, **evidence_json(checked)} for id, checked in self.tables.items()],
            "claims": [
                {
                    "id": claim.id,
                    "source": claim.source,
                    "erratum": claim.refuted,
                    "status": outcome.status,
                    "first_n": min(outcome.sizes, default=None),
                    "last_n": max(outcome.sizes, default=None),
                    "cap": claim.scope.cap,
                    "cases": outcome.cases,
                    "objects": outcome.objects,
                }
                for claim, outcome in self.outcomes
            ],
        }


def evidence_json(checked: Checked) -> dict[str, Any]:
    table, evidence = checked
    link = table.entry.oeis
    return {
        "verified": evidence.verified,
        "witnesses": evidence.witnesses,
        "ranges": [
            {"first_n": span.first, "last_n": span.last, "methods": span.methods, "witnesses": span.witnesses}
            for span in evidence.spans
        ],
        "oeis": link and {"number": link.number, "terms_compared": evidence.oeis_terms},
    }


def verify(
    tables: Sequence[Table],
    settings: Settings,
    oeis: OeisTerms,
    jobs: int = 1,
    scheduler: str | None = None,
) -> Report:
    """Check the tables and, if the built-in ones are among them, the paper. Raises `Mismatch`."""
    depths: dict[Census, int] = {}
    for table in tables:
        for counting in table.entry.counts:
            depths[counting.census] = max(depths.get(counting.census, 0), enumeration_depth(table, settings))
    tallies = enumerate_objects(depths, jobs, scheduler) if depths else {}
    if settings.built_in_tables:
        import_module("sympy")  # once, before the workers fork, instead of once in each
    checks = [partial(check_table, table, settings, tallies, oeis) for table in tables]
    checked = list(map(Checked, tables, run_all("Checking tables", checks, jobs)))

    sections = paper.sections() if settings.built_in_tables else {}
    claims = [claim for section in sections.values() for claim in section]
    reach = Reach({table.id: evidence.rows for table, evidence in checked}, settings.map_depth)
    tasks = [partial(check_claim, claim, reach) for claim in claims]
    outcomes = iter(run_all("Checking the paper", tasks, jobs) if tasks else ())
    return Report(
        settings,
        {entry.table.id: entry for entry in checked},
        {name: [(claim, next(outcomes)) for claim in section] for name, section in sections.items()},
        [
            Enumerated(
                census.name,
                depth,
                # A snake is recorded once for each family that holds it.
                sum(c for r, c in tallies[census, depth].items() if census != PATTERNS or r.kind == "all"),
            )
            for census, depth in depths.items()
        ],
    )
