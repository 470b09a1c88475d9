"""Λ1 from 𝒮⁰_n to T*_n and Λ2 from 𝒮⁰⁰_{n+1} to T_n (Algorithms C, C'), and their inverses (D, D')."""

from collections.abc import Iterable, Iterator

from snaketables.objects.path_families import T_STAR, T
from snaketables.objects.paths import Path, Step, heights
from snaketables.objects.snakes import (
    DOUBLE_ASCENT,
    DOUBLE_DESCENT,
    PEAK,
    VALLEY,
    Blocks,
    Snake,
    recover_signs,
)

_LETTERS = {VALLEY: "U", DOUBLE_ASCENT: "L", DOUBLE_DESCENT: "W", PEAK: "D"}
# Family "00" has a second border block, on the right. That is all that sets C' and D' apart from C and D.
_RIGHT_BORDER = {"0": 0, "00": 1}


def lambda1(word: Iterable[int]) -> Path:
    return snake_path(Snake(word, "0"))


def lambda2(word: Iterable[int]) -> Path:
    return snake_path(Snake(word, "00"))


def snake_path(snake: Snake) -> Path:
    """Λ1 or Λ2, by the snake's family. Step j says what the value j does to the blocks."""
    extra = _RIGHT_BORDER[snake.kind]
    path = []
    for j in range(1, snake.n + 1 - extra):
        letter, t, alpha, beta = _LETTERS[snake.shape(j)], snake.changes(j), snake.alpha(j), snake.beta(j)
        if letter == "U":
            q = beta + 2 * (alpha - extra) - 3 if t else beta - extra
        elif letter == "D":
            q = beta
        else:
            q = beta + alpha - extra - 1
        path.append(Step(letter, t=t, q=q))
    return tuple(path)


def block_stages(path: Path, kind: str) -> Iterator[Blocks]:
    """The words ω_0, …, ω_n of Algorithm D (family "0") or D' (family "00")."""
    extra = _RIGHT_BORDER[kind]
    (T if extra else T_STAR).require(path)
    blocks = [[0] for _ in range(1 + extra)]
    yield blocks
    for j, (step, h) in enumerate(zip(path, heights(path), strict=False), 1):
        blocks = list(blocks)
        if step.letter == "U":
            to_the_right = step.q - 2 * h - 1 if step.t else step.q + extra
            blocks.insert(len(blocks) - to_the_right, [j])
        elif step.letter == "D":
            i = len(blocks) - 1 - step.q
            blocks[i - 1 : i + 1] = [[*blocks[i - 1], j, *blocks[i]]]
        else:
            i = len(blocks) - 1 - (step.q - h)
            blocks[i] = [*blocks[i], j] if step.letter == "L" else [j, *blocks[i]]
        yield blocks


def lambda1_inverse(path: Path) -> Snake:
    *_, (block,) = block_stages(path, "0")
    return recover_signs(block[1:], [step.t for step in path], "0")


def lambda2_inverse(path: Path) -> Snake:
    *_, (left, right) = block_stages(path, "00")
    return recover_signs([*left[1:], len(path) + 1, *right[:-1]], [*(step.t for step in path), 0], "00")
