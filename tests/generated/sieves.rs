//! A Rule that runs over a whole hand at once must act as if it were called for each card.

use fastrand::Rng;

use super::{compile, play_out, start};

/// Some of these fault: on an empty pile, or until `kept` has a value.
const CONDITIONS: &[&str] = &[
    "card->suit == H",
    "card->suit != pile->cards->top->suit",
    "card->rank >= 9",
    "kept->rank < card->rank",
    "card->rank <= player->hand->first->rank",
    "card == kept",
    "card != player->hand->last",
    "card in 2..8~%",
    "card in deck",
    "card->rank in J..A",
    "card->rank in pile->cards",
    "card->suit in [S; player->hand->first->suit]",
    "card->suit in 2~C,D",
    "defined kept",
    "defined card->last_played_by",
    "pile->cards->size == 0",
    "H in player->hand",
    "player == players->first",
    "canplay high from player to pile",
    "True",
    "False",
];

fn condition(rng: &mut Rng, depth: u32) -> String {
    match if depth == 0 { 0 } else { rng.u32(..6) } {
        0 => CONDITIONS[rng.usize(..CONDITIONS.len())].into(),
        1 => format!("not ({})", condition(rng, depth - 1)),
        kind => {
            let operator = if kind % 2 == 0 { "and" } else { "or" };
            format!("({} {operator} {})", condition(rng, depth - 1), condition(rng, depth - 1))
        }
    }
}

#[test]
fn sieves_allow_the_same_cards_and_meet_the_same_faults() {
    for seed in 0..1000 {
        let text = format!(
            "Game \"Sieve\" requires 2 players.
            Area table labeled \"Table\". Card kept. Deck deck = standard.
            Rule high(player, card, pile) = card->rank > Q or card->suit == pile->cards->top->suit.
            Rule allowed(player, card, pile) = {}.
            Action main {{
              shuffle deck.
              for p in players {{ deal 9 from deck to p->hand. }}
              for turn in 2..7 {{ for p in players {{
                if canplay allowed from p to table {{ play allowed from p to table. }}
                deal 1 from deck to table.
                kept = p->hand->top.
              }} }}
            }}",
            condition(&mut Rng::with_seed(seed), 3)
        );
        // Where a card's rank might change, every Rule is called card by card.
        let plain = format!("{text}\nAction never {{ kept->rank = A. }}");
        let [sifted, plain] = [&text, &plain].map(|text| play_out(start(&compile(text), seed)));
        assert_eq!(sifted, plain, "{text}");
    }
}
