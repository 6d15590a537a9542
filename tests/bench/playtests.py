"""Times `playtest` beside OpenSpiel's C++ random bots, with two decks, and on each example."""

import json
import re
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import pyspiel

HEARTS = Path(__file__).with_name("hearts-hand.pip")
SHEDDING = Path(__file__).with_name("shedding.pip")
EXAMPLES = Path(__file__).parents[2] / "examples"
ROUNDS = 5
OPEN_SPIEL_HANDS = 25_000
PIP_HANDS = 300_000


def open_spiel_rate() -> float:
    """Hands a second. `evaluate_bots` deals and plays a whole hand in C++."""
    game = pyspiel.load_game("hearts(pass_cards=false)")
    bots = [pyspiel.make_uniform_random_bot(seat, seat) for seat in range(4)]
    start = time.perf_counter()
    for seed in range(OPEN_SPIEL_HANDS):
        pyspiel.evaluate_bots(game.new_initial_state(), bots, seed)
    return OPEN_SPIEL_HANDS / (time.perf_counter() - start)


def playtest(
    binary: str, file: Path, games: int, threads: int, *more: str
) -> list[dict]:
    options = [f"--games={games}", f"--threads={threads}", "--seed=1", "--format=json"]
    command = [binary, "playtest", file, *options, *more]
    return json.loads(subprocess.run(command, capture_output=True, check=True).stdout)


def pip_rate(binary: str, threads: int) -> float:
    """Hands a second, with the start of the process and the compiling counted in."""
    start = time.perf_counter()
    [report] = playtest(binary, HEARTS, PIP_HANDS, threads)
    return report["finished"] / (time.perf_counter() - start)


def compare(binary: str) -> None:
    # Taking turns spreads any other load on the machine over all three.
    rounds = [
        (open_spiel_rate(), pip_rate(binary, 1), pip_rate(binary, 2))
        for _ in range(ROUNDS)
    ]
    peer, one, two = map(statistics.median, zip(*rounds, strict=True))
    print("\n| Hearts | Hands a second | Ratio |\n|---|--:|---|")
    print(f"| OpenSpiel | {peer:,.0f} | |")
    print(f"| `--threads 1` | {one:,.0f} | {one / peer:.1f} times OpenSpiel |")
    print(f"| `--threads 2` | {two:,.0f} | {two / one:.2f} times one thread |")


def compare_decks(binary: str) -> None:
    def rate(file: Path) -> float:
        [report] = playtest(binary, file, 50_000, 1)
        return report["decisions"] / report["seconds"]

    with tempfile.TemporaryDirectory() as folder:
        standard = Path(folder, "standard.pip")
        standard.write_text(
            re.sub(r"(?m)^(Suits|Ranks|Cards) .*", "", SHEDDING.read_text())
        )
        rounds = [(rate(standard), rate(SHEDDING)) for _ in range(ROUNDS)]
    small, large = map(statistics.median, zip(*rounds, strict=True))
    print("\n| A shedding game | Decisions a second | Ratio |\n|---|--:|---|")
    print(f"| 52 cards | {small:,.0f} | |")
    print(f"| 108 cards, with copies | {large:,.0f} | {large / small:.2f} |")


def time_examples(binary: str) -> None:
    print("\n| Example | Players | Games a second | Decisions a second |")
    print("|---|--:|--:|--:|")
    for file in sorted(EXAMPLES.glob("*.pip")):
        players = playtest(binary, file, 1, 1)[0]["players"]
        smallest = playtest(binary, file, 2_000, 1, f"--players={players}")[0]
        games = smallest["games"] / smallest["seconds"]
        decisions = smallest["decisions"] / smallest["seconds"]
        print(f"| {file.stem} | {players} | {games:,.0f} | {decisions:,.0f} |")


if __name__ == "__main__":
    compare(sys.argv[1])
    compare_decks(sys.argv[1])
    time_examples(sys.argv[1])
