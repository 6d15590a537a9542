//! Changes a world that does not fit, and keeps each change after which it fits as far or further.

use std::sync::Arc;

use super::choice::{Outcome, reorder};
use super::replay::{Ending, Manner};
use super::suspects::Swaps;
use super::{Evidence, World};
use crate::clues::Difference;

/// After so many tries without headway, a change may also be kept that breaks something earlier.
const PATIENCE: u32 = 60;

/// A draft to try: its mark, and the first choice that it changes.
type Change = (usize, usize);

impl World {
    /// Tries one change.
    pub(crate) fn mend(&mut self, evidence: &mut Evidence) {
        let Some(snag) = self.snag.take() else { return };
        let change = self.propose(&snag, evidence);
        let size = snag.size;
        self.snag = Some(snag);
        self.tries += 1;
        *evidence.work += 40;
        let Some((mark, changed)) = change else { return };
        let ending = self.try_draft(mark, Manner::Mending, evidence);
        let is_kept = match &ending {
            Ending::Snagged(_) if self.trial.observed < self.end.observed => {
                let is_ahead = self.end.observed == self.furthest;
                self.tries > PATIENCE && evidence.dice.chance(if is_ahead { 0.05 } else { 0.01 })
            }
            Ending::Snagged(new) if self.trial.observed == self.end.observed => {
                new.size <= size || evidence.dice.chance(0.15)
            }
            _ => true,
        };
        if is_kept {
            self.adopt(mark, changed, ending, evidence);
        }
    }

    fn propose(&mut self, snag: &Difference, evidence: &mut Evidence) -> Option<Change> {
        let made = &self.choices[..self.end.chosen];
        let has_shuffles = made.iter().rev().any(|it| it.cards().is_some());
        let follows_a_choice = made.last().is_some_and(|it| {
            let is_of_cards =
                matches!(it.outcome, Outcome::Answer(answer) if answer.cards[0].is_some());
            it.at + 1 >= self.end.observed && it.can_vary() && !is_of_cards
        });
        let varies = match (self.tries, follows_a_choice) {
            (0, _) => follows_a_choice,
            (1..8, true) => evidence.dice.chance(0.7),
            _ => evidence.dice.chance(0.3),
        };
        if varies || !has_shuffles {
            return self.vary_a_choice(snag, evidence);
        }
        let mut swaps = match evidence.dice.below(10) {
            _ if self.tries == 0 => self.plain_swaps(snag, evidence),
            0..=2 => self.plain_swaps(snag, evidence),
            3 => self.gathering_swaps(evidence),
            _ => Swaps::new(),
        };
        if swaps.is_empty() {
            swaps.extend(self.likely_swap(snag, evidence));
        }
        self.swap_cards(&swaps, evidence)
    }

    /// In the latest shuffle that had the first pair, as a rule.
    fn swap_cards(&mut self, swaps: &[(u16, u16)], evidence: &mut Evidence) -> Option<Change> {
        let &(one, other) = swaps.first()?;
        let has_both = |&index: &usize| {
            let cards = self.choices[index].cards().unwrap_or_default();
            cards.contains(&one.into()) && cards.contains(&other.into())
        };
        let mut shuffles = (0..self.end.chosen).rev().filter(has_both);
        let latest = shuffles.next()?;
        let goes_back = self.tries > PATIENCE / 4 && evidence.dice.chance(0.1);
        let older = goes_back.then(|| shuffles.nth(evidence.dice.mostly_small(32))).flatten();
        let shuffle = older.unwrap_or(latest);
        let mut order = self.choices[shuffle].cards()?.to_vec();
        for &(one, other) in swaps {
            if let Some((one, other)) =
                place_of(one.into(), &order, evidence).zip(place_of(other.into(), &order, evidence))
            {
                order.swap(one, other);
            }
        }
        let mark = self.mark_before(shuffle, 2, evidence);
        let first = self.draft_from(mark);
        let follows = self.tries == 0 || evidence.dice.chance(0.5);
        // What is yet to come was chosen to fit the real game, so it stays.
        let draft = &mut self.trial.draft[shuffle - first..self.end.chosen - first];
        reorder(draft, order.into(), follows, &self.end.game);
        Some((mark, shuffle))
    }

    /// A late one, as a rule.
    fn vary_a_choice(&mut self, snag: &Difference, evidence: &mut Evidence) -> Option<Change> {
        let reach = self.end.chosen.min(1 + self.tries as usize / 2);
        let age = evidence.dice.mostly_small(reach);
        let index = (0..self.end.chosen)
            .rev()
            .filter(|&it| self.choices[it].can_vary())
            .take(age + 1)
            .last()?;
        let mark = self.mark_before(index, if age < 2 { 8 } else { 60 }, evidence);
        let first = self.draft_from(mark);
        let choice = &mut self.trial.draft[index - first];
        let numbers = evidence.dice.pick(&snag.numbers).filter(|_| evidence.dice.chance(0.6));
        match (&mut choice.outcome, numbers) {
            (Outcome::Roll { span, offset, .. }, Some((real, imagined)))
                if let Some(moved) = shifted(*offset, real, imagined).filter(|it| it < span) =>
            {
                *offset = moved
            }
            (&mut Outcome::Answer(answer), Some((real, imagined)))
                if let Some(moved) = shifted(answer.option as u64, real, imagined)
                    && moved < answer.options as u64 =>
            {
                choice.outcome = Outcome::Option(moved as usize)
            }
            (Outcome::Order { items, .. }, Some((real, imagined)))
                if let Some(one) = place_of(real as u32, items, evidence)
                    && let Some(other) = place_of(imagined as u32, items, evidence) =>
            {
                Arc::make_mut(items).swap(one, other)
            }
            _ => choice.vary(evidence.dice),
        }
        if evidence.dice.chance(0.2) {
            let later = self.trial.draft[index - first + 1..self.end.chosen - first].iter_mut();
            later.filter(|it| it.can_vary()).take(1).for_each(|it| it.vary(evidence.dice));
        }
        Some((mark, index))
    }
}

fn shifted(place: u64, real: i64, imagined: i64) -> Option<u64> {
    place.checked_add_signed(real.checked_sub(imagined)?)
}

/// Any one, for a list may hold an item twice.
fn place_of(item: u32, items: &[u32], evidence: &mut Evidence) -> Option<usize> {
    let start = evidence.dice.below(items.len());
    (start..items.len()).chain(0..start).find(|&place| items[place] == item)
}
