//! What a playtest notes of a game beyond its winners: options, cards dealt, scores and its exit.

use num_traits::ToPrimitive;
use pip_analysis::Type;

use super::Machine;
use crate::bytecode::{Bytecode, Op, slots};
use crate::value::Value;

/// How an option of an `ask` has fared.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct OptionCount {
    /// The times that it was offered beside another, and the times that it was then taken.
    pub offered: u64,
    pub taken: u64,
    /// The options of those prompts, itself included.
    pub field: u64,
    /// The times that it was the only one.
    pub forced: u64,
}

impl Machine {
    pub(crate) fn count_options(&mut self, code: &Bytecode) {
        self.option_counts.clear();
        self.option_counts.resize(code.options.len(), OptionCount::default());
    }

    pub(crate) fn option_counts(&self) -> &[OptionCount] {
        &self.option_counts
    }

    /// The `ask` whose prompt is at `address` is about to be answered with `option`.
    #[inline(never)]
    pub(super) fn note_ask(&mut self, code: &Bytecode, address: usize, option: usize) {
        let first = code.options.partition_point(|it| (it.prompt as usize) < address);
        for (place, offer) in self.offers.iter().enumerate() {
            let count = &mut self.option_counts[first + offer.answer.as_count()];
            if self.offers.len() == 1 {
                count.forced += 1;
            } else {
                count.offered += 1;
                count.taken += u64::from(place == option);
                count.field += self.offers.len() as u64;
            }
        }
    }

    /// Of a game that has ended: the place of its exit among the code's.
    pub(crate) fn exit(&self, code: &Bytecode) -> usize {
        match code.instructions[self.address].op {
            Op::Finish => self.register(0).as_count(),
            _ => code.exit_at(code.sites[self.address].statement),
        }
    }

    /// Of a team, or else a seat, from 0. A huge one is the largest that the type holds.
    pub(crate) fn score(&self, side: usize) -> f64 {
        let column = if self.setup.teams > 0 { slots::TEAM_SCORE } else { slots::SCORE };
        let score = self.field(column, side);
        let big = || self.heap.big(score).to_f64().unwrap_or(0.0).clamp(f64::MIN, f64::MAX);
        score.as_small().map_or_else(big, |small| small as f64)
    }

    /// Each pile that a side has to itself, with that side.
    fn owned_piles<'a>(&'a self, code: &'a Bytecode) -> impl Iterator<Item = (usize, Value)> {
        let (seats, teams) = (self.setup.seats.len(), self.setup.teams);
        let side = move |seat: usize| seat.checked_rem(teams).unwrap_or(seat);
        let of_seat =
            move |seat| [slots::HAND, slots::STASH].map(|it| (side(seat), self.field(it, seat)));
        let of_teams = (0..teams).map(|team| (team, self.field(slots::TEAM_STASH, team)));
        let areas = self.areas(code).filter_map(move |area| {
            let owner = area.owner(Type::Player).or(area.owner(Type::Team))?;
            Some((side(owner - 1), area.cards))
        });
        (0..seats).flat_map(of_seat).chain(of_teams).chain(areas)
    }

    /// Gives each card of the latest move that has no side yet the one that it left or reached.
    pub(crate) fn note_holders(&self, code: &Bytecode, holders: &mut [Option<u8>]) {
        if self.moved.count == 0 {
            return;
        }
        let owner = |pile| self.owned_piles(code).find(|it| it.1 == pile).map(|it| it.0 as u8);
        if let Some(side) = owner(self.moved.source).or_else(|| owner(self.moved.destination)) {
            for &(card, _) in &self.moved.cards {
                holders[usize::from(card)].get_or_insert(side);
            }
        }
    }

    /// The same for cards that came to a side by an assignment, and never moved.
    pub(crate) fn note_last_holders(&self, code: &Bytecode, holders: &mut [Option<u8>]) {
        for (side, pile) in self.owned_piles(code) {
            for &card in self.heap.items(pile).smalls() {
                holders[usize::from(card)].get_or_insert(side as u8);
            }
        }
    }
}
