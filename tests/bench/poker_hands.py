"""Has Texas Hold'em's own ranking judge every hand of five cards, and checks the known counts."""

import json
import subprocess
import sys
from pathlib import Path

HOLDEM = Path(__file__).parents[2] / "examples" / "texas-holdem.pip"

# From a high card to a straight flush.
KNOWN = [1_302_540, 1_098_240, 123_552, 54_912, 10_200, 5_108, 3_744, 624, 40]

COUNTING = """
Action main {
  let counts be [0 for kind in kinds].
  let deck be standard.
  reverse deck.
  for five in combinations(deck, 5) {
    counts[worth(five) / per_kind] += 1.
  }
  for total in counts {
    message "{total}".
  }
}
"""


def main(binary: str) -> None:
    game = HOLDEM.read_text().replace("Action main {", "Action play_game {") + COUNTING
    command = [binary, "run", "-", "--json", "--bots=all", "--max-steps=10000000000"]
    run = subprocess.run(
        command, input=game, capture_output=True, check=True, text=True
    )
    events = [json.loads(line) for line in run.stdout.splitlines()]
    counts = [int(event["text"]) for event in events if event["event"] == "message"]
    if counts != KNOWN:
        sys.exit(f"the counts are {counts}, and should be {KNOWN}")
    print(f"All {sum(counts):,} poker hands are of their known kinds.")


if __name__ == "__main__":
    main(sys.argv[1])
