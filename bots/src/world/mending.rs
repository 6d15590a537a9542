//! Changes a world that does not fit, and keeps each change after which it fits as far or further.

use std::sync::Arc;

use super::choice::{Choice, Outcome, reorder};
use super::replay::{Ending, Manner};
use super::tactics::Tactic;
use super::{Evidence, World};
use crate::clues::Difference;

/// After so many tries without headway, a change may be kept for a while though it breaks something
/// earlier. The longer that it is stuck, the longer such a detour may be.
const PATIENCE: u32 = 50;

/// A draft to try: its mark, and the first choice that it changes.
type Change = (usize, usize);

/// The way back to the world that has fitted furthest.
pub(super) struct Detour {
    choices: Vec<Choice>,
    pub(super) observed: usize,
    /// The first choice that has changed since.
    changed: usize,
    tries_left: u32,
}

impl World {
    /// Tries one change.
    pub(crate) fn mend(&mut self, evidence: &mut Evidence) {
        if let Some(detour) = self.detour.take_if(|it| it.tries_left == 0) {
            return self.turn_back(detour, evidence);
        }
        let Some(snag) = self.snag.take() else { return };
        let situation = (
            self.end.game.site(),
            snag.missing.is_empty(),
            snag.extra.is_empty() && snag.culprits.is_empty(),
        );
        let tactic = self.tactics.pick(situation, evidence.dice);
        let (change, size) = (self.propose(tactic, &snag, evidence), snag.size);
        self.snag = Some(snag);
        *evidence.work += 40;
        let Some((mark, changed)) = change else { return };
        self.tries += 1;
        self.detour.iter_mut().for_each(|it| it.tries_left -= 1);
        let may_go_back = self.tries > PATIENCE
            && evidence.dice.chance(if tactic.is_aimed() { 0.1 } else { 0.01 });
        let from = if may_go_back { 0 } else { self.end.observed };
        let ending = self.try_draft(mark, Manner::Mending { from }, evidence);
        match &ending {
            Ending::Snagged(_) if self.trial.observed < from => return,
            Ending::Snagged(_) if self.trial.observed < self.end.observed => {
                let (observed, tries_left) = (self.end.observed, (6 + self.tries / 16).min(100));
                let choices = || self.choices.clone();
                self.detour.get_or_insert_with(|| Detour {
                    choices: choices(),
                    observed,
                    changed,
                    tries_left,
                });
            }
            Ending::Snagged(new) if self.trial.observed == self.end.observed => {
                let is_nearer = new.size < size || new.size == size && tactic.is_aimed();
                if !is_nearer
                    && !evidence.dice.chance(if new.size == size || tactic.is_aimed() {
                        0.25
                    } else {
                        0.05
                    })
                {
                    return;
                }
                self.tactics.note_step(is_nearer);
            }
            _ => self.tactics.note_success(),
        }
        let furthest = self.detour.as_ref().map_or(self.end.observed, |it| it.observed);
        self.adopt(mark, changed, ending, evidence);
        self.detour.iter_mut().for_each(|it| it.changed = it.changed.min(changed));
        if self.end.observed >= furthest {
            self.detour = None;
        }
        if self.end.observed > furthest || self.snag.is_none() {
            self.tries = 0;
        }
    }

    fn turn_back(&mut self, Detour { choices, changed, .. }: Detour, evidence: &mut Evidence) {
        self.choices = choices;
        let mark = self.marks.partition_point(|it| it.place.chosen <= changed) - 1;
        self.draft_from(mark);
        let ending = self.try_draft(mark, Manner::Mending { from: 0 }, evidence);
        self.adopt(mark, changed, ending, evidence);
    }

    fn propose(
        &mut self,
        tactic: Tactic,
        snag: &Difference,
        evidence: &mut Evidence,
    ) -> Option<Change> {
        match tactic {
            Tactic::VaryLast => self.vary_a_choice(0, snag, evidence),
            Tactic::VaryEarlier => {
                let age =
                    evidence.dice.mostly_small(self.end.chosen.min(4 + self.tries as usize / 2));
                self.vary_a_choice(age, snag, evidence)
            }
            _ => {
                let shuffle =
                    self.choices[..self.end.chosen].iter().rev().find_map(Choice::cards)?;
                let swaps = self.swaps(tactic, snag, shuffle, evidence)?;
                let follows =
                    tactic != Tactic::BringLate && (self.tries < 2 || evidence.dice.chance(0.6));
                self.swap_cards(&swaps, follows, evidence)
            }
        }
    }

    /// In the latest shuffle that had the first pair, as a rule.
    fn swap_cards(
        &mut self,
        swaps: &[(u16, u16)],
        follows: bool,
        evidence: &mut Evidence,
    ) -> Option<Change> {
        let &(one, other) = swaps.first()?;
        let has_both = |&index: &usize| {
            let cards = self.choices[index].cards().unwrap_or_default();
            cards.contains(&one.into()) && cards.contains(&other.into())
        };
        let mut shuffles = (0..self.end.chosen).rev().filter(has_both);
        let latest = shuffles.next()?;
        let goes_back = self.tries > PATIENCE && evidence.dice.chance(0.1);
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
        // What is yet to come was chosen to fit the real game, so it stays.
        let draft = &mut self.trial.draft[shuffle - first..self.end.chosen - first];
        reorder(draft, order.into(), follows, &self.end.game);
        let is_at_snag = |it: &&mut Choice| {
            it.at + 1 >= self.end.observed && matches!(it.outcome, Outcome::Answer(_))
        };
        if let Some(last) =
            draft.last_mut().filter(is_at_snag).filter(|_| evidence.dice.chance(0.8))
        {
            last.outcome = Outcome::Guess;
        }
        Some((mark, shuffle))
    }

    /// `age` counts back from the last that can vary.
    fn vary_a_choice(
        &mut self,
        age: usize,
        snag: &Difference,
        evidence: &mut Evidence,
    ) -> Option<Change> {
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
