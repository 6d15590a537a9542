use std::collections::BTreeSet;

use super::replay::{Card, Replay, Seen, example, name};

#[test]
fn follows_the_rules() {
    let mut seen = Seen::default();
    example("old-maid", 30, |game| model(game, &mut seen));
    seen.includes(&["drawn past an empty hand", "place tells nothing"]);
}

fn model(game: &mut Replay, seen: &mut Seen) {
    let players = game.players;
    let mut hands = game.hands();
    let deck = BTreeSet::from_iter(hands.concat());
    assert!(deck.len() == 51 && !deck.contains(&Card { rank: 12, suit: "Clubs" }));
    assert!(hands.iter().all(|hand| hand.len().abs_diff(51 / players) <= 1));
    game.says("One queen has no partner");
    for (seat, hand) in hands.iter_mut().enumerate() {
        lay_down_pairs(game, seat, hand);
    }
    let mut playing: Vec<usize> = (0..players).collect();
    for seat in (0..players).cycle() {
        for safe in playing.extract_if(.., |seat| hands[*seat].is_empty()) {
            game.says(&format!("{} has no cards left", name(safe)));
        }
        if playing.len() == 1 {
            break;
        }
        let Some(at) = playing.iter().position(|&it| it == seat) else { continue };
        let right = playing[(at + playing.len() - 1) % playing.len()];
        if (right + 1) % players != seat {
            seen.note("drawn past an empty hand");
        }
        let place = game.chooses(seat, (1..=hands[right].len()).map(|it| format!("Card {it}")));
        let card = game.draws(seat, &mut hands[seat]);
        hands[right].sort();
        let sorted_place = hands[right].binary_search(&card).unwrap();
        if place != format!("Card {}", sorted_place + 1) {
            seen.note("place tells nothing");
        }
        hands[right].remove(sorted_place);
        let (who, whom, left) = (name(seat), name(right), hands[right].len());
        game.says(&format!("{who} draws a card from {whom}, who has {left} left."));
        lay_down_pairs(game, seat, &mut hands[seat]);
    }
    let [maid @ Card { rank: 12, .. }] = hands.concat()[..] else { panic!("left: {hands:?}") };
    game.says(&format!("{} is left with the {maid}", name(playing[0])));
    game.ends(&hands.iter().map(Vec::is_empty).collect::<Vec<_>>());
}

fn lay_down_pairs(game: &mut Replay, seat: usize, hand: &mut Vec<Card>) {
    while BTreeSet::from_iter(hand.iter().map(|card| card.rank)).len() < hand.len() {
        let pair: [Card; 2] = game.shows(&format!("{} lays down", name(seat)));
        assert_eq!(pair[0].rank, pair[1].rank);
        assert_eq!(hand.extract_if(.., |card| pair.contains(card)).count(), 2);
    }
}
