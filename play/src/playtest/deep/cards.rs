//! Is a card too strong, or too weak? How often a side wins when it is dealt each one.

use std::collections::BTreeMap;

use pip_analysis::{Card, Deck, Face, counted};
use serde::{Deserialize, Serialize};

use crate::playtest::intervals::{USUAL, share, wilson};
use crate::playtest::{Finding, Ledger, Plan, Replay, Topic, games, percent};

/// How often a fair deck may have anything stand out, however many cards it has.
const FALSE_ALARMS: f64 = 0.01;

/// A smaller edge is not worth naming, however sure it is.
const LEAST_EDGE: f64 = 0.02;
/// Nor is one a concern below this.
const LARGE_EDGE: f64 = 0.15;
const MOST_NAMED: usize = 6;

/// Good bots' games are used if they deal the mean card this often.
const ENOUGH_DEALS: u64 = 150;

#[derive(Debug, Clone, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct Cards {
    /// That of the bots whose games these are.
    pub skill: String,
    pub games: u64,
    /// How often a side wins when it is dealt any card.
    pub mean: f64,
    /// Each different card that was dealt, and each rank and suit of several, in the deck's order.
    pub cards: Vec<CardFigures>,
    pub ranks: Vec<CardFigures>,
    pub suits: Vec<CardFigures>,
    /// Those of them that differ from the rest by more than luck explains, the surest first.
    pub standing_out: Vec<CardFigures>,
}

#[derive(Debug, Clone, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct CardFigures {
    /// Such as "Ace of Spades", "any Ace" or "any card of Spades".
    pub name: String,
    /// The times that it was dealt, and that its side then won: outright, unless all play together.
    pub dealt: u64,
    pub wins: u64,
    /// The 95% interval of that chance.
    pub interval: (f64, f64),
    /// In one that stands out: the same chance for the cards that do not, and a game that shows it.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(test, ts(optional))]
    pub others: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(test, ts(optional))]
    pub game: Option<Replay>,
}

/// For each card of the deck. A card is dealt to the side whose own pile it comes to first.
#[derive(Debug, Default, Serialize, Deserialize)]
pub(in crate::playtest) struct Dealings(Vec<Dealing>);

#[derive(Debug, Clone, Copy, Default, Serialize, Deserialize)]
struct Dealing {
    dealt: u64,
    outright: u64,
    won_or_shared: u64,
    /// The lowest in which its side lost, and won.
    seeds: [Option<u64>; 2],
}

impl Dealing {
    fn add(&mut self, more: Self) {
        self.dealt += more.dealt;
        self.outright += more.outright;
        self.won_or_shared += more.won_or_shared;
        self.seeds = [0, 1].map(|it| self.seeds[it].into_iter().chain(more.seeds[it]).min());
    }
}

impl Dealings {
    pub(in crate::playtest) fn new(cards: usize) -> Self {
        Self(vec![Dealing::default(); cards])
    }

    pub(in crate::playtest) fn add_game(
        &mut self,
        holders: &[Option<u8>],
        winners: u64,
        seed: u64,
    ) {
        for (dealing, side) in
            self.0.iter_mut().zip(holders).filter_map(|it| Some((it.0, (*it.1)?)))
        {
            let won_or_shared = winners >> side & 1;
            let seeds = [0, 1].map(|it| (it == won_or_shared).then_some(seed));
            dealing.add(Dealing {
                dealt: 1,
                outright: (winners == 1 << side).into(),
                won_or_shared,
                seeds,
            });
        }
    }

    pub(in crate::playtest) fn add(&mut self, later: Self) {
        self.0.iter_mut().zip(later.0).for_each(|(dealing, more)| dealing.add(more));
    }

    fn dealt(&self) -> u64 {
        self.0.iter().map(|it| it.dealt).sum()
    }
}

/// Some of the deck's cards, by their places in it.
struct Group {
    name: String,
    cards: Vec<usize>,
}

fn groups<K: Ord>(
    deck: &Deck,
    key: impl Fn(&Face) -> K,
    name: impl Fn(&Face) -> String,
) -> Vec<Group> {
    let mut groups = BTreeMap::new();
    for card in 0..deck.size() {
        let face = deck.face(Card(card as u16));
        groups
            .entry(key(face))
            .or_insert_with(|| Group { name: name(face), cards: Vec::new() })
            .cards
            .push(card);
    }
    groups.into_values().collect()
}

struct Scales<'a> {
    dealings: Vec<Dealing>,
    is_cooperative: bool,
    plan: &'a Plan,
}

impl Scales<'_> {
    fn total(&self, cards: impl IntoIterator<Item = usize>) -> Dealing {
        let mut total = Dealing::default();
        cards.into_iter().for_each(|card| total.add(self.dealings[card]));
        total
    }

    /// The times dealt, and the wins.
    fn counts(&self, dealing: Dealing) -> (u64, u64) {
        (dealing.dealt, if self.is_cooperative { dealing.won_or_shared } else { dealing.outright })
    }

    fn figures(&self, group: &Group) -> Option<CardFigures> {
        let (dealt, wins) = self.counts(self.total(group.cards.iter().copied()));
        let (name, interval) = (group.name.clone(), wilson(wins, dealt, USUAL));
        (dealt > 0).then_some(CardFigures { name, dealt, wins, interval, others: None, game: None })
    }

    /// Takes out the group that differs most from the rest, again and again. So one strong card does
    /// not make its rank look strong, nor all the others weak.
    fn standing_out(&mut self, groups: &[&Group]) -> Vec<CardFigures> {
        // Luck gives a log-likelihood ratio of x with a chance below 2 exp(-x).
        let needed = libm::log(2.0 * groups.len() as f64 / FALSE_ALARMS);
        let mut found = Vec::new();
        while found.len() < MOST_NAMED {
            let all = self.counts(self.total(0..self.dealings.len()));
            let weigh = |group: &&Group| {
                let own = self.counts(self.total(group.cards.iter().copied()));
                let rest = (all.0 - own.0, all.1 - own.1);
                let edge = share(own.1, own.0) - share(rest.1, rest.0);
                let evidence = likelihood(own) + likelihood(rest) - likelihood(all);
                // Of two halves of a deck, the smaller is the one that stands out.
                (evidence > needed && edge.abs() >= LEAST_EDGE && own.0 <= rest.0 + rest.0 / 8)
                    .then_some((evidence, edge, rest))
            };
            let weighed = groups.iter().rev().filter_map(|it| Some((*it, weigh(it)?)));
            let Some((group, (_, edge, rest))) = weighed.max_by(|a, b| a.1.0.total_cmp(&b.1.0))
            else {
                break;
            };
            let seed = self.total(group.cards.iter().copied()).seeds[usize::from(edge > 0.0)];
            let about = format!(
                "a game that is {} with {}",
                if edge > 0.0 { "won" } else { "lost" },
                group.name
            );
            let (others, game) =
                (Some(share(rest.1, rest.0)), seed.map(|it| self.plan.replay(it, about)));
            found.extend(self.figures(group).map(|it| CardFigures { others, game, ..it }));
            group.cards.iter().for_each(|&card| self.dealings[card] = Dealing::default());
        }
        found
    }
}

/// The logarithm of the chance of so many wins, at the rate that suits them best.
fn likelihood((dealt, wins): (u64, u64)) -> f64 {
    let term =
        |count: u64| if count == 0 { 0.0 } else { count as f64 * libm::log(share(count, dealt)) };
    term(wins) + term(dealt - wins)
}

impl Cards {
    /// `None` if no card was dealt, or all that were had the same result.
    pub(super) fn new(good: &Ledger, random: &Ledger, is_cooperative: bool) -> Option<Self> {
        let deck = good.code.deck();
        let is_enough = good.total.dealings.dealt() >= ENOUGH_DEALS * deck.faces().len() as u64;
        let Ledger { plan, total, .. } =
            if is_enough && good.total.real_choices > 0 { good } else { random };
        let mut scales = Scales { dealings: total.dealings.0.clone(), is_cooperative, plan };
        let (dealt, wins) = scales.counts(scales.total(0..deck.size()));
        if wins == 0 || wins == dealt {
            return None;
        }
        let cards = groups(deck, |it| it.first.0, |it| it.name.clone());
        let mut ranks =
            groups(deck, |it| it.rank.0, |it| format!("any {}", deck.rank(it.rank).name));
        let suit_name = |it: &Face| it.suit_name.as_ref().map_or("no suit".into(), String::clone);
        let mut suits = groups(deck, |it| it.suit.0, |it| format!("any card of {}", suit_name(it)));
        let first = |card: &usize| deck.face(Card(*card as u16)).first;
        for groups in [&mut ranks, &mut suits] {
            groups.retain(|it| it.cards.first().map(first) != it.cards.last().map(first));
        }
        let figures =
            |groups: &[Group]| groups.iter().filter_map(|it| scales.figures(it)).collect();
        Some(Self {
            skill: plan.skill.to_string(),
            games: total.finished,
            mean: share(wins, dealt),
            cards: figures(&cards),
            ranks: figures(&ranks),
            suits: figures(&suits),
            standing_out: scales
                .standing_out(&[&cards, &ranks, &suits].into_iter().flatten().collect::<Vec<_>>()),
        })
    }

    pub(super) fn findings(&self) -> Vec<Finding> {
        let among = format!("among {} bots", self.skill);
        let finding = |CardFigures { name, dealt, wins, interval, others, game }: &CardFigures| {
            let others = others.unwrap_or(self.mean);
            let (own, rest) = (percent(share(*wins, *dealt)), percent(others));
            let text = format!(
                "Whoever is dealt {name} wins {own} of games, against {rest} with other cards, {among}."
            );
            let is_large = interval.0 > others + LARGE_EDGE || interval.1 < others - LARGE_EDGE;
            Finding::new(Topic::Cards, text).concern(is_large).shown_by(game.clone())
        };
        let mut found: Vec<_> = self.standing_out.iter().map(finding).collect();
        if found.is_empty() {
            let cards = counted(self.cards.len(), "card");
            let text = format!(
                "None of the {cards} wins more or less than luck explains, in {} {among}.",
                games(self.games)
            );
            found.push(Finding::new(Topic::Cards, text));
        }
        found
    }
}
