//! What a playtest found at one size of table.

use serde::Serialize;

use super::fairness::Record;
use super::headlines::headlines;
use super::*;
use crate::{Settings, Skills, TableSize};

/// The same however the games were shared out, but for `seconds`.
#[derive(Debug, Clone, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct Report {
    pub file: String,
    #[serde(flatten)]
    pub table: TableSize,
    /// Each seat's.
    pub skill: Skills,
    pub set: Settings,
    /// What matters most.
    pub findings: Vec<Finding>,
    /// The games and the bots that those rest on, in a sentence or two.
    pub basis: String,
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
    /// The finished games that more than one side won, and the lowest of their seeds.
    pub shared: u64,
    pub shared_seed: Option<u64>,
    /// The same for those that no side won.
    pub nobody: u64,
    pub nobody_seed: Option<u64>,
    /// For each side. Empty if no game finished.
    pub scores: Vec<Scores>,
    /// By line.
    pub endings: Vec<Ending>,
    /// Those of every `ask`.
    pub options: Vec<OptionUse>,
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
    /// In each report of a table but the first, when several values are set.
    pub what_if: Option<Comparison>,
    /// At the one table that a deep playtest studies.
    pub deep: Option<Box<Deep>>,
    #[serde(skip)]
    pub(super) plan: Plan,
    /// Whether no game had both winners and losers.
    #[serde(skip)]
    pub(super) is_cooperative: bool,
    /// Every `winner`, by its range.
    #[serde(skip)]
    pub(super) winners: Vec<pip_analysis::TextRange>,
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
    pub(super) fn new(ledger: &Ledger, file: &str) -> Self {
        let Ledger { code, plan, total, seconds, .. } = ledger;
        let side = |(first, record): (usize, &Record)| {
            let seats = (first..=plan.table.players).step_by(plan.sides()).collect();
            record.judge(seats, total.finished, plan.sides() * (1 + plan.other_questions))
        };
        let scores = total.scores.iter().filter(|_| total.finished > 0);
        let unreached = (total.games > 0).then(|| coverage::unreached(code, &total.reached));
        let winners = code.exits().iter().filter(|it| it.kind == pip_analysis::ExitKind::Winner);
        let mut report = Self {
            file: file.into(),
            table: plan.table,
            skill: Skills::of_bots(&plan.setup(0)),
            set: plan.set.clone(),
            findings: Vec::new(),
            basis: String::new(),
            seed: plan.first_seed,
            games: total.games,
            stopped: ledger.stopped(),
            finished: total.finished,
            endless: total.endless,
            wins: total.wins.clone(),
            sides: (1..).zip(&total.sides).map(side).collect(),
            shared: total.shared.games,
            shared_seed: total.shared.seed,
            nobody: total.nobody.games,
            nobody_seed: total.nobody.seed,
            scores: scores.map(|it| it.summary(total.finished)).collect(),
            endings: endings::endings(code, &total.exits),
            options: options::uses(code, plan, &total.options),
            decisions: total.decisions,
            real_choices: total.real_choices,
            length: total.lengths.summary(),
            seconds: *seconds,
            faults: total.faults.values().cloned().collect(),
            unreached: unreached.unwrap_or_default(),
            what_if: None,
            deep: None,
            plan: plan.clone(),
            is_cooperative: total.is_cooperative(),
            winners: winners.map(|it| it.range).collect(),
        };
        (report.findings, report.basis) = (headlines(&report, code), report.describe_basis());
        report
    }

    /// What good bots show then opens the report, after the faults that any bots found.
    pub(super) fn take_study(&mut self, deep: Deep) {
        self.findings.retain(|it| it.topic == Topic::Faults);
        let has_faults = !self.findings.is_empty();
        let found = deep.headlines().into_iter();
        self.findings.extend(found.filter(|it| !has_faults || it.topic != Topic::Faults));
        self.basis = deep.basis();
        self.deep = Some(Box::new(deep));
    }

    /// In file order, but for those of `main`, which lie together.
    pub fn ways(&self) -> impl DoubleEndedIterator<Item = &Way> {
        self.endings.iter().flat_map(|ending| &ending.ways)
    }

    pub fn replay(&self, seed: u64, about: &str) -> Replay {
        self.plan.replay(seed, about)
    }

    /// Whether any of its games had a fault, in a deep study too.
    pub fn has_faults(&self) -> bool {
        !self.faults.is_empty() || self.deep.as_ref().is_some_and(|it| !it.faults.is_empty())
    }

    pub fn was_interrupted(&self) -> bool {
        let in_study = self.deep.as_ref().and_then(|it| it.stopped);
        [self.stopped, in_study].contains(&Some(EarlyStop::Interrupted))
    }
}
