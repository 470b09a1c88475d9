"""Tables that come from the joint distribution of wex, neg and cro on a family."""

from collections.abc import Callable, Iterable
from functools import partial

from snaketables.methods.counting import Term, weigh
from snaketables.methods.enumerator import View, by_fraction, by_recurrence
from snaketables.methods.method import FRACTION, RECURRENCE, Method, Rows
from snaketables.methods.signed_census import Crossings
from snaketables.objects.families import Family
from snaketables.terms import Terms


def both_routes(family: Family, view: View, term: Term) -> list[Method]:
    """The recurrence and the J-fraction. `term` must not read what the view has specialised away."""

    def rows(route: Callable[[Family, View, range], Iterable[Terms]]) -> Rows:
        return lambda ns: map(partial(_project, term), ns, route(family, view, ns))

    recurrence = "operator recurrence" + (" with inclusion–exclusion" if family.deranged else "")
    return [
        Method(recurrence, RECURRENCE, rows(by_recurrence)),
        Method("J-fraction of Theorem 2.6", FRACTION, rows(by_fraction)),
    ]


def _project(term: Term, n: int, joint: Terms) -> Terms:
    return weigh(term, (Crossings(n, neg, wex, cro) for wex, neg, cro in joint), joint.values())
