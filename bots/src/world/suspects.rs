//! Which cards to swap, so that a world may get past its snag.

use rustc_hash::FxHashSet;

use super::choice::Outcome;
use super::tactics::Tactic;
use super::{Evidence, World};
use crate::clues::{Difference, Mention};

/// Pairs of cards, each by its place in the deck.
type Swaps = Vec<(u16, u16)>;

/// How many observations after a snag may name the cards of a showdown.
const SHOWDOWN: usize = 14;

impl World {
    /// `shuffle` is the latest order of cards.
    pub(super) fn swaps(
        &self,
        tactic: Tactic,
        snag: &Difference,
        shuffle: &[u32],
        evidence: &mut Evidence,
    ) -> Option<Swaps> {
        let hand = self.suspect_hand(shuffle, evidence);
        // The card that came last has been through the least that it must fit.
        let held = hand.get(evidence.dice.mostly_small(hand.len())).copied();
        Some(match tactic {
            Tactic::Exchange => self.exchanges(snag, evidence),
            Tactic::Evict if snag.culprits.len() > 1 && evidence.dice.chance(0.3) => snag
                .culprits
                .iter()
                .map(|&card| (card, self.outsider(&hand, shuffle, evidence)))
                .collect(),
            Tactic::Evict => {
                let is_there = |card| {
                    self.is_unseen(card)
                        && (self.end.game.is_in_sight(card) || hand.contains(&card))
                };
                let culprit = evidence.dice.pick(&snag.culprits);
                let extra =
                    self.first_of(&snag.extra, evidence, |card| self.is_unseen(card), is_there);
                let card =
                    if evidence.dice.chance(0.7) { culprit.or(extra) } else { extra.or(culprit) }?;
                vec![(card, self.outsider(&hand, shuffle, evidence))]
            }
            Tactic::EvictTopic => {
                let card = self.first_of(
                    &self.topics(evidence),
                    evidence,
                    |card| hand.contains(&card),
                    |_| true,
                )?;
                vec![(card, self.outsider(&hand, shuffle, evidence))]
            }
            Tactic::Bring | Tactic::BringAndShift | Tactic::BringLate => {
                let is_elsewhere = |card| self.is_unseen(card) && !hand.contains(&card);
                let missing = evidence
                    .dice
                    .chance(0.7)
                    .then(|| self.first_of(&snag.missing, evidence, is_elsewhere, |_| true));
                let card = missing.flatten().or_else(|| {
                    self.first_of(&self.topics(evidence), evidence, is_elsewhere, |_| true)
                })?;
                let held = evidence
                    .dice
                    .pick(&snag.culprits)
                    .filter(|_| evidence.dice.chance(0.5))
                    .or(held);
                let mut swaps = vec![(card, held?)];
                if tactic == Tactic::BringLate {
                    let early = evidence.dice.pick(&hand)?;
                    swaps = vec![(card, early), (card, self.shown_card(shuffle, evidence)?)];
                }
                if tactic == Tactic::BringAndShift {
                    let neighbour = evidence.dice.pick(&hand).filter(|_| evidence.dice.chance(0.5));
                    swaps.push((
                        held?,
                        neighbour.unwrap_or_else(|| self.outsider(&hand, shuffle, evidence)),
                    ));
                }
                swaps
            }
            Tactic::Gather => self.gathering(hand, evidence),
            Tactic::Replace => vec![(held?, self.outsider(&hand, shuffle, evidence))],
            _ => {
                let other = evidence.dice.pick(shuffle).filter(|_| evidence.dice.chance(0.5));
                let one = held
                    .filter(|_| evidence.dice.chance(0.5))
                    .unwrap_or_else(|| self.outsider(&[], shuffle, evidence));
                vec![(
                    one,
                    other.map_or_else(|| self.outsider(&[], shuffle, evidence), |it| it as u16),
                )]
            }
        })
    }

    fn exchanges(&self, snag: &Difference, evidence: &mut Evidence) -> Swaps {
        let (game, deck) = (&self.end.game, evidence.study.premise.deck());
        let is_new = |mention: &&Mention| mention.cards(deck).any(|card| self.is_unseen(card));
        let by_place =
            snag.missing.is_empty() || snag.missing.len() > 1 && evidence.dice.chance(0.5);
        let mut pairs: Vec<(Mention, Mention)> = match by_place && !snag.misplaced.is_empty() {
            true => snag.misplaced.clone(),
            false => snag
                .missing
                .iter()
                .filter(is_new)
                .copied()
                .zip(snag.extra.iter().filter(is_new).copied())
                .collect(),
        };
        if self.tries > 2 && evidence.dice.chance(0.5) {
            pairs = evidence.dice.pick(&pairs).into_iter().collect();
        }
        let is_held =
            |card| (0..evidence.study.premise.seats()).any(|seat| game.hand(seat).contains(&card));
        let mut swaps = Swaps::new();
        for (real, imagined) in pairs {
            let is_free = |card: u16| swaps.iter().all(|it| it.0 != card && it.1 != card);
            let wanted = self.first_of(&[real], evidence, is_free, |card| self.is_unseen(card));
            let is_there = |card| self.is_unseen(card) && (game.is_in_sight(card) || is_held(card));
            swaps.extend(wanted.zip(self.first_of(&[imagined], evidence, is_free, is_there)));
        }
        swaps
    }

    /// Puts the unseen cards that are soon to be named into one hand, or all those of a rank or suit.
    fn gathering(&self, mut hand: Vec<u16>, evidence: &mut Evidence) -> Swaps {
        let (deck, at) = (evidence.study.premise.deck(), self.end.observed);
        let soon = (at..=at + SHOWDOWN.min(evidence.dice.below(2 * SHOWDOWN)))
            .filter_map(|it| evidence.memory.clues(it, &evidence.study.lexicon));
        let faces = soon.flat_map(|it| &it.cards).filter(|it| matches!(it, Mention::Face(_)));
        let copy = |face: &Mention| {
            face.cards(deck).filter(|&it| self.is_unseen(it)).max_by_key(|it| hand.contains(it))
        };
        let mut named: Vec<u16> = faces.take(1024).filter_map(copy).collect();
        let kind = self.topics(evidence).into_iter().find(|it| !matches!(it, Mention::Face(_)));
        if let Some(kind) = kind.filter(|_| named.is_empty() || evidence.dice.chance(0.5)) {
            named = kind.cards(deck).filter(|&it| self.is_unseen(it)).collect();
            evidence.dice.shuffle(&mut named);
        }
        // Those that are named late may be of the next deal.
        let mut known = FxHashSet::default();
        named.retain(|&card| known.insert(card));
        named.truncate(hand.len());
        if evidence.dice.chance(0.5) {
            evidence.dice.shuffle(&mut hand);
        }
        let coming = named.iter().copied().filter(|it| !hand.contains(it));
        coming.zip(hand.iter().copied().filter(|it| !named.contains(it))).collect()
    }

    /// A card that another seat has shown, and as a rule one of the last to be dealt.
    fn shown_card(&self, shuffle: &[u32], evidence: &mut Evidence) -> Option<u16> {
        let answers =
            self.choices[..self.end.chosen].iter().rev().take(60).filter_map(|it| {
                match it.outcome {
                    Outcome::Answer(answer) => Some(answer.cards),
                    _ => None,
                }
            });
        let picked: Vec<u16> = answers.flatten().flatten().collect();
        let is_shown =
            |card: &u16| !self.is_unseen(*card) && (picked.is_empty() || picked.contains(card));
        let shown: Vec<u16> =
            shuffle.iter().map(|&card| card as u16).filter(is_shown).take(64).collect();
        shown.get(evidence.dice.mostly_small(shown.len())).copied()
    }

    fn is_unseen(&self, card: u16) -> bool {
        !self.end.game.has_seen(card)
    }

    /// A card that `may_be` it and, if any such does, `seems` so. It is of an early mention, as a rule.
    fn first_of(
        &self,
        mentions: &[Mention],
        evidence: &mut Evidence,
        may_be: impl Fn(u16) -> bool,
        seems: impl Fn(u16) -> bool,
    ) -> Option<u16> {
        let deck = evidence.study.premise.deck();
        let mut possible = mentions.iter().filter(|it| it.cards(deck).any(&may_be));
        let mention = possible
            .clone()
            .nth(evidence.dice.mostly_small(4))
            .filter(|_| evidence.dice.chance(0.5));
        let mut cards: Vec<u16> =
            mention.or_else(|| possible.next())?.cards(deck).filter(|&it| may_be(it)).collect();
        if cards.iter().any(|&card| seems(card)) && evidence.dice.chance(0.9) {
            cards.retain(|&card| seems(card));
        }
        evidence.dice.pick(&cards)
    }

    /// What is spoken of about the time of the snag, the nearest first.
    fn topics(&self, evidence: &Evidence) -> Vec<Mention> {
        let numbers = [0, 1, -1, 2, -2, 3]
            .into_iter()
            .filter_map(|it| self.end.observed.checked_add_signed(it));
        let clues = numbers.filter_map(|it| evidence.memory.clues(it, &evidence.study.lexicon));
        clues.flat_map(|it| &it.cards).copied().take(256).collect()
    }

    /// The unseen cards of another seat, from the last dealt to the first. As a rule, that of a
    /// seat that has just answered.
    fn suspect_hand(&self, shuffle: &[u32], evidence: &mut Evidence) -> Vec<u16> {
        let last =
            self.choices[..self.end.chosen].last().filter(|it| it.at + 1 >= self.end.observed);
        let seat = match last.map(|it| &it.outcome) {
            Some(Outcome::Answer(answer)) if evidence.dice.chance(0.7) => answer.seat,
            _ => evidence
                .dice
                .other_than(evidence.viewpoint.seat() as u64, evidence.study.premise.seats() as u64)
                as usize,
        };
        let mut hand: Vec<u16> = self
            .end
            .game
            .hand(seat)
            .iter()
            .copied()
            .filter(|&it| self.is_unseen(it))
            .take(128)
            .collect();
        hand.sort_by_cached_key(|&card| {
            shuffle
                .iter()
                .position(|&it| it == u32::from(card))
                .map(|it| it as u32)
                .unwrap_or(u32::MAX)
        });
        hand
    }

    /// An unseen card that is not in `hand`, if one can be found.
    fn outsider(&self, hand: &[u16], shuffle: &[u32], evidence: &mut Evidence) -> u16 {
        let size = evidence.study.premise.deck().size();
        // Less is known of a card that nobody holds, so less can go wrong with it.
        let seats = if evidence.dice.chance(0.5) { evidence.study.premise.seats() } else { 0 };
        let is_held = |card: u16| (0..seats).any(|seat| self.end.game.hand(seat).contains(&card));
        let is_any = evidence.dice.chance(0.1);
        let mut draw = || {
            evidence
                .dice
                .pick(shuffle)
                .filter(|_| !is_any)
                .unwrap_or_else(|| evidence.dice.below(size) as u32) as u16
        };
        let mut drawn = (0..60).map(|draws| (draws, draw()));
        let found = drawn.find(|&(draws, it)| {
            self.is_unseen(it) && !hand.contains(&it) && (draws >= 30 || !is_held(it))
        });
        found.map_or_else(draw, |it| it.1)
    }
}
