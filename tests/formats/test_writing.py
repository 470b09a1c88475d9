import subprocess

import pytest
import sympy

import snaketables
from snaketables.formats.documents import bibtex

LARGEST = [("q-polynomials", 30), ("r-polynomials", 30), ("signed-b-star-tq", 20), ("enumerator-b", 20)]
RUNS = [("signed-d", 400), ("signed-a-star-q", 30), ("fwex-d", 50), ("signed-d-star-tq", 7), ("snakes-00-joint", 5)]


def from_gp(gp, program, variables):
    """The terms of `row`, read off coefficient by coefficient inside GP."""
    exponents = "".join(f'e{variable}, " ", ' for variable in variables)
    body = f"if(f{len(variables)}, print({exponents}f{len(variables)}))"
    for level, variable in reversed(list(enumerate(variables))):
        inner = f"my(f{level + 1} = polcoef(f{level}, e{variable}, {variable})); {body}"
        body = f"if(f{level}, for(e{variable} = 0, poldegree(f{level}, {variable}), {inner}))"
    lines = gp(f"{program}\nf0 = simplify(row * q^50);\n{body}\n").splitlines()
    return {(*map(int, line.split()[:-2]), int(line.split()[-2]) - 50): int(line.split()[-1]) for line in lines}


@pytest.mark.parametrize(("id", "n"), LARGEST)
def test_the_largest_rows_in_gp(id, n, cli, gp):
    table = snaketables.table(id)
    assert from_gp(gp, cli("table", id, "--n", n, "--format", "gp").out, table.variables) == table.row(n).terms


@pytest.mark.parametrize(("id", "n"), LARGEST)
def test_the_largest_rows_in_sympy(id, n, cli):
    table, names = snaketables.table(id), {}
    exec(cli("table", id, "--n", n, "--format", "sympy").out, names)
    symbols, terms = [names[letter] for letter in table.variables], {}
    for group in sympy.Add.make_args(names["row"]):
        inner = next((factor for factor in sympy.Mul.make_args(group) if factor.is_Add), sympy.Integer(1))
        for term in sympy.Add.make_args(inner):
            value, monomial = (term * (group / inner)).as_coeff_Mul()
            powers = monomial.as_powers_dict()
            terms[tuple(powers[symbol] for symbol in symbols)] = value
    assert terms == table.row(n).terms


@pytest.mark.parametrize(
    ("id", "last"), [("r-polynomials", 18), ("r-polynomials", 30), ("enumerator-b", 9), ("enumerator-b", 20)]
)
def test_large_tables_fit_in_gp(id, last, cli, gp):
    program = cli("table", id, "--max-n", last, "--format", "gp").out
    total = gp(program + "print(substvec(rows[#rows], [y, t, q], [1, 1, 1]))")
    assert int(total) == snaketables.table(id).row(last).total


@pytest.mark.parametrize(("id", "last"), RUNS)
def test_whole_tables_in_sympy_and_gp(id, last, cli, gp):
    table, names = snaketables.table(id), {}
    rows = list(table.rows(last))
    exec(cli("table", id, "--max-n", last, "--format", "sympy").out, names)
    printed = gp(cli("table", id, "--max-n", last, "--format", "gp").out + "print(rows)\nprint(kmin)\n").splitlines()
    for found in (names["rows"], sympy.sympify(printed[0].replace("^", "**"))):
        if table.kind == "triangle":
            assert found == [row.values for row in rows]
        else:
            assert list(map(sympy.expand, found)) == [row.to_sympy() for row in rows]
    if table.kind == "triangle":
        assert names["kmin"] == sympy.sympify(printed[1]) == [row.ks.start for row in rows]


@pytest.mark.parametrize(
    ("format", "text"),
    [
        ("csv", "n,t,q,value\r\n2,0,-1,-1\r\n2,2,-1,-1\r\n2,2,0,-1\r\n"),
        ("sage", "R.<t,q> = LaurentPolynomialRing(ZZ)\nrow = -q^(-1) - (q^(-1) + 1)*t^2\n"),
        ("mathematica", "(* signed-b-star-tq, n = 2 *)\nrow = -q^(-1) - (q^(-1) + 1)*t^2;\n"),
        ("maple", "row := -q^(-1) - (q^(-1) + 1)*t^2:\n"),
        ("markdown", "| 2 | $`-q^{-1} - (q^{-1} + 1)t^{2}`$ |\n"),
    ],
)
def test_a_laurent_row(format, text, cli):
    assert cli("table", "signed-b-star-tq", "--n", 2, "--format", format).out.endswith(text)


def test_a_zero_polynomial_is_one_line_of_zeros(cli):
    assert cli("table", "signed-d-star-tq", "--n", 3).out.splitlines()[1:] == ["3,0,0,0"]


def test_one_row_of_a_bfile_keeps_its_index(cli):
    assert cli("table", "eulerian", "--n", 3, "--format", "bfile").out.splitlines()[1:] == ["4 1", "5 4", "6 1"]


def test_latex_compiles(cli, need, tmp_path):
    parts = [
        cli("table", id, "--max-n", 4, "--format", "latex").out
        for id in ("euler", "signed-a-star-q", "enumerator-d-star")
    ]
    preamble = r"\documentclass{article}\usepackage{amsmath}\begin{document}"
    (tmp_path / "a.tex").write_text(preamble + "".join(parts) + r"\end{document}")
    done = subprocess.run([need("pdflatex"), "-halt-on-error", "a.tex"], cwd=tmp_path, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout


def test_bibtex_keeps_a_title_as_text():
    table = snaketables.Table("a_b", "50% of {x_1} & \\y", methods=[snaketables.function(int)])
    assert r"50\% of \textbraceleft{}x\_1\textbraceright{} \& \textbackslash{}y" in bibtex(table, "site", "", "1")
