"""The product as people run it: the build at two sizes, quick commands, streaming, and the preview."""

import re
import subprocess
import tempfile
import time
from pathlib import Path
from urllib.request import ProxyHandler, build_opener

from benchmarks.measuring import SNAKETABLES, run

TENFOLD = (
    "[ranges]\nsequences = 800\ndigits = 2000\ntriangles = 150\nq_triangles = 64\npolynomials = 54\nenumerators = 33\n"
)


def builds() -> None:
    for name, settings in (("Default build", ""), ("Tenfold build", TENFOLD)):
        with tempfile.TemporaryDirectory() as folder:
            config, out = Path(folder, "site.toml"), Path(folder, "site")
            config.write_text(settings)
            done = run([*SNAKETABLES, "build", "--config", str(config), "--out", str(out)])
            size = sum(file.stat().st_size for file in out.rglob("*") if file.is_file())
            lines = sum(file.read_bytes().count(b"\n") - 1 for file in out.glob("data/*.csv"))
        print(f"{name}: {done.seconds:.1f} s, {done.peak_mib:.0f} MiB; {lines} coefficients, {size / 1e6:.0f} MB")
        print("  " + "; ".join(re.findall(r"(?m)^[\w ]+: [\d.]+ s$", done.err)), flush=True)


def commands() -> None:
    for arguments in ("list", "--help", "table springer --max-n 10", "search 1,3,11,57"):
        best = min(run([*SNAKETABLES, *arguments.split()], memory=False).seconds for _ in range(5))
        print(f"snaketables {arguments}: {best:.2f} s")
    for option in ("--n", "--max-n"):
        done = run([*SNAKETABLES, "table", "q-polynomials", option, "100"])
        print(f"snaketables table q-polynomials {option} 100: {done.seconds:.1f} s, {done.peak_mib:.0f} MiB")


def preview() -> None:
    with tempfile.TemporaryDirectory() as folder:
        config, page = Path(folder, "site.toml"), Path(folder, "pages/note.md")
        config.touch()
        page.parent.mkdir()
        page.write_text("# Before")
        arguments = ["serve", "--port", "0", "--config", str(config), "--out", str(Path(folder, "site"))]
        with subprocess.Popen([*SNAKETABLES, *arguments], stderr=subprocess.PIPE, text=True) as server:
            try:
                url = next(line.split()[1] for line in server.stderr or () if line.startswith("Serving"))
                page.write_text("# After")
                start = time.perf_counter()
                shown = build_opener(ProxyHandler({})).open(url + "tables/springer.html").read()
                assert b">After<" in shown, "the edit did not reach the menu"
                print(f"An edit under serve, until a table's page has it: {time.perf_counter() - start:.2f} s")
            finally:
                server.terminate()
