"""Times the language server beside `ruff server`, and then on files of awkward shapes."""

import sys
import tempfile
import time
from pathlib import Path
from statistics import median

from client import Client
from shapes import SHAPES, many_actions, many_functions, middle

KEYSTROKES = 31
# No typist is faster. Work that a server puts off until after its answer gets this long.
PAUSE = 0.05


def keystroke(client: Client, place: tuple[int, int], keys: str) -> float:
    """Types `keys` in turn over one character, and returns the median in milliseconds."""
    times = []
    for turn in range(KEYSTROKES):
        time.sleep(PAUSE)
        times.append(client.type(*place, 1, keys[turn % len(keys)]))
    return median(times) * 1000


def measure(command: list[str], file: Path, text: str) -> tuple[float, float, float]:
    """A keystroke that leaves the file right, one that breaks it, and the peak memory."""
    client = Client(command, file, text)
    right = keystroke(client, middle(text), "23")
    assert not client.diagnostics, client.diagnostics[0]
    broken = keystroke(client, middle(text), "*/")
    assert client.diagnostics
    return right, broken, client.close()


def compare(pip: list[str], ruff: list[str], folder: Path) -> None:
    print("\n| Lines | Server | Keystroke, ms | With a syntax error, ms | Peak MiB |")
    print("|--:|---|--:|--:|--:|")
    for lines in (500, 10_000, 100_000):
        for name, command, file, text in (
            ("pip-lsp", pip, "game.pip", many_actions(lines)),
            ("Ruff", ruff, "game.py", many_functions(lines)),
        ):
            right, broken, peak = measure(command, folder / file, text)
            print(f"| {lines:,} | {name} | {right:.1f} | {broken:.1f} | {peak:.0f} |")


def scale(pip: list[str], folder: Path) -> None:
    print(
        "\n| Shape | Keystroke, ms | At ten times the size | Hover, ms | Completion, ms |"
    )
    print("|---|--:|--:|--:|--:|")
    for name, shape in SHAPES.items():
        text, large = shape(10_000), shape(100_000)
        client = Client(pip, folder / "game.pip", text)
        line, column = middle(text)
        small = keystroke(client, (line, column), "23")
        assert not client.diagnostics, client.diagnostics[0]
        hover, completion = (
            median(client.ask(feature, line, at) for _ in range(KEYSTROKES)) * 1000
            for feature, at in (("hover", column - 6), ("completion", column))
        )
        client.close()
        client = Client(pip, folder / "game.pip", large)
        ratio = keystroke(client, middle(large), "23") / small
        client.close()
        print(
            f"| {name} | {small:.1f} | {ratio:.0f} times | {hover:.1f} | {completion:.1f} |"
        )


if __name__ == "__main__":
    pip_lsp = [str(Path(sys.argv[1]).resolve()), "--stdio"]
    with tempfile.TemporaryDirectory() as scratch:
        compare(pip_lsp, [str(Path(sys.argv[2]).resolve()), "server"], Path(scratch))
        scale(pip_lsp, Path(scratch))
