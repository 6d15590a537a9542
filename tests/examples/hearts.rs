use std::cmp::Reverse;

use super::replay::{Card, Replay, Seen, example, name};
use super::tricks::Deal;

#[test]
fn follows_the_rules() {
    let mut seen = Seen::default();
    example("hearts", 100, |game| model(game, &mut seen));
    seen.includes(&["discard", "forced to break", "points held back", "moon", "tie plays on"]);
}

fn cost(card: &Card) -> usize {
    match (card.rank, card.suit) {
        (_, "Hearts") => 1,
        (12, "Spades") => 13,
        _ => 0,
    }
}

fn model(game: &mut Replay, seen: &mut Seen) {
    game.read("costs 1 point");
    game.says("reaches 100");
    let mut scores = [0; 4];
    let passes = [(1, "to the left"), (3, "to the right"), (2, "across"), (0, "Nobody passes")];
    for (distance, words) in passes.into_iter().cycle() {
        let mut hands = game.dealt(13);
        game.says(words);
        if distance > 0 {
            let passed = [0, 1, 2, 3]
                .map(|seat| [(); 3].map(|()| game.plays(seat, &mut hands[seat], |_| true)));
            for (seat, cards) in passed.into_iter().enumerate() {
                hands[(seat + distance) % 4].extend(cards);
            }
        }
        let points = play(game, hands, seen);
        let moon = points.iter().position(|&points| points == 26);
        if let Some(seat) = moon {
            seen.note("moon");
            game.says(&format!("{} shoots the moon", name(seat)));
        }
        for (seat, score) in scores.iter_mut().enumerate() {
            *score += if moon.is_some() { 26 - points[seat] } else { points[seat] };
            game.says(&format!("{}'s score is {score}.", name(seat)));
        }
        let mut sorted = scores;
        sorted.sort_unstable();
        if sorted[3] >= 100 {
            if sorted[0] < sorted[1] {
                game.says("The game is over");
                return game.ends(&scores.map(Reverse));
            }
            seen.note("tie plays on");
        }
    }
}

/// Returns the points that each seat takes.
fn play(game: &mut Replay, hands: Vec<Vec<Card>>, seen: &mut Seen) -> [usize; 4] {
    let two = Card { rank: 2, suit: "Clubs" };
    if hands.iter().any(|hand| hand.iter().all(|card| card.suit != "Clubs")) {
        seen.note("points held back");
    }
    let mut deal = Deal {
        leader: hands.iter().position(|hand| hand.contains(&two)).unwrap(),
        opening: Some(two),
        held_back: hands.concat().into_iter().filter(|card| cost(card) > 0).collect(),
        unbroken: Some("Hearts"),
        hands,
        ..Deal::default()
    };
    let mut points = [0; 4];
    for _ in 0..13 {
        let seat = deal.trick(game, seen);
        let cost: usize = deal.last.iter().map(cost).sum();
        points[seat] += cost;
        game.says(&format!("{} takes the trick, which costs {cost}.", name(seat)));
    }
    points
}
