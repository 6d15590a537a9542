//! Whist and Oh Hell, which play their tricks alike.

use std::collections::BTreeSet;

use super::replay::{Card, Replay, Seen, example, name};

#[test]
fn whist_follows_the_rules() {
    let mut seen = Seen::default();
    example("whist", 50, |game| whist(game, &mut seen));
    seen.includes(&["ruff", "discard"]);
}

#[test]
fn oh_hell_follows_the_rules() {
    let mut seen = Seen::default();
    example("oh-hell", 10, |game| oh_hell(game, &mut seen));
    seen.includes(&["ruff", "discard", "hook", "overbid", "exact bid"]);
}

fn whist(game: &mut Replay, seen: &mut Seen) {
    const TEAMS: [&str; 2] = ["Team (P1, P3)", "Team (P2, P4)"];
    let first_named = usize::from(game.read(" plays ").starts_with(TEAMS[1]));
    game.says("5 points win");
    let mut scores = [0, 0];
    for dealer in (0..4).cycle().skip(3) {
        let mut deal = Deal::new(game, dealer, 13);
        assert!(deal.hands[dealer].contains(&deal.turned_up));
        let mut tricks = [0_usize, 0];
        for _ in 0..13 {
            let seat = deal.trick(game, seen);
            let team = seat % 2;
            tricks[team] += 1;
            let (who, count, team) = (name(seat), tricks[team], TEAMS[team]);
            game.says(&format!("{who} takes the trick, which makes {count} for {team}"));
        }
        for team in [first_named, 1 - first_named] {
            scores[team] += tricks[team].saturating_sub(6);
            let (who, count, score) = (TEAMS[team], tricks[team], scores[team]);
            game.says(&format!("{who} took {count} of the tricks. Its score is {score}."));
        }
        if scores.iter().any(|&score| score >= 5) {
            return game.ends(&scores.repeat(2));
        }
    }
}

fn oh_hell(game: &mut Replay, seen: &mut Seen) {
    let players = game.players;
    let largest = match players {
        6 => 8,
        7 => 7,
        _ => 10,
    };
    game.says("an exact bid 10 more");
    let mut scores = vec![0; players];
    let dealers = (0..players).cycle().skip(players - 1);
    for (size, dealer) in (1..=largest).rev().chain(2..=largest).zip(dealers) {
        let mut deal = Deal::new(game, dealer, size);
        assert!(!deal.hands.concat().contains(&deal.turned_up));
        let seats = (1..=players).map(|offset| (dealer + offset) % players);
        let mut bids = vec![0; players];
        for seat in seats.clone() {
            let total: usize = bids.iter().sum();
            if seat == dealer {
                seen.note(if total > size { "overbid" } else { "hook" });
            }
            let legal = (0..=size).filter(|bid| seat != dealer || total + bid != size);
            bids[seat] = game.chooses(seat, legal).parse().unwrap();
            game.says(&format!("{} bids {}.", name(seat), bids[seat]));
        }
        let mut tricks = vec![0; players];
        for _ in 0..size {
            let seat = deal.trick(game, seen);
            tricks[seat] += 1;
            game.says(&format!("{} takes the trick, which makes {}.", name(seat), tricks[seat]));
        }
        for seat in seats {
            let (who, bid, took) = (name(seat), bids[seat], tricks[seat]);
            scores[seat] += took;
            if took == bid {
                seen.note("exact bid");
                scores[seat] += 10;
            }
            game.says(&format!("{who} bid {bid} and took {took}. Score: {}.", scores[seat]));
        }
    }
    game.ends(&scores);
}

struct Deal {
    hands: Vec<Vec<Card>>,
    turned_up: Card,
    leader: usize,
}

impl Deal {
    fn new(game: &mut Replay, dealer: usize, size: usize) -> Self {
        let hands = game.hands();
        assert!(hands.iter().all(|hand| hand.len() == size));
        assert_eq!(BTreeSet::from_iter(hands.concat()).len(), size * game.players);
        let [turned_up] = game.shows(&format!("{} deals", name(dealer)));
        Self { hands, turned_up, leader: (dealer + 1) % game.players }
    }

    /// Returns the seat that takes the trick.
    fn trick(&mut self, game: &mut Replay, seen: &mut Seen) -> usize {
        let trumps = self.turned_up.suit;
        let mut played: Vec<(usize, Card)> = Vec::new();
        for seat in (0..game.players).cycle().skip(self.leader).take(game.players) {
            let hand = &mut self.hands[seat];
            let led = played.first().map(|(_, card)| card.suit);
            let owed = led.filter(|&suit| hand.iter().any(|card| card.suit == suit));
            let card = game.plays(seat, hand, |card| owed.is_none_or(|suit| card.suit == suit));
            if led.is_some() && owed.is_none() {
                seen.note(if card.suit == trumps { "ruff" } else { "discard" });
            }
            let verb = if led.is_none() { "leads" } else { "plays" };
            game.says(&format!("{} {verb} the {card}", name(seat)));
            played.push((seat, card));
        }
        let led = played[0].1.suit;
        let power = |(_, card): &(usize, Card)| (card.suit == trumps, card.suit == led, card.rank);
        self.leader = played.into_iter().max_by_key(power).unwrap().0;
        self.leader
    }
}
