"""How well and how quickly the bots play: beside OpenSpiel's search, and in the examples."""

import json
import math
import os
import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import pyspiel

HEARTS = Path(__file__).with_name("hearts-hand.pip")
REPOSITORY = Path(__file__).parents[2]

# The rates are for the examples as this commit has them, so that they stay comparable.
RELEASE = "028c6e3"

# Every count of games is multiplied by this.
SCALE = float(os.environ.get("PIP_BENCH_SCALE", "1"))

AGAINST_RANDOM = {
    "hearts": 40,
    "whist": 60,
    "euchre": 40,
    "spades": 16,
    "oh-hell": 60,
    "gin-rummy": 40,
    "crazy-eights": 600,
    "go-fish": 200,
}


def scaled(games: int) -> int:
    return max(2, round(games * SCALE))


def rate(wins: int, games: int) -> str:
    """With Wilson's 95% interval."""
    share, z = wins / games, 1.96
    middle = share + z * z / (2 * games)
    reach = z * math.sqrt(share * (1 - share) / games + z * z / (4 * games * games))
    low, high = ((middle + it) / (1 + z * z / games) for it in (-reach, reach))
    return f"{share:.0%} ({max(low, 0):.0%} to {high:.0%}) of {games:,}"


def playtest(
    binary: str, file: Path, skills: list[str], games: int, threads: int = 2
) -> dict:
    options = [
        f"--skill={','.join(skills)}",
        f"--players={len(skills)}",
        f"--games={games}",
    ]
    command = [
        binary,
        "playtest",
        file,
        *options,
        f"--threads={threads}",
        "--seed=1",
        "--format=json",
    ]
    return json.loads(subprocess.run(command, capture_output=True, check=True).stdout)[
        0
    ]


def smallest_table(binary: str, file: Path) -> dict:
    command = [binary, "playtest", file, "--games=1", "--format=json"]
    return json.loads(subprocess.run(command, capture_output=True, check=True).stdout)[
        0
    ]


def contest(
    binary: str, file: Path, one: str, others: str, games: int
) -> tuple[int, int]:
    """The wins and games of one side, which takes each place in turn on the same seeds."""
    table = smallest_table(binary, file)
    sides, wins = table["teams"] or table["players"], 0
    each = max(1, games // sides)
    for side in range(sides):
        skills = [
            one if seat % sides == side else others for seat in range(table["players"])
        ]
        wins += playtest(binary, file, skills, each)["wins"][side]
    return wins, each * sides


def open_spiel_hands(hands: int, exploration: float) -> tuple[int, float]:
    """The search has seat 1, and nothing else shares its seeds."""
    game, others = pyspiel.load_game("hearts(pass_cards=false)"), random.Random(1)
    wins, start = 0, time.perf_counter()
    for hand in range(hands):
        evaluator = pyspiel.RandomRolloutEvaluator(1, 1_000_000 + hand)
        policy = pyspiel.ISMCTSFinalPolicyType.MAX_VISIT_COUNT
        bot = pyspiel.ISMCTSBot(
            2_000_000 + hand, evaluator, exploration, 1000, -1, policy, False, False
        )
        state = game.new_initial_state()
        while not state.is_terminal():
            if state.is_chance_node():
                state.apply_action(others.choice(state.chance_outcomes())[0])
            elif state.current_player() == 0:
                state.apply_action(bot.step(state))
            else:
                state.apply_action(others.choice(state.legal_actions()))
        wins += state.returns()[0] == max(state.returns())
    return wins, (time.perf_counter() - start) / hands


def beside_open_spiel(binary: str) -> None:
    print("\n| One hand of Hearts | Won or shared | Seconds a hand |\n|---|---|--:|")
    for exploration in (2.0, 10.0):
        wins, seconds = open_spiel_hands(scaled(200), exploration)
        print(
            f"| OpenSpiel, `uct_c` {exploration:g} | {rate(wins, scaled(200))} | {seconds:.3f} |"
        )
    for skill, hands in [("easy", 1000), ("normal", 1000), ("hard", 200)]:
        report = playtest(binary, HEARTS, [skill, *["random"] * 3], scaled(hands), 1)
        seconds = report["seconds"] / report["games"]
        print(
            f"| `{skill}` | {rate(report['wins'][0], report['games'])} | {seconds:.3f} |"
        )


def bot_games(binary: str, file: Path, skill: str, games: int) -> list[list[dict]]:
    command = [binary, "run", file, "--bots=all", f"--skill={skill}", "--json"]
    outputs = (
        subprocess.run([*command, f"--seed={seed}"], capture_output=True, check=True)
        for seed in range(games)
    )
    return [[json.loads(line) for line in it.stdout.splitlines()] for it in outputs]


def count_messages(games: list[list[dict]], words: str) -> int:
    return sum(words in event.get("text", "") for game in games for event in game)


def against_random(binary: str, folder: Path) -> None:
    print("\n| `normal` against random bots | Won or shared |\n|---|---|")
    for name, games in AGAINST_RANDOM.items():
        print(
            f"| {name} | {rate(*contest(binary, folder / f'{name}.pip', 'normal', 'random', scaled(games)))} |"
        )
    board = folder / "tic-tac-toe.pip"
    print(
        f"| tic-tac-toe | {rate(*contest(binary, board, 'normal', 'random', scaled(400)))} |"
    )
    golf = bot_games(binary, folder / "golf.pip", "normal", scaled(30))
    print(
        f"\nGolf: {count_messages(golf, 'You play the') / len(golf):.1f} cards cleared, in {len(golf)} games."
    )


def among_themselves(binary: str, folder: Path) -> None:
    spades = bot_games(binary, folder / "spades.pip", "normal", scaled(16))
    print(
        f"Spades won by reaching 500: {rate(len(spades) - count_messages(spades, 'last deal'), len(spades))}."
    )
    gin = bot_games(binary, folder / "gin-rummy.pip", "normal", scaled(6))
    knocks = count_messages(gin, " knocks.") + count_messages(gin, " goes gin")
    print(
        f"Gin's deals that end with a knock: {rate(knocks, count_messages(gin, 'of at most'))}."
    )


def ladder(binary: str) -> None:
    print(
        "\n| One hand of Hearts | The one wins or shares | As one of the three |\n|---|---|---|"
    )
    for one, others, hands in [
        ("easy", "random", 2000),
        ("normal", "easy", 800),
        ("hard", "normal", 160),
    ]:
        each, own, rest = scaled(hands // 4), 0, 0
        for seat in range(4):
            wins = playtest(
                binary, HEARTS, [one if it == seat else others for it in range(4)], each
            )["wins"]
            own, rest = own + wins[seat], rest + sum(wins) - wins[seat]
        print(
            f"| `{one}` against three `{others}` | {rate(own, 4 * each)} | {rest / (12 * each):.0%} |"
        )


def decision_times(binary: str, file: Path, skill: str, decisions: int) -> list[float]:
    """From a prompt's event to its answer's, for the first so many with two or more options."""
    times: list[float] = []
    for seed in range(decisions):
        command = [
            binary,
            "run",
            file,
            "--bots=all",
            f"--skill={skill}",
            "--json",
            f"--seed={seed}",
        ]
        with subprocess.Popen(command, stdout=subprocess.PIPE) as game:
            asked, is_first = None, True
            for line in game.stdout or []:
                event = json.loads(line)
                if event["event"] == "prompt" and len(event["options"]) > 1:
                    asked = time.perf_counter()
                elif event["event"] == "answer" and asked:
                    # The first also studies the game.
                    times += [] if is_first else [time.perf_counter() - asked]
                    asked, is_first = None, False
                if len(times) == decisions:
                    game.kill()
                    return sorted(times)
    return sorted(times)


def time_decisions(binary: str) -> None:
    print("\n| Example | `normal`, ms | `hard`, ms |\n|---|--:|--:|")
    for file in sorted((REPOSITORY / "examples").glob("*.pip")):
        both = [
            decision_times(binary, file, *it)
            for it in [("normal", scaled(200)), ("hard", scaled(20))]
        ]
        if all(both):
            print(
                f"| {file.stem} |",
                " | ".join(f"{1000 * it[len(it) * 95 // 100]:.0f}" for it in both),
                "|",
            )


def released_examples(folder: Path) -> None:
    for name in [*AGAINST_RANDOM, "golf", "tour/tic-tac-toe"]:
        command = ["git", "-C", REPOSITORY, "show", f"{RELEASE}:examples/{name}.pip"]
        (folder / f"{Path(name).name}.pip").write_bytes(
            subprocess.run(command, capture_output=True, check=True).stdout
        )


if __name__ == "__main__":
    beside_open_spiel(sys.argv[1])
    time_decisions(sys.argv[1])
    with tempfile.TemporaryDirectory() as temporary:
        released_examples(Path(temporary))
        against_random(sys.argv[1], Path(temporary))
        among_themselves(sys.argv[1], Path(temporary))
    ladder(sys.argv[1])
