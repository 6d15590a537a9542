use std::collections::BTreeSet;

use super::replay::{ACE, Card, Replay, Seen, example, name};

#[test]
fn follows_the_rules() {
    let mut seen = Seen::default();
    example("crazy-eights", 100, |game| model(game, &mut seen));
    seen.includes(&["pass", "blocked", "out", "out on an eight"]);
}

fn model(game: &mut Replay, seen: &mut Seen) {
    let size = if game.players == 2 { 7 } else { 5 };
    let mut hands = game.hands();
    assert!(hands.iter().all(|hand| hand.len() == size));
    game.says("Eights are wild");
    let [mut top] = game.shows("The pile starts with");
    assert_ne!(top.rank, 8);
    let mut dealt: BTreeSet<Card> = hands.concat().into_iter().chain([top]).collect();
    assert_eq!(dealt.len(), size * game.players + 1);
    let mut suit = top.suit.to_owned();
    let mut passes = 0;
    for seat in (0..game.players).cycle() {
        let (who, hand) = (name(seat), &mut hands[seat]);
        let legal = |card: &Card| card.rank == 8 || card.rank == top.rank || card.suit == suit;
        if !hand.iter().any(legal) && dealt.len() < 52 {
            let mut drawn = game.hands().remove(seat);
            drawn.retain(|card| !hand.contains(card));
            assert!(drawn.iter().all(|card| dealt.insert(*card)));
            let playable = drawn.iter().filter(|card| legal(card)).count();
            assert!(playable == 1 || playable == 0 && dealt.len() == 52);
            game.says(&format!("{who} draws {} card", drawn.len()));
            hand.extend(drawn);
        }
        if !hand.iter().any(legal) {
            seen.note("pass");
            game.says(&format!("{who} cannot play"));
            passes += 1;
            if passes == game.players {
                seen.note("blocked");
                return count_hands(game, &hands);
            }
            continue;
        }
        passes = 0;
        let by_suit = |card: &Card| ("CDSH".find(&card.suit[..1]), card.rank);
        assert!(game.hands()[seat].is_sorted_by_key(by_suit));
        top = game.plays(seat, hand, legal);
        if hand.is_empty() {
            seen.note(if top.rank == 8 { "out on an eight" } else { "out" });
            game.says(&format!("{who} plays the {top} and is out"));
            return game.ends(&hands.iter().map(Vec::is_empty).collect::<Vec<_>>());
        }
        game.says(&format!("{who} plays the {top} and has {} left", hand.len()));
        suit = top.suit.to_owned();
        if top.rank == 8 {
            suit = game.chooses(seat, ["Clubs", "Diamonds", "Hearts", "Spades"]);
            game.says(&format!("{who} names {suit}"));
        }
    }
}

fn count_hands(game: &mut Replay, hands: &[Vec<Card>]) {
    let cost = |card: &Card| match card.rank {
        8 => 50,
        ACE => 1,
        rank => rank.min(10),
    };
    game.says("Nobody can play");
    let costs: Vec<usize> = hands.iter().map(|hand| hand.iter().map(cost).sum()).collect();
    for (seat, cost) in costs.iter().enumerate() {
        game.says(&format!("{}'s hand costs {cost}.", name(seat)));
    }
    game.ends(&costs.into_iter().map(std::cmp::Reverse).collect::<Vec<_>>());
}
