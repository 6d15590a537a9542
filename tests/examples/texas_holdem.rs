use std::collections::{BTreeSet, VecDeque};

use super::replay::{ACE, Card, Replay, Seen, cards_in, example, name, variant};

const KINDS: [&str; 9] = [
    "a high card",
    "a pair",
    "two pair",
    "three of a kind",
    "a straight",
    "a flush",
    "a full house",
    "four of a kind",
    "a straight flush",
];

#[test]
fn follows_the_rules() {
    let mut seen = Seen::default();
    example("texas-holdem", 6, |game| model(game, &mut seen));
    // A short deck makes the rare hands, and ties, common.
    let short = ["stock->cards = standard", "stock->cards = A,2..7~%"];
    variant("texas-holdem", &[short], 4, |game| model(game, &mut seen));
    seen.includes(&KINDS);
    seen.includes(&["side pot to another", "split", "odd chip", "uncalled", "not reopened"]);
}

/// The top of the highest straight among the cards.
fn straight(cards: &[Card]) -> Option<usize> {
    let has = |rank| cards.iter().any(|card| card.rank == rank || card.ace_low() == rank);
    (5..=ACE).rev().find(|&top| (top - 4..=top).all(has))
}

/// The kind of the best hand in seven cards, and the ranks that break a tie.
fn strength(cards: &[Card]) -> (usize, Vec<usize>) {
    let in_suit =
        |one: &Card| Vec::from_iter(cards.iter().copied().filter(|it| it.suit == one.suit));
    let flush = cards.iter().map(in_suit).find(|suited| suited.len() >= 5);
    let highest = |cards: &[Card], besides: &[usize], count| {
        let mut ranks: Vec<usize> = cards.iter().map(|card| card.rank).collect();
        ranks.retain(|rank| !besides.contains(rank));
        ranks.sort_by(|a, b| b.cmp(a));
        [besides, &ranks[..count]].concat()
    };
    let set = |size, besides: Option<usize>| {
        let count = |rank| cards.iter().filter(|card| card.rank == rank).count();
        (2..=ACE).rev().find(|&rank| count(rank) >= size && Some(rank) != besides)
    };
    let (three, pair) = (set(3, None), set(2, None));
    if let Some(top) = flush.as_deref().and_then(straight) {
        (8, vec![top])
    } else if let Some(four) = set(4, None) {
        (7, highest(cards, &[four], 1))
    } else if let (Some(three), Some(pair)) = (three, set(2, three)) {
        (6, vec![three, pair])
    } else if let Some(flush) = flush {
        (5, highest(&flush, &[], 5))
    } else if let Some(top) = straight(cards) {
        (4, vec![top])
    } else if let Some(three) = three {
        (3, highest(cards, &[three], 2))
    } else if let (Some(high), Some(low)) = (pair, set(2, pair)) {
        (2, highest(cards, &[high, low], 1))
    } else if let Some(pair) = pair {
        (1, highest(cards, &[pair], 3))
    } else {
        (0, highest(cards, &[], 5))
    }
}

struct Hand {
    chips: Vec<usize>,
    /// In this round of betting.
    bets: Vec<usize>,
    /// In the rounds before it.
    stakes: Vec<usize>,
    /// From the dealer's left.
    live: Vec<usize>,
    big_blind: usize,
}

impl Hand {
    /// Brings a seat's bet up to `total`, or as near as it can afford.
    fn pay(&mut self, seat: usize, total: usize) -> usize {
        let paid = self.chips[seat].min(total - self.bets[seat]);
        self.chips[seat] -= paid;
        self.bets[seat] += paid;
        paid
    }

    /// Those who are still in, going round from the seat after this one.
    fn after(&self, seat: usize) -> VecDeque<usize> {
        let seats = (1..=self.chips.len()).map(|step| (seat + step) % self.chips.len());
        seats.filter(|it| self.live.contains(it)).collect()
    }

    /// The table shows everyone's chips, and with the pot they are all that there ever were.
    fn check_table(&self, game: &Replay) {
        let sight = game.sight();
        let chips = sight.players.iter().map(|it| it.values[0].text.parse().unwrap());
        assert_eq!(chips.collect::<Vec<usize>>(), self.chips);
        let pot: usize = sight.values.as_ref().unwrap()[0].text.parse().unwrap();
        assert_eq!(pot + self.chips.iter().sum::<usize>(), 100 * game.players);
        assert_eq!(sight.players.iter().filter(|it| !it.hand.cards.is_empty()).count(), 1);
    }

    fn betting(&mut self, game: &mut Replay, last: usize, mut high: usize, seen: &mut Seen) {
        let mut waiting = self.after(last);
        let mut least_raise = self.big_blind;
        let mut spoken = BTreeSet::new();
        while let Some(seat) = waiting.pop_front().filter(|_| self.live.len() > 1) {
            let rivals = || self.live.iter().copied().filter(|it| *it != seat);
            let is_covered = |it: usize| self.chips[it] == 0 && self.bets[it] <= self.bets[seat];
            if self.chips[seat] == 0 || rivals().all(is_covered) {
                continue;
            }
            let reach = |it: usize| self.bets[it] + self.chips[it];
            let (all_in, owed) = (reach(seat), high.min(reach(seat)) - self.bets[seat]);
            let mut options = match owed {
                0 => vec!["Check".to_owned()],
                _ => vec![format!("Call {owed}"), "Fold".to_owned()],
            };
            if all_in > high && rivals().any(|it| reach(it) > high) {
                if spoken.contains(&seat) && high - self.bets[seat] < least_raise {
                    seen.note("not reopened");
                } else {
                    options.push(if high == 0 { "Bet" } else { "Raise" }.to_owned());
                }
            }
            self.check_table(game);
            spoken.insert(seat);
            let deed = match &game.chooses(seat, options)[..] {
                "Check" => "checks".to_owned(),
                "Fold" => {
                    self.live.retain(|it| *it != seat);
                    "folds".to_owned()
                }
                word @ ("Bet" | "Raise") => {
                    let mut total = all_in.min(high + least_raise);
                    if total < all_in {
                        let totals = total..=all_in.min(total + self.big_blind);
                        total = game.chooses(seat, totals).parse().unwrap();
                    }
                    (least_raise, high) = (least_raise.max(total - high), total);
                    self.pay(seat, total);
                    waiting = self.after(seat);
                    waiting.pop_back();
                    format!("{} {total}", if word == "Bet" { "bets" } else { "raises to" })
                }
                _ => format!("calls {}", self.pay(seat, high)),
            };
            game.says(&format!("{} {deed}", name(seat)));
        }
        let mut seats = Vec::from_iter(0..game.players);
        seats.sort_by_key(|&seat| std::cmp::Reverse(self.bets[seat]));
        let extra = self.bets[seats[0]] - self.bets[seats[1]];
        if extra > 0 {
            seen.note("uncalled");
            game.says(&format!("{} takes back {extra} ", name(seats[0])));
            self.bets[seats[0]] -= extra;
            self.chips[seats[0]] += extra;
        }
        for (stake, bet) in self.stakes.iter_mut().zip(&mut self.bets) {
            *stake += std::mem::take(bet);
        }
    }

    /// Everyone's nth chip goes to the pot of those still in who paid n or more.
    fn pots(&self) -> Vec<(Vec<usize>, usize)> {
        let mut pots: Vec<(Vec<usize>, usize)> = Vec::new();
        for nth in 1..=*self.stakes.iter().max().unwrap() {
            let claimants =
                self.live.iter().copied().filter(|&it| self.stakes[it] >= nth).collect();
            let chips = self.stakes.iter().filter(|stake| **stake >= nth).count();
            match pots.last_mut() {
                Some(pot) if pot.0 == claimants => pot.1 += chips,
                _ => pots.push((claimants, chips)),
            }
        }
        pots
    }

    fn play(&mut self, game: &mut Replay, dealer: usize, seen: &mut Seen) {
        let hands = game.hands();
        let (small, big) = match self.live[..] {
            [other, dealer] => (dealer, other),
            _ => (self.live[0], self.live[1]),
        };
        for (seat, blind) in [(small, self.big_blind / 2), (big, self.big_blind)] {
            game.says(&format!("{} posts {}", name(seat), self.pay(seat, blind)));
        }
        self.betting(game, big, self.big_blind, seen);
        let mut board = Vec::new();
        for (street, size) in [("flop", 3), ("turn", 4), ("river", 5)] {
            if self.live.len() > 1 {
                let cards = cards_in(&game.read(&format!("After the {street}")));
                assert!(cards.len() == size && cards.starts_with(&board));
                board = cards;
                self.betting(game, dealer, 0, seen);
            }
        }
        let mut strengths = vec![None; game.players];
        for &seat in self.live.iter().filter(|_| self.live.len() > 1) {
            let seven = [&hands[seat][..], &board].concat();
            assert_eq!(BTreeSet::from_iter(&seven).len(), 7);
            let kind = KINDS[strengths[seat].insert(strength(&seven)).0];
            seen.note(kind);
            assert!(game.read(&format!("{} shows", name(seat))).ends_with(&format!(": {kind}.")));
        }
        for (at, (mut takers, prize)) in self.pots().into_iter().enumerate() {
            let best = takers.iter().map(|&seat| &strengths[seat]).max().unwrap();
            takers.retain(|&seat| strengths[seat] == *best);
            if Some(best) < strengths.iter().max() {
                seen.note("side pot to another");
            }
            if takers.len() > 1 {
                seen.note(if prize % takers.len() > 0 { "odd chip" } else { "split" });
            }
            for (place, &seat) in takers.iter().enumerate() {
                let share = (place..prize).step_by(takers.len()).count();
                let pot = if at == 0 { "the pot" } else { "a side pot" };
                game.says(&format!("{} wins {share} from {pot}.", name(seat)));
                self.chips[seat] += share;
            }
        }
    }
}

fn model(game: &mut Replay, seen: &mut Seen) {
    let players = game.players;
    let mut chips = vec![100; players];
    let mut dealer = players - 1;
    for number in 0.. {
        let mut seats = Vec::from_iter((1..=players).map(|step| (dealer + step) % players));
        seats.retain(|&seat| chips[seat] > 0);
        if seats.len() == 1 {
            break;
        }
        if number > 0 {
            dealer = seats[0];
            seats.rotate_left(1);
        }
        let big_blind = 4 << (number / 6);
        game.says(&format!("{} deals, and the big blind is {big_blind}.", name(dealer)));
        let (bets, stakes) = (vec![0; players], vec![0; players]);
        let mut hand = Hand { chips, bets, stakes, live: seats.clone(), big_blind };
        hand.play(game, dealer, seen);
        chips = hand.chips;
        for seat in seats.into_iter().filter(|&seat| chips[seat] == 0) {
            game.says(&format!("{} is out of chips.", name(seat)));
        }
    }
    assert!(chips.contains(&(100 * players)));
    game.ends(&chips);
}
