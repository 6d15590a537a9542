"""Replays random games of five examples in OpenSpiel, comparing the legal moves and the scores."""

import json
import re
import subprocess
import sys
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path

import pyspiel

EXAMPLES = Path(__file__).parents[2] / "examples"
GAMES = 500
RANKS = ["A", *map(str, range(2, 11)), "J", "Q", "K"]
RANK_NAMES = [
    "Two",
    "Three",
    "Four",
    "Five",
    "Six",
    "Seven",
    "Eight",
    "Nine",
    "Ten",
    "Jack",
    "Queen",
    "King",
    "Ace",
]

# What a game keeps secret is said aloud, which changes none of its rules.
TELLING = """
Action tell_scores {
  message "scores {[player->score for player in players]}".
}
Action main {
  play_game().
  tell_scores().
}
"""


@dataclass
class Turn:
    seat: int
    options: list[str]
    taken: str


@dataclass
class Played:
    turns: list[Turn]
    messages: str
    scores: list[int]
    winners: list[int]


def play(binary: str, name: str, seed: int) -> Played:
    text = (EXAMPLES / f"{name}.pip").read_text()
    # OpenSpiel's pokers have one hand.
    text = text.replace("Number hands = 10.", "Number hands = 1.")
    text = text.replace("Action main {", "Action play_game {")
    text = re.sub(
        r"^( +)(winner .*)$", r"\1tell_scores(). \2", text, flags=re.MULTILINE
    )
    deal = "deal 1 from stock to players."
    text = text.replace(deal, deal + ' message "dealt {[p->hand for p in players]}".')
    deal = "deal 1 from stock to shared."
    text = text.replace(deal, deal + ' message "dealt {shared->cards}".')
    command = [binary, "run", "-", "--bots=all", "--json", f"--seed={seed}"]
    run = subprocess.run(
        command, input=text + TELLING, capture_output=True, check=True, text=True
    )
    events = [json.loads(line) for line in run.stdout.splitlines()]
    prompts = [it for it in events if it["event"] == "prompt"]
    answers = [it["option"] for it in events if it["event"] == "answer"]
    turns = [
        Turn(it["seat"] - 1, it["options"], it["options"][answer - 1])
        for it, answer in zip(prompts, answers, strict=True)
    ]
    messages = [it["text"] for it in events if it["event"] == "message"]
    scores = [int(it) for it in re.findall(r"-?\d+", messages[-1])]
    return Played(turns, "\n".join(messages), scores, events[-1]["winners"])


def compare(what: str, ours: object, theirs: object) -> None:
    if ours != theirs:
        raise ValueError(f"{what} {ours} in Pip, but {theirs} in OpenSpiel")


def follow(
    state: pyspiel.State,
    turns: list[Turn],
    action: Callable[[str], int],
    chance: Iterator[int],
) -> None:
    for turn in turns:
        while state.is_chance_node():
            state.apply_action(next(chance))
        compare("the seat is", turn.seat, state.current_player())
        compare(
            "the moves are", sorted(map(action, turn.options)), state.legal_actions()
        )
        state.apply_action(action(turn.taken))
    compare("the end is", True, state.is_terminal())


def dealt(game: Played) -> Iterator[tuple[int, bool]]:
    """Each card's rank, from 0 for a Jack, and whether it is a spade."""
    lines = " ".join(re.findall(r"^dealt .*", game.messages, flags=re.MULTILINE))
    for rank, suit in re.findall(r"(Jack|Queen|King) of (\w+)", lines):
        yield ["Jack", "Queen", "King"].index(rank), suit == "Spades"


def kuhn_poker(game: Played) -> None:
    state = pyspiel.load_game("kuhn_poker").new_initial_state()
    cards = (rank for rank, _ in dealt(game))
    follow(state, game.turns, lambda it: int(it.startswith(("Bet", "Call"))), cards)
    compare("the scores are", game.scores, state.returns())


def leduc_poker(game: Played) -> None:
    state = pyspiel.load_game("leduc_poker").new_initial_state()
    actions = {"Fold": 0, "Check": 1, "Call": 1, "Bet": 2, "Raise": 2}
    cards = (2 * rank + is_spade for rank, is_spade in dealt(game))
    follow(state, game.turns, lambda it: actions[it.split()[0]], cards)
    compare("the scores are", game.scores, state.returns())


def goofspiel(game: Played) -> None:
    rules = "goofspiel(num_cards=13,returns_type=total_points)"
    state = pyspiel.load_game_as_turn_based(rules).new_initial_state()
    prizes = (
        int(it) - 1 for it in re.findall(r"For the prize of (\d+)", game.messages)
    )
    follow(state, game.turns, lambda card: RANKS.index(card[:-1]), prizes)
    compare("the scores are", game.scores, state.returns())


def tic_tac_toe(game: Played) -> None:
    state = pyspiel.load_game("tic_tac_toe").new_initial_state()
    follow(state, game.turns, lambda square: int(square.split()[1]) - 1, iter(()))
    unbeaten = [seat + 1 for seat, it in enumerate(state.returns()) if it >= 0]
    compare("the winners are", game.winners, unbeaten)


def hands_of(plays: list[Turn], seats: int) -> Iterator[str]:
    """Every card is played, so the plays tell what was dealt, one at a time round the table."""
    hands = [[it.taken for it in plays if it.seat == seat] for seat in range(seats)]
    return (card for one_each in zip(*hands, strict=True) for card in one_each)


def ace_high(card: str) -> int:
    return (RANKS.index(card[:-1]) - 1) % 13


def oh_hell(game: Played) -> None:
    def action(move: str) -> int:
        if move.isdigit():
            return 52 + int(move)
        return 4 * ace_high(move) + "CDSH".index(move[-1])

    deals = re.findall(r"deals (\d+) each .* the (\w+) of (\w)", game.messages)
    turns, totals = game.turns, [0, 0, 0]
    for number, (tricks, rank, suit) in enumerate(deals):
        count = 3 + 3 * int(tricks)
        deal, turns = turns[:count], turns[count:]
        cards = map(action, hands_of(deal[3:], 3))
        turned_up = 4 * RANK_NAMES.index(rank) + "CDSH".index(suit)
        chance = iter([int(tricks), (number + 2) % 3, *cards, turned_up])
        rules = f"oh_hell(players=3,num_tricks_fixed={tricks})"
        state = pyspiel.load_game(rules).new_initial_state()
        follow(state, deal, action, chance)
        totals = [old + new for old, new in zip(totals, state.returns(), strict=True)]
    compare("the turns left are", turns, [])
    # The scores are told from the seat that would lead next.
    first = len(deals) % 3
    compare("the scores are", game.scores, totals[first:] + totals[:first])


def main(binary: str) -> None:
    for name, replay in [
        ("kuhn-poker", kuhn_poker),
        ("leduc-poker", leduc_poker),
        ("goofspiel", goofspiel),
        ("oh-hell", oh_hell),
        ("tour/tic-tac-toe", tic_tac_toe),
    ]:
        for seed in range(GAMES):
            try:
                replay(play(binary, name, seed))
            except ValueError as difference:
                sys.exit(f"{name}, seed {seed}: {difference}")
        print(f"The same legal moves and results in {GAMES} games of {name}.")


if __name__ == "__main__":
    main(sys.argv[1])
