"""Checking a claim on all its cases."""

from dataclasses import dataclass
from typing import Any

from snaketables.catalogue.claims.claim import Case, Claim, Reach
from snaketables.errors import InputError, Mismatch
from snaketables.notation import digits, expression
from snaketables.objects.paths import Step
from snaketables.terms import Polynomial, first_difference

_SAMPLE = 12  # the case shown is this one of its size, or the last: the first few are usually trivial


@dataclass(frozen=True)
class Outcome:
    sizes: tuple[int, ...]
    cases: int
    objects: int
    shown: tuple[int, Case] | None  # a small case and its n; for an erratum, the counter-example

    @property
    def status(self) -> str:
        """A check without cases did not run, and is not a pass."""
        return "checked" if self.cases else "not run"


def check_claim(claim: Claim, reach: Reach) -> Outcome:
    sizes = tuple(claim.scope.sizes(reach))
    count, objects, shown = 0, 0, None
    for n in sizes:
        try:
            for index, case in enumerate(claim.cases(reach.rows, n)):
                count += 1
                objects += case.summed + (case.subject is not None)
                if case.left != case.right:
                    if claim.refuted:
                        return Outcome((n,), count, objects, (n, case))
                    raise Mismatch(f"{_name(claim)} fails at n = {n}{_contrast(case)}")
                worth_showing = index == 0 or (index < _SAMPLE and case.subject is not None)
                if worth_showing and n <= max(claim.shown_n, sizes[0]):
                    shown = n, case
        except InputError as error:  # a map left its range, and the next map refused the result
            raise Mismatch(f"{_name(claim)} fails at n = {n}: {error}") from None
    if claim.refuted and count:
        raise Mismatch(f"{_name(claim)}: no counter-example was found")
    return Outcome(sizes, count, objects, shown)


def _name(claim: Claim) -> str:
    return f"claim {claim.id} ({claim.source})"


def _contrast(case: Case) -> str:
    left, right = case.left, case.right
    where = "" if case.subject is None else f" for {_text(case.subject)}"
    if isinstance(left, Polynomial):
        at = first_difference(left.terms, right.terms)
        where += f" in the coefficient of {expression(Polynomial(left.variables, {at: 1}))}"
        left, right = left.terms.get(at, 0), right.terms.get(at, 0)
    return f"{where}: one side is {_text(left)}, the other {_text(right)}"


def _text(value: Any) -> str:
    if isinstance(value, tuple) and not isinstance(value, Step):
        return f"({', '.join(map(_text, value))})"
    return digits(value) if type(value) is int else str(value)
