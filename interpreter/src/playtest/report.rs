//! What a playtest found.

use std::time::Duration;

use super::fairness::Record;
use super::tally::Tally;
use super::{Lengths, MOST_ENDLESS_GAMES, Playtest, Side, Unreached};
use crate::Fault;

/// The same for any number of threads, but for `elapsed`.
#[derive(Debug, Clone)]
pub struct Report {
    /// What was asked for.
    pub playtest: Playtest,
    /// How many were played, from the first seed on.
    pub games: u64,
    /// Why that is fewer than were asked for.
    pub early_stop: Option<EarlyStop>,
    /// The games that ended without a fault.
    pub finished: u64,
    /// The games that passed the limit on steps, on calls or on growth. They are among the faults.
    pub endless: u64,
    /// For each seat, the games that it won or shared.
    pub wins: Vec<u64>,
    pub sides: Vec<Side>,
    /// Every answered prompt, in games that fault too.
    pub decisions: u64,
    /// The decisions among two or more options.
    pub real_choices: u64,
    /// `None` if no game finished.
    pub lengths: Option<Lengths>,
    /// By line.
    pub faults: Vec<FaultCount>,
    pub unreached: Vec<Unreached>,
    pub elapsed: Duration,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum EarlyStop {
    /// At the last of a few games that never end.
    EndlessGames,
    Interrupted,
}

/// The faults of one code on one line.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct FaultCount {
    /// As it is in the game of `seed`.
    pub fault: Fault,
    pub count: u64,
    /// The lowest that shows it.
    pub seed: u64,
    pub is_endless: bool,
}

impl Report {
    pub(super) fn new(
        playtest: Playtest,
        total: Tally,
        unreached: Vec<Unreached>,
        elapsed: Duration,
    ) -> Self {
        let sides = total.sides.len();
        let side = |(first, record): (usize, &Record)| {
            let seats = (first..=playtest.table.players).step_by(sides).collect();
            record.judge(seats, total.finished, sides)
        };
        let early_stop = match total.endless {
            _ if total.games == playtest.games => None,
            MOST_ENDLESS_GAMES => Some(EarlyStop::EndlessGames),
            _ => Some(EarlyStop::Interrupted),
        };
        Self {
            playtest,
            games: total.games,
            early_stop,
            finished: total.finished,
            endless: total.endless,
            sides: (1..).zip(&total.sides).map(side).collect(),
            wins: total.wins,
            decisions: total.decisions,
            real_choices: total.real_choices,
            lengths: total.lengths.summary(),
            faults: total.faults.into_values().collect(),
            unreached,
            elapsed,
        }
    }
}
