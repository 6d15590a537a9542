"""Times the debugger's steps back at the end of games of ten million steps."""

import sys
import tempfile
import time
from pathlib import Path
from statistics import median

from client import Json, Peer

STEPS_BACK = 200
SLOWEST_MS = 50

# Each turn is four steps. Breakpoints go on the two lines with comments.
GAME = """Game "Long" requires 1 players.
Using extensions.
NumberList big = [0].
Deck pile = standard.
Number die.
Number total.
Action main {{
  repeat {doublings} {{ big = big + big. }}
  for i from 1 to 2500000 {{
    roll die from 1 to 6.  # half-way
    total += die.
    {statement}
  }}
  message "{{total}}".  # end
}}
"""
GAMES = {
    "arithmetic": (0, "total -= 3."),
    "shuffling a deck": (0, "shuffle pile."),
    "writing to a list of 524,288 Numbers": (19, "big[i mod 500000 + 1] = total."),
    "a bot's answer at each turn": (
        0,
        'ask players->first "Which?" for die from 1 to 2.',
    ),
    "a message at each turn": (0, 'message "{total}".'),
}


class Debugger(Peer):
    def request(self, command: str, **arguments: object) -> Json:
        self.send(
            {"seq": 1, "type": "request", "command": command, "arguments": arguments}
        )
        while (message := self.receive())["type"] != "response":
            pass
        assert message["success"], message
        return message["body"]

    def go(self, command: str) -> float:
        """Seconds until the game has stopped again."""
        began = time.perf_counter()
        self.request(command, threadId=1)
        while (event := self.receive()["event"]) != "stopped":
            assert event != "terminated"
        return time.perf_counter() - began

    def turn(self) -> int:
        return int(self.request("evaluate", expression="i", frameId=1)["result"])


def measure(binary: str, file: Path) -> tuple[float, list[float], float, float]:
    """The run, the steps back, a reverse continue to half-way, and the peak memory."""
    lines = file.read_text().splitlines()
    half_way, end = (number for number, line in enumerate(lines, 1) if "#" in line)
    debugger = Debugger([binary, "debug"], file.parent)
    source = {"path": str(file)}
    debugger.request("initialize", adapterID="pip")
    debugger.request("launch", program=str(file), bots="all", seed=1)
    debugger.request("setBreakpoints", source=source, breakpoints=[{"line": end}])
    run = debugger.go("configurationDone")
    steps = [debugger.go("stepBack") for _ in range(STEPS_BACK)]
    assert debugger.turn() == 2_500_000 - (STEPS_BACK - 1) // 3

    breakpoints = [{"line": half_way, "condition": "i == 1250000"}]
    debugger.request("setBreakpoints", source=source, breakpoints=breakpoints)
    reverse = debugger.go("reverseContinue")
    assert debugger.turn() == 1_250_000
    steps += [debugger.go("stepBack") for _ in range(STEPS_BACK)]
    return run, steps, reverse, debugger.close()


def main() -> None:
    binary, slowest = str(Path(sys.argv[1]).resolve()), 0.0
    print(
        "\n| Game | Run, s | Step back, ms | Slowest | Reverse continue, s | Peak MiB |"
    )
    print("|---|--:|--:|--:|--:|--:|")
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "long.pip")
        for name, (doublings, statement) in GAMES.items():
            file.write_text(GAME.format(doublings=doublings, statement=statement))
            run, steps, reverse, peak = measure(binary, file)
            usual, worst = median(steps) * 1000, max(steps) * 1000
            slowest = max(slowest, worst)
            print(
                f"| {name} | {run:.1f} | {usual:.1f} | {worst:.1f} | {reverse:.1f} | {peak:.0f} |"
            )
    if slowest > SLOWEST_MS:
        sys.exit(f"a step back took more than {SLOWEST_MS} ms")


if __name__ == "__main__":
    main()
