//! Turns a world that fits into another that does, so that each comes up as often as it is likely.
//!
//! This is the Metropolis method: a change is as likely as its reverse, and is kept by its odds.

use pip_analysis::MAX_CARDS;

use super::choice::{Choice, Outcome, reorder};
use super::replay::{Ending, Manner};
use super::{Evidence, World};

/// How many choices back count as recent, at the least.
const RECENT: usize = 48;

/// A world with no more choices than this is sometimes drawn afresh.
const FEW: usize = 12;

/// A shuffle, and the places in it of cards that have been neither seen nor shuffled since.
struct Unseen {
    shuffle: usize,
    places: Vec<usize>,
}

impl World {
    /// The most of a judgement's work that stirring is worth. Where all is known, it is little.
    pub(crate) fn stirring_share(&self) -> f64 {
        if self.idle_stirs < 60 { 0.3 } else { 0.05 }
    }

    /// Tries one change.
    pub(crate) fn stir(&mut self, evidence: &mut Evidence) {
        self.idle_stirs = self.idle_stirs.saturating_add(1);
        let unseen = self.unseen_cards();
        *evidence.work += 30;
        let oldest = unseen.last().map_or(usize::MAX, |it| it.shuffle);
        if unseen.is_empty() || evidence.dice.chance(0.3) {
            let recent = oldest.min(self.choices.len().saturating_sub(RECENT));
            if let Some(secret) = self.pick_secret(recent, evidence) {
                return self.vary_secret(secret, evidence);
            }
        }
        let mut card = evidence.dice.below(unseen.iter().map(|it| it.places.len()).sum());
        for unseen in unseen {
            match card.checked_sub(unseen.places.len()) {
                Some(further) => card = further,
                None => return self.mix_cards(unseen, evidence),
            }
        }
    }

    /// Latest first.
    fn unseen_cards(&self) -> Vec<Unseen> {
        let mut last_shuffled = [usize::MAX; MAX_CARDS];
        let shuffles =
            self.choices.iter().enumerate().rev().filter_map(|it| Some((it.0, it.1.cards()?)));
        let unseen = |(shuffle, cards): (usize, &[u32])| {
            let is_unseen = |&place: &usize| {
                let last = &mut last_shuffled[cards[place] as usize];
                *last = if *last == usize::MAX { shuffle } else { *last };
                *last == shuffle && !self.end.game.has_seen(cards[place] as u16)
            };
            Unseen { shuffle, places: (0..cards.len()).filter(is_unseen).collect() }
        };
        shuffles.take(8).map(unseen).filter(|it| !it.places.is_empty()).collect()
    }

    fn mix_cards(&mut self, Unseen { shuffle, mut places }: Unseen, evidence: &mut Evidence) {
        let mut order = self.choices[shuffle].cards().unwrap_or_default().to_vec();
        // A card that a seat has shown may have been any of those that it was dealt.
        let takes_any = places.len() < 2 || evidence.dice.chance(0.1);
        evidence.dice.shuffle(&mut places);
        if takes_any {
            places.truncate(1);
            places.push(evidence.dice.other_than(places[0] as u64, order.len() as u64) as usize);
        } else {
            // Cards that have stayed in the stock are seldom known, so as a rule they are all mixed in.
            let (mut dealt, mut stock): (Vec<_>, Vec<_>) =
                places.iter().partition(|&&place| self.end.game.has_moved(order[place] as u16));
            let fewest = if stock.is_empty() { 2.0 } else { 0.0 };
            self.handful = self.handful.min(dealt.len() as f32).max(0.5);
            dealt.truncate((self.handful + evidence.dice.fraction() as f32).max(fewest) as usize);
            if self.idle_stirs > 8 && evidence.dice.chance(0.7) {
                stock.truncate(2);
            }
            places = [dealt, stock].concat();
        }
        let mut cards: Vec<u32> = places.iter().map(|&place| order[place]).collect();
        if cards.len() == 2 {
            cards.reverse()
        } else {
            evidence.dice.shuffle(&mut cards)
        }
        places.into_iter().zip(cards).for_each(|(place, card)| order[place] = card);
        let mark = self.mark_before(shuffle, 2, evidence);
        let first = self.draft_from(mark);
        reorder(&mut self.trial.draft[shuffle - first..], order.into(), !takes_any, &self.end.game);
        let is_kept = self.keep_by_odds(mark, shuffle, evidence).is_some_and(|it| it);
        if !takes_any {
            self.handful *= if is_kept { 1.3 } else { 0.8 };
        }
    }

    /// A choice that may well have come out otherwise, unknown to the seat.
    fn pick_secret(&self, recent: usize, evidence: &mut Evidence) -> Option<usize> {
        // An old secret may still count, but the whole game since must be replayed for it.
        let goes_back = evidence.dice.chance(10.0 / self.choices.len().max(50) as f64);
        let first = if goes_back { 0 } else { recent };
        (0..12).find_map(|_| {
            let index = first + evidence.dice.below(self.choices.len() - first);
            let choice = self.choices.get(index).filter(|it| it.can_vary())?;
            let is_shown = matches!(choice.outcome,
                Outcome::Answer(answer) if answer.cards[0].is_some_and(|it| self.end.game.has_seen(it)));
            let doubts = 1 + usize::from(choice.misses) + 20 * usize::from(is_shown);
            (evidence.dice.below(doubts) == 0).then_some(index)
        })
    }

    fn vary_secret(&mut self, secret: usize, evidence: &mut Evidence) {
        let starts_afresh = self.choices.len() <= FEW && evidence.dice.chance(0.4);
        let changed = if starts_afresh { 0 } else { secret };
        let mark = self.mark_before(changed, 60, evidence);
        let first = self.draft_from(mark);
        let draft = self.trial.draft[changed - first..].iter_mut().filter(|it| it.can_vary());
        if starts_afresh {
            draft.for_each(|it| it.outcome = Outcome::Open);
        } else {
            let together = 1 + usize::from(evidence.dice.chance(0.25));
            draft.take(together).for_each(|it| it.vary(evidence.dice));
        }
        let fits = self.keep_by_odds(mark, changed, evidence).is_some();
        // In a small world, what is stirred less often would seem likelier than it is.
        if self.choices.len() > FEW
            && let Some(choice) = self.choices.get_mut(secret)
        {
            choice.misses = if fits { 0 } else { choice.misses.saturating_add(2) };
        }
    }

    /// Returns whether the draft was kept, if it fits.
    fn keep_by_odds(
        &mut self,
        mark: usize,
        changed: usize,
        evidence: &mut Evidence,
    ) -> Option<bool> {
        let Ending::Fits = self.try_draft(mark, Manner::Stirring, evidence) else { return None };
        // Over a long deal the odds vary so much that a world held to them in full would hardly
        // change, and a few likely worlds mislead more than many that are a little less so.
        let is_long_deal =
            self.choices.len() > FEW && self.choices.get(changed).and_then(Choice::cards).is_some();
        let odds = if is_long_deal { self.trial.odds.sqrt().sqrt() } else { self.trial.odds };
        let is_kept = evidence.dice.chance(odds);
        if is_kept {
            self.idle_stirs = 0;
            self.adopt(mark, changed, Ending::Fits, evidence);
        }
        Some(is_kept)
    }
}
