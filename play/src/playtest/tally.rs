//! Running counts over consecutive games. Their size does not depend on how many.

use std::collections::BTreeMap;

use pip_analysis::Table;
use pip_interpreter::{Decisions, Fault};
use serde::Serialize;

use super::fairness::Record;
use super::lengths::LengthCounts;

/// The faults of one code on one line.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct FaultCount {
    pub code: &'static str,
    pub line: u32,
    pub count: u64,
    /// The lowest that shows it.
    pub seed: u64,
    pub message: String,
    /// Whether it is how a loop or a recursion without end came to a stop.
    pub endless: bool,
    /// As it is in the game of `seed`.
    #[serde(skip)]
    pub fault: Fault,
}

#[derive(Debug, Default)]
pub struct Tally {
    pub(super) first_game: u64,
    pub(super) games: u64,
    pub(super) finished: u64,
    pub(super) endless: u64,
    pub(super) decisions: u64,
    pub(super) real_choices: u64,
    pub(super) wins: Vec<u64>,
    pub(super) sides: Vec<Record>,
    pub(super) lengths: LengthCounts,
    /// By line and code.
    pub(super) faults: BTreeMap<(u32, &'static str), FaultCount>,
    /// The landmarks that these games reached, and no earlier game of their worker.
    pub(super) reached: Vec<u32>,
}

impl Tally {
    pub(super) fn new(Table { players, teams }: Table, first_game: u64) -> Self {
        let sides = vec![Record::default(); if teams == 0 { players } else { teams }];
        Self { first_game, wins: vec![0; players], sides, ..Self::default() }
    }

    /// `winners` has a bit for each seat.
    pub(super) fn add_finished(&mut self, decisions: Decisions, winners: u64) {
        self.add_game(decisions);
        self.finished += 1;
        self.lengths.add_game(decisions.all);
        let (sides, mut winning_sides) = (self.sides.len(), 0_u64);
        for seat in (0..self.wins.len()).filter(|seat| winners >> seat & 1 == 1) {
            self.wins[seat] += 1;
            winning_sides |= 1 << (seat % sides);
        }
        for (side, record) in self.sides.iter_mut().enumerate() {
            record.add_game(winning_sides >> side & 1 == 1, winning_sides.count_ones(), sides);
        }
    }

    pub(super) fn add_faulted(&mut self, decisions: Decisions, fault: Fault, seed: u64) {
        self.add_game(decisions);
        let Fault { code, line, is_endless: endless, .. } = fault;
        self.endless += u64::from(endless);
        let message = fault.summary();
        self.add_fault(FaultCount { code, line, count: 1, seed, message, endless, fault });
    }

    /// `later` is for the games that come next.
    pub(super) fn add(&mut self, later: Self) {
        self.games += later.games;
        self.finished += later.finished;
        self.endless += later.endless;
        self.decisions += later.decisions;
        self.real_choices += later.real_choices;
        self.wins.iter_mut().zip(later.wins).for_each(|(wins, more)| *wins += more);
        self.sides.iter_mut().zip(later.sides).for_each(|(record, more)| record.add(more));
        self.lengths.add(later.lengths);
        self.reached.extend(later.reached);
        later.faults.into_values().for_each(|found| self.add_fault(found));
    }

    fn add_game(&mut self, decisions: Decisions) {
        self.games += 1;
        self.decisions += decisions.all;
        self.real_choices += decisions.real_choices;
    }

    fn add_fault(&mut self, found: FaultCount) {
        self.faults
            .entry((found.line, found.code))
            .and_modify(|known| known.count += found.count)
            .or_insert(found);
    }
}
