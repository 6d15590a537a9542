"""Times the language server beside `ruff server`, and then on files of awkward shapes."""

import sys
import tempfile
import time
from pathlib import Path
from statistics import median

from client import Client
from shapes import SHAPES, many_actions, many_functions, middle

KEYSTROKES = 41
# No typist is faster. Work that a server puts off until after its answer gets this long.
PAUSE = 0.03

Typist = tuple[Client, tuple[int, int]]


def start(command: list[str], file: Path, text: str) -> Typist:
    return Client(command, file, text), middle(text)


def keystroke(
    typists: list[Typist], keys: str, is_mistake: bool = False
) -> list[float]:
    """Types `keys` in turn over one character. Returns each one's median, in milliseconds."""
    times = [[] for _ in typists]
    # Taking turns spreads any other load on the machine over all of them.
    for turn in range(KEYSTROKES):
        for (client, place), taken in zip(typists, times, strict=True):
            time.sleep(PAUSE)
            taken.append(client.type(*place, 1, keys[turn % len(keys)]))
            assert bool(client.diagnostics) == is_mistake, client.diagnostics[:1]
    return [median(taken) * 1000 for taken in times]


def compare(pip: list[str], ruff: list[str], folder: Path) -> None:
    print("\n| Lines | Server | Keystroke, ms | With a syntax error, ms | Peak MiB |")
    print("|--:|---|--:|--:|--:|")
    for lines in (500, 10_000, 100_000):
        both = [
            start(pip, folder / "game.pip", many_actions(lines)),
            start(ruff, folder / "game.py", many_functions(lines)),
        ]
        right, broken = keystroke(both, "23"), keystroke(both, "*/", is_mistake=True)
        for n, name in enumerate(("pip-lsp", "Ruff")):
            peak = both[n][0].close()
            print(
                f"| {lines:,} | {name} | {right[n]:.1f} | {broken[n]:.1f} | {peak:.0f} |"
            )


def scale(pip: list[str], folder: Path) -> None:
    print(
        "\n| Shape | Keystroke, ms | At ten times the size | Hover, ms | Completion, ms |"
    )
    print("|---|--:|--:|--:|--:|")
    for name, shape in SHAPES.items():
        both = [start(pip, folder / "game.pip", shape(n)) for n in (10_000, 100_000)]
        small, large = keystroke(both, "23")
        client, (line, column) = both[0]
        hover, completion = (
            median(client.ask(feature, line, at) for _ in range(KEYSTROKES)) * 1000
            for feature, at in (("hover", column - 6), ("completion", column))
        )
        for client, _ in both:
            client.close()
        figures = (
            f"{small:.1f} | {large / small:.0f} times | {hover:.1f} | {completion:.1f}"
        )
        print(f"| {name} | {figures} |")


if __name__ == "__main__":
    pip_lsp = [str(Path(sys.argv[1]).resolve()), "--stdio"]
    with tempfile.TemporaryDirectory() as scratch:
        compare(pip_lsp, [str(Path(sys.argv[2]).resolve()), "server"], Path(scratch))
        scale(pip_lsp, Path(scratch))
