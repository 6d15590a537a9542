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

/** Seat 1 holds two Yellow 7s and a Red 7 among odd cards, and is shown the first of three 10s. */
export const MARKET = `Game "Market" requires 2 players.
Using extensions.
Suits Red, Yellow, Coins colored "gold" marked "<b>".
Ranks 1, 7, 10, Miss_a_Turn, Wild.
Cards 1..Miss_a_Turn~% times 2.
Cards Wild times 4 saying "<img src=x> Play on anything.".

Area stall[3 by 2] labeled "Stall" is faceup.
Player has Area called melds labeled "Melds" is faceup, spreadout.
Number pot labeled "Pot" = 12.
Player has String called role labeled "Role" is facedown.

Action main {
  let me be players->first.
  let you be players->last.
  me->role = "Spy".
  you->role = "Thief".
  me->hand = [Wild~None; 7~Yellow,Red; Miss_a_Turn~Red; 1~Coins].
  me->hand = unique(me->hand) + [c for c in standard where c == (7~Yellow)]->last.
  you->hand = [10~Red; 10~Yellow; 10~Coins].
  you->hand = unique(you->hand).
  show you->hand->first to me.
  ask me "Lay which?" for laid in me->hand taking 2 to 3 where unique([c->rank for c in laid])->size == 1.
  for card in laid { deal card from me->hand to me->melds. }
  ask me "Which stall?" for place in stall.
  let unseen be you->hand - you->hand->first.
  hide unseen from me.
  deal 1 of me choice from you->hand to place.
  ask me "Your cry?" for cry like ["Fresh fish"; "Ripe plums"].
  message "You cry: {cry}".
  winner nobody.
}
`;
