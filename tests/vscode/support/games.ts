// Small games for the tests. Their decks are stacked, so that a test can name its cards.

/** Seat 1 holds the King and Ace of Spades and the Two of Hearts; seat 2, low spades. */
export const HIGH_SPADE = `Game "High Spade" requires 2 to 3 players.

Area stock labeled "Stock".
Area trick labeled "Trick" is faceup, spreadout.

# Only a spade will do.
Rule spade(player, card, pile) = card->suit == S.

Action main {
  stock->cards = [2..7~S; 2~H; K,A~S].
  for player in players {
    deal 3 from stock to player->hand.
    message player "Your secret is the {player->hand->top}.".
  }
  for player in players {
    play spade from player to trick.
    message "{player->name} plays a spade.".
  }
  ask players->first {
    "Concede" { winner players->last. }
    "Claim the win" { winner players->first. }
  }
}
`;

/** Line 9 reads the top of an empty pile whenever the second player is greedy. */
export const GREEDY = `Game "Greedy" requires 2 players.

Area stock labeled "Stock".

Action main {
  stock->cards = [A~S].
  deal 1 from stock to players->first->hand.
  ask players->last {
    "Peek" { message "The {stock->cards->top} is next.". }
    "Pass" { winner players->first. }
    "Cheat" if players->size > 2 { winner players->last. }
  }
}
`;

export const ENDLESS = `Game "Endless" requires 2 players.

Number turns.

Action main {
  forever {
    turns += 1.
    message "Turn {turns}".
    ask players->first { "Go on" { } }
  }
}
`;
