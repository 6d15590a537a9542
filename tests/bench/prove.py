"""Replays bot games of hearts-hand.pip in OpenSpiel, comparing every turn and score."""

import json
import re
import subprocess
import sys
from pathlib import Path
from typing import Any

import pyspiel

HEARTS = Path(__file__).with_name("hearts-hand.pip")
HANDS = 2000
SEATS = 4
NO_PASSING = 0

Event = dict[str, Any]


def action(card: str) -> int:
    """OpenSpiel's number for a card's printed code."""
    rank, suit = card[:-1].replace("10", "T"), card[-1]
    return "23456789TJQKA".index(rank) * 4 + "CDHS".index(suit)


def play(binary: str, seed: int) -> list[Event]:
    command = [binary, "run", HEARTS, "--bots=all", "--json", f"--seed={seed}"]
    output = subprocess.run(command, capture_output=True, check=True).stdout
    return [json.loads(line) for line in output.splitlines()]


def replay(game: pyspiel.Game, events: list[Event], seed: int) -> list[int]:
    """Returns the scores, or exits at the first difference."""

    def compare(what: str, ours: object, theirs: object) -> None:
        if ours != theirs:
            sys.exit(f"seed {seed}: {what} {ours} in Pip, but {theirs} in OpenSpiel")

    prompts = [event for event in events if event["event"] == "prompt"]
    answers = [event["option"] for event in events if event["event"] == "answer"]
    played = [
        action(prompt["options"][answer - 1])
        for prompt, answer in zip(prompts, answers, strict=True)
    ]
    # Every card is played, so the plays tell what was dealt.
    hands: list[list[int]] = [[] for _ in range(SEATS)]
    for prompt, card in zip(prompts, played, strict=True):
        hands[prompt["seat"] - 1].append(card)

    state = game.new_initial_state()
    state.apply_action(NO_PASSING)
    for one_each in zip(*hands, strict=True):
        for card in one_each:
            state.apply_action(card)
    for prompt, card in zip(prompts, played, strict=True):
        compare("the seat is", prompt["seat"], state.current_player() + 1)
        legal = sorted(map(action, prompt["options"]))
        compare("the legal cards are", legal, state.legal_actions())
        state.apply_action(card)

    messages = " ".join(event.get("text", "") for event in events)
    scores = [int(score) for score in re.findall(r"scores (\d+)", messages)]
    compare("the end is", events[-1]["event"] == "end", state.is_terminal())
    compare("the scores are", scores, state.returns())
    best = [seat + 1 for seat in range(SEATS) if scores[seat] == max(scores)]
    compare("the winners are", events[-1]["winners"], best)
    return scores


def main(binary: str) -> None:
    game = pyspiel.load_game("hearts(pass_cards=false)")
    scores = [replay(game, play(binary, seed), seed) for seed in range(HANDS)]
    moons = sum(sum(hand) == 26 for hand in scores)
    print(f"The same legal cards and scores in {HANDS:,} hands ({moons} moons shot).")


if __name__ == "__main__":
    main(sys.argv[1])
