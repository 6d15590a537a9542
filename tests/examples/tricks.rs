//! How every trick-taking game plays its tricks, and the two plainest: Whist and Oh Hell.

use super::replay::{ACE, Card, Replay, Seen, example, name};

pub(super) const TEAMS: [&str; 2] = ["Team (P1, P3)", "Team (P2, P4)"];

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
    let teams = team_order(game);
    game.says("5 points win");
    let mut scores = [0, 0];
    for dealer in (0..4).cycle().skip(3) {
        let (mut deal, turned_up) = Deal::turning_up(game, dealer, 13);
        assert!(deal.hands[dealer].contains(&turned_up));
        let mut tricks = [0_usize, 0];
        for _ in 0..13 {
            let seat = deal.trick(game, seen);
            let team = seat % 2;
            tricks[team] += 1;
            let (who, count, team) = (name(seat), tricks[team], TEAMS[team]);
            game.says(&format!("{who} takes the trick, which makes {count} for {team}"));
        }
        for team in teams {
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
        let (mut deal, turned_up) = Deal::turning_up(game, dealer, size);
        assert!(!deal.hands.concat().contains(&turned_up));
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
        let tricks = deal.play_out(game, seen);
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

/// Reads the opening line of a team game. Returns the teams in the order that it names them.
pub(super) fn team_order(game: &mut Replay) -> [usize; 2] {
    if game.read(" plays ").starts_with(TEAMS[0]) { [0, 1] } else { [1, 0] }
}

/// The four seats from the dealer's left.
pub(super) fn after(dealer: usize) -> [usize; 4] {
    [1, 2, 3, 4].map(|offset| (dealer + offset) % 4)
}

/// The play of one deal. A seat with no cards sits out.
#[derive(Default)]
pub(super) struct Deal {
    pub(super) hands: Vec<Vec<Card>>,
    pub(super) leader: usize,
    pub(super) trumps: Option<&'static str>,
    /// Set in a game with bowers.
    pub(super) left_bower: Option<Card>,
    /// A suit that is led only for lack of others, until it has been played.
    pub(super) unbroken: Option<&'static str>,
    /// Cards that go to the next trick only for lack of others.
    pub(super) held_back: Vec<Card>,
    /// The card that must lead to the next trick.
    pub(super) opening: Option<Card>,
    /// The cards of the latest trick.
    pub(super) last: Vec<Card>,
}

impl Deal {
    /// A deal in which a card is shown for trumps, and that card.
    pub(super) fn turning_up(game: &mut Replay, dealer: usize, size: usize) -> (Self, Card) {
        let hands = game.dealt(size);
        let [card] = game.shows(&format!("{} deals", name(dealer)));
        let leader = (dealer + 1) % game.players;
        (Self { hands, leader, trumps: Some(card.suit), ..Self::default() }, card)
    }

    fn suit(&self, card: Card) -> &'static str {
        self.trumps.filter(|_| self.left_bower == Some(card)).unwrap_or(card.suit)
    }

    fn rank(&self, card: Card) -> usize {
        match self.left_bower {
            Some(left) if card == left => ACE + 1,
            Some(left) if card.rank == left.rank && Some(card.suit) == self.trumps => ACE + 2,
            _ => card.rank,
        }
    }

    /// Each duty binds only if some card can meet it.
    fn legal(&self, seat: usize, led: Option<&str>) -> Vec<Card> {
        let mut legal = self.hands[seat].clone();
        let mut narrow = |duty: &dyn Fn(&Card) -> bool| {
            if legal.iter().any(duty) {
                legal.retain(duty);
            }
        };
        if let Some(led) = led {
            narrow(&|card| self.suit(*card) == led);
        } else {
            narrow(&|card| Some(*card) == self.opening);
            narrow(&|card| Some(card.suit) != self.unbroken);
        }
        narrow(&|card| !self.held_back.contains(card));
        legal
    }

    /// Returns the seat that takes the trick.
    pub(super) fn trick(&mut self, game: &mut Replay, seen: &mut Seen) -> usize {
        let mut played: Vec<(usize, Card)> = Vec::new();
        let mut led = None;
        for seat in (0..game.players).cycle().skip(self.leader).take(game.players) {
            let legal = self.legal(seat, led);
            if legal.is_empty() {
                continue;
            }
            let card = game.plays(seat, &mut self.hands[seat], |card| legal.contains(card));
            let suit = Some(self.suit(card));
            if led.is_none() && suit == self.unbroken {
                seen.note("forced to break");
            } else if led.is_some() && suit != led {
                seen.note(if suit == self.trumps { "ruff" } else { "discard" });
            }
            let verb = if led.is_none() { "leads" } else { "plays" };
            game.says(&format!("{} {verb} the {card}", name(seat)));
            played.push((seat, card));
            led = led.or(suit);
        }
        self.last = played.iter().map(|&(_, card)| card).collect();
        if let Some(suit) =
            self.unbroken.take_if(|suit| self.last.iter().any(|it| it.suit == *suit))
        {
            game.says(&format!("{suit} are broken."));
        }
        let power = |&(_, card): &(usize, Card)| {
            let suit = Some(self.suit(card));
            (suit == self.trumps, suit == led, self.rank(card))
        };
        self.leader = played.into_iter().max_by_key(power).unwrap().0;
        (self.opening, self.held_back) = (None, Vec::new());
        self.leader
    }

    /// Plays every trick, in a game that counts them by player. Returns the counts.
    pub(super) fn play_out(&mut self, game: &mut Replay, seen: &mut Seen) -> Vec<usize> {
        let mut tricks = vec![0; game.players];
        while !self.hands[self.leader].is_empty() {
            let seat = self.trick(game, seen);
            tricks[seat] += 1;
            game.says(&format!("{} takes the trick, which makes {}.", name(seat), tricks[seat]));
        }
        tricks
    }
}
