"""The figures of the guides, the paper's three among them, drawn from the maps themselves."""

from collections.abc import Callable

from snaketables.catalogue.claims.paths import PHI_EXAMPLE
from snaketables.catalogue.claims.snakes import EXAMPLE_5_4, EXAMPLE_5_9
from snaketables.diagrams.drawing import arc_picture, object_picture, path_picture, zigzag_picture
from snaketables.diagrams.picture import Picture, stacked, titled
from snaketables.objects.gamma import gamma
from snaketables.objects.involutions import psi1, psi2
from snaketables.objects.paths import Path
from snaketables.objects.permutations import SignedPermutation
from snaketables.objects.phi import doubled, phi
from snaketables.site.galleries import Figure


def _before_and_after(path: Path, name: str, psi: Callable[[Path], Path]) -> Picture:
    return stacked(titled("μ", path_picture(path)), titled(f"{name}(μ)", path_picture(psi(path))))


def guide_figures() -> dict[str, Figure]:
    sigma, mu = SignedPermutation([3, -4, -2, 5, 1]), gamma(PHI_EXAMPLE)
    pictures = {
        "arcs": arc_picture(sigma),
        "gamma": object_picture(sigma),
        "phi": stacked(
            titled("μ", path_picture(mu)),
            titled("z", path_picture(doubled(mu), "The middle stage", narrow=True)),
            titled("Φ(μ)", path_picture(phi(mu))),
        ),
        "psi-1-level": _before_and_after(phi(gamma([3, 1, -4, -2])), "Ψ₁", psi1),
        "psi-1-pair": _before_and_after(phi(gamma([-4, 3, -2, -1])), "Ψ₁", psi1),
        "psi-2-level": _before_and_after(gamma(sigma), "Ψ₂", psi2),
        "psi-2-pair": _before_and_after(gamma([3, -2, -1]), "Ψ₂", psi2),
        "snake": zigzag_picture(EXAMPLE_5_4),
        "lambda-1": object_picture(EXAMPLE_5_4),
        "lambda-2": object_picture(EXAMPLE_5_9),
    }
    return {name: Figure(f"figures/{name}", picture) for name, picture in pictures.items()}
