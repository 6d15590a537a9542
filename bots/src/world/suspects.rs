//! Which cards to swap, so that a world may get past its snag.

use super::{Evidence, World};
use crate::clues::{Difference, Mention};

/// Pairs of cards, each by its place in the deck.
pub(super) type Swaps = Vec<(u16, u16)>;

/// How many observations before a snag, and after it, may speak of the cards that it is about.
const BEFORE: usize = 3;
const AFTER: usize = 14;

impl World {
    /// Each card that should be there, with the one that is there in its stead.
    pub(super) fn plain_swaps(&self, snag: &Difference, evidence: &mut Evidence) -> Swaps {
        let by_place =
            snag.missing.is_empty() || snag.missing.len() > 1 && evidence.dice.chance(0.5);
        let mut pairs = match by_place && !snag.misplaced.is_empty() {
            true => snag.misplaced.clone(),
            false => snag.missing.iter().copied().zip(snag.extra.iter().copied()).collect(),
        };
        if self.tries > 2 && evidence.dice.chance(0.5) {
            pairs = evidence.dice.pick(&pairs).into_iter().collect();
        }
        let mut swaps = Swaps::new();
        for (real, imagined) in pairs {
            let is_new = |card: u16| swaps.iter().all(|it| it.0 != card && it.1 != card);
            let wanted = self.one_of(real, evidence, |card| is_new(card) && self.is_unseen(card));
            let there =
                self.one_of(imagined, evidence, |card| is_new(card) && !self.is_unseen(card));
            let pair = wanted.zip(there).filter(|it| is_new(it.0) && is_new(it.1));
            swaps.extend(pair);
        }
        swaps
    }

    /// A card that the snag may be about, with one that may be in its way or make room for it.
    pub(super) fn likely_swap(
        &self,
        snag: &Difference,
        evidence: &mut Evidence,
    ) -> Option<(u16, u16)> {
        let mention = match evidence.dice.below(8) {
            0..=2 => evidence.dice.pick(&snag.missing),
            3..=5 => evidence.dice.pick(&snag.extra),
            _ => None,
        };
        let mention = mention.or_else(|| self.topic(evidence));
        let holds = evidence.dice.chance(0.5);
        let held = self.held_cards(evidence);
        let suspect = match mention {
            Some(it) => self
                .one_of(it, evidence, |card| self.is_unseen(card) && held.contains(&card) == holds),
            None => evidence.dice.pick(&held).or_else(|| Some(self.any_card(evidence))),
        };
        let other = evidence.dice.chance(0.5).then(|| evidence.dice.pick(&held)).flatten();
        Some((suspect?, other.unwrap_or_else(|| self.any_card(evidence))))
    }

    /// Puts the unseen cards that are soon to be named into one hand, as for a showdown.
    pub(super) fn gathering_swaps(&self, evidence: &mut Evidence) -> Swaps {
        let (premise, at) = (&evidence.study.premise, self.end.observed);
        let seat =
            evidence.dice.other_than(evidence.viewpoint.seat() as u64, premise.seats() as u64);
        let hand = self.end.game.hand(seat as usize);
        let clues = (at..=at + evidence.dice.below(AFTER))
            .filter_map(|it| evidence.memory.clues(it, &evidence.study.lexicon));
        let faces = clues.flat_map(|it| &it.cards).filter(|it| matches!(it, Mention::Face(_)));
        let mut named: Vec<Mention> = Vec::new();
        for face in faces.take(1024) {
            named.extend((!named.contains(face)).then_some(face));
        }
        let is_named = |card: u16| named.iter().any(|it| it.covers(premise.deck(), card));
        let mut leaving: Vec<u16> =
            hand.iter().copied().filter(|&it| self.is_unseen(it) && !is_named(it)).collect();
        evidence.dice.shuffle(&mut leaving);
        named.retain(|it| !hand.iter().any(|&card| it.covers(premise.deck(), card)));
        let coming =
            named.iter().filter_map(|&it| self.one_of(it, evidence, |card| self.is_unseen(card)));
        coming.filter(|&card| self.is_unseen(card)).zip(leaving).collect()
    }

    fn is_unseen(&self, card: u16) -> bool {
        !self.end.game.has_seen(card)
    }

    /// One that `is_likely`, if any is.
    fn one_of(
        &self,
        mention: Mention,
        evidence: &mut Evidence,
        is_likely: impl Fn(u16) -> bool,
    ) -> Option<u16> {
        let deck = evidence.study.premise.deck();
        let mut cards: Vec<u16> = match mention {
            Mention::Face(face) => {
                let face = &deck.faces()[usize::from(face)];
                deck.copies(face.rank, face.suit).collect()
            }
            _ => (0..deck.size() as u16).filter(|&card| mention.covers(deck, card)).collect(),
        };
        if cards.iter().any(|&card| is_likely(card)) && evidence.dice.chance(0.9) {
            cards.retain(|&card| is_likely(card));
        }
        evidence.dice.pick(&cards)
    }

    /// Something that was spoken of about the time of the snag.
    fn topic(&self, evidence: &mut Evidence) -> Option<Mention> {
        let number = (self.end.observed + 1).saturating_sub(evidence.dice.below(BEFORE + 2));
        let clues = evidence.memory.clues(number, &evidence.study.lexicon)?;
        clues.cards.get(evidence.dice.mostly_small(clues.cards.len())).copied()
    }

    /// The unseen cards in hands.
    fn held_cards(&self, evidence: &Evidence) -> Vec<u16> {
        let hands = (0..evidence.study.premise.seats()).flat_map(|seat| self.end.game.hand(seat));
        hands.copied().filter(|&card| self.is_unseen(card)).take(1024).collect()
    }

    /// As a rule, an unseen one.
    fn any_card(&self, evidence: &mut Evidence) -> u16 {
        let (size, draws) =
            (evidence.study.premise.deck().size(), [1, 12, 12][evidence.dice.below(3)]);
        let mut card = 0;
        for _ in 0..draws {
            card = evidence.dice.below(size) as u16;
            if self.is_unseen(card) {
                break;
            }
        }
        card
    }
}
