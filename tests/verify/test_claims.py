"""Claims can fail."""

from dataclasses import replace

import pytest

import snaketables
from snaketables.catalogue import claims
from snaketables.catalogue.claims import paths, snakes
from snaketables.catalogue.claims.claim import Reach
from snaketables.errors import Mismatch
from snaketables.objects.gamma import gamma
from snaketables.objects.involutions import psi1, psi2
from snaketables.objects.phi import phi
from snaketables.objects.snake_paths import lambda1, lambda2, snake_path
from snaketables.verify.claims import check_claim


@pytest.fixture(scope="module")
def reach():
    return Reach({table.id: {row.n: row.terms for row in table.rows(6)} for table in snaketables.tables()}, 4)


def claim(id):
    return next(claim for section in claims.sections().values() for claim in section if claim.id == id)


def without_q(function):
    return lambda given: tuple(
        step._replace(q=0) if step.letter == "D" and not step.t else step for step in function(given)
    )


@pytest.mark.parametrize(
    ("module", "name", "broken", "id"),
    [
        (paths, "gamma", without_q(gamma), "theorem-2-6-gamma"),
        (paths, "gamma", lambda sigma: gamma(sigma[::-1]), "lemma-4-1"),
        (paths, "gamma_inverse", lambda path: (), "theorem-2-6-gamma"),
        (paths, "phi", lambda path: phi(path)[::-1], "proposition-3-2"),
        (paths, "psi1", lambda path: path, "proposition-3-6"),
        (paths, "psi1", without_q(psi1), "proposition-3-6"),
        (paths, "psi1", without_q(psi1), "lemma-3-8"),
        (paths, "psi2", without_q(psi2), "proposition-4-4"),
        (paths, "partner_1_3", lambda sigma: None, "partners-1-3"),
        (paths, "partner_1_4", lambda sigma: sigma, "partners-1-4"),
        (snakes, "lambda1", without_q(lambda1), "theorem-5-8"),
        (snakes, "lambda2", without_q(lambda2), "theorem-5-11"),
        (snakes, "lambda1_inverse", lambda path: (), "theorem-5-8"),
        (snakes, "snake_path", lambda snake: snake_path(snake)[::-1], "lemma-5-5"),
        (snakes, "recover_signs", lambda values, vector, kind: values, "lemma-5-1"),
    ],
)
def test_a_broken_map_fails_its_claim(module, name, broken, id, reach, monkeypatch):
    assert check_claim(claim(id), reach).status == "checked"
    monkeypatch.setattr(module, name, broken)
    with pytest.raises(Mismatch, match=f"claim {id} .* fails at n ="):
        check_claim(claim(id), reach)


@pytest.mark.parametrize(
    ("table", "ids"),
    [
        ("euler", "eq-1 eq-3 eq-5 eq-6 value-r corollary-1-5-i corollary-1-5-ii"),
        ("springer", "value-q corollary-1-6-i corollary-1-6-ii"),
        ("gamma", "eq-2"),
        ("xi", "eq-4"),
        ("q-tangent", "eq-7 t-zero-r"),
        ("q-secant", "eq-8 t-zero-q"),
        ("q-polynomials", "theorem-1-2-q theorem-1-4-i theorem-1-4-ii theorem-1-8-i proposition-2-3 lemma-4-3"),
        ("r-polynomials", "theorem-1-2-r theorem-1-3-i theorem-1-3-ii theorem-1-8-ii proposition-2-2 lemma-3-5"),
        ("eulerian-b", "remark-1-7"),
        ("enumerator-b", "first-b theorem-2-6-fraction"),
        ("enumerator-d", "eq-17"),
        ("enumerator-b-star", "eq-18"),
        ("enumerator-d-star", "eq-20"),
    ],
)
def test_a_wrong_table_fails_its_claims(table, ids, reach):
    doubled = {n: {key: 2 * value for key, value in row.items()} for n, row in reach.rows[table].items()}
    for id in ids.split():
        with pytest.raises(Mismatch, match=f"claim {id} "):
            check_claim(claim(id), reach._replace(rows={**reach.rows, table: doubled}))


def test_an_erratum_needs_a_counter_example(reach):
    n, case = check_claim(claim("erratum-gamma"), reach).shown
    assert (n, case.left.terms, case.right.terms) == (3, {(0,): 1, (1,): 4}, {(0,): 1, (1,): 2})
    with pytest.raises(Mismatch, match="no counter-example"):
        check_claim(replace(claim("t-zero-r"), refuted=True), reach)


def test_a_claim_without_cases_is_not_a_pass(reach):
    assert check_claim(claim("arnold-rules"), reach._replace(map_depth=2)).status == "not run"
