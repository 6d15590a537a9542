"""Generated files without mistakes. Each has the text `+= 1` about half-way, to type at."""

from collections.abc import Callable

HEADING = """\
Game "Generated" requires 4 players.
Deck stock = standard.
Number turns = 0.
"""

ACTION = """\
Number count{n} = 0.

# Deals to the first player, or counts the turn.
Action turn{n} {{
  let p be players->first.
  for c in p->hand {{
    if count{n} > 3 and p->hand->size < 5 {{
      deal 2 from stock to p->hand.
      message "{{p->name}} has {{c}}".
    }} else {{
      count{n} += 1.
    }}
  }}
  {previous}
}}

"""

FUNCTION = """\
count{n} = 0

# Deals to the first player, or counts the turn.
def turn{n}(players, stock):
    global count{n}
    p = players.first
    for c in p.hand:
        if count{n} > 3 and p.hand.size < 5:
            stock.deal(2, p.hand)
            print(f"{{p.name}} has {{c}}")
        else:
            count{n} += 1
    {previous}



"""


def many_actions(lines: int) -> str:
    count = lines // ACTION.count("\n")
    previous = ["turns = turns + 1."] + [f"turn{n}()." for n in range(count)]
    actions = (ACTION.format(n=n, previous=previous[n]) for n in range(count))
    return HEADING + "".join(actions) + f"Action main {{ {previous[-1]} }}\n"


def many_functions(lines: int) -> str:
    """`many_actions` in Python."""
    count = lines // FUNCTION.count("\n")
    previous = ["stock.shuffle()"] + [f"turn{n}(players, stock)" for n in range(count)]
    return "".join(FUNCTION.format(n=n, previous=previous[n]) for n in range(count))


def one_action(lines: int) -> str:
    body = (
        f"  let n{n} be stock->size.\n  if n{n} > turns {{\n    turns += 1.\n  }}\n"
        for n in range(lines // 4)
    )
    return HEADING + "Action main {\n" + "".join(body) + "}\n"


def one_line(lines: int) -> str:
    return one_action(lines).replace("\n", " ")


def many_labels(lines: int) -> str:
    body = (
        f"  if stock->size > turns {{ skip to l{n}. }}\n  turns += 1.\n  label l{n}.\n"
        for n in range(lines // 3)
    )
    return HEADING + "Action main {\n" + "".join(body) + "}\n"


SHAPES: dict[str, Callable[[int], str]] = {
    "many Actions": many_actions,
    "one Action": one_action,
    "one line": one_line,
    "many labels": many_labels,
}


def middle(text: str) -> tuple[int, int]:
    """The line and column of the `1` in the first `+= 1` past the middle."""
    at = text.index("+= 1", len(text) // 2) + 3
    return text.count("\n", 0, at), at - text.rfind("\n", 0, at) - 1
