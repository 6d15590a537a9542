//! What a playtest found at one size of table.

use pip_interpreter::Bytecode;
use serde::Serialize;

use super::fairness::Record;
use super::{FaultCount, Lengths, Plan, Side, Tally, Unreached, coverage};
use crate::{Skills, TableSize};

/// The same however the games were shared out, but for `seconds`.
#[derive(Debug, Clone, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct Report {
    pub file: String,
    #[serde(flatten)]
    pub table: TableSize,
    /// Each seat's.
    #[cfg_attr(test, ts(type = r#"("random" | "easy" | "normal" | "hard")[]"#))]
    pub skill: Skills,
    /// That of the first game.
    pub seed: u64,
    /// How many were played.
    pub games: u64,
    /// Why that is fewer than were asked for.
    pub stopped: Option<EarlyStop>,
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
    /// Null if no game finished.
    pub length: Option<Lengths>,
    pub seconds: f64,
    /// By line.
    pub faults: Vec<FaultCount>,
    pub unreached: Vec<Unreached>,
    /// What was asked for.
    #[serde(skip)]
    pub plan: Plan,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "kebab-case")]
pub enum EarlyStop {
    /// At the last of a few games that never end.
    EndlessGames,
    Interrupted,
}

impl Report {
    pub(super) fn new(
        code: &Bytecode,
        file: &str,
        plan: Plan,
        total: Tally,
        stopped: Option<EarlyStop>,
        seconds: f64,
    ) -> Self {
        let sides = total.sides.len();
        let side = |(first, record): (usize, &Record)| {
            let seats = (first..=plan.table.players).step_by(sides).collect();
            record.judge(seats, total.finished, sides)
        };
        let unreached = (total.games > 0).then(|| coverage::unreached(code, &total.reached));
        Self {
            file: file.into(),
            table: plan.table.into(),
            skill: Skills::of_bots(&plan.setup(0)),
            seed: plan.first_seed,
            games: total.games,
            stopped,
            finished: total.finished,
            endless: total.endless,
            sides: (1..).zip(&total.sides).map(side).collect(),
            wins: total.wins,
            decisions: total.decisions,
            real_choices: total.real_choices,
            length: total.lengths.summary(),
            seconds,
            faults: total.faults.into_values().collect(),
            unreached: unreached.unwrap_or_default(),
            plan,
        }
    }
}
