//! The stages of one game's playtest, and the reports that they add up to.

use std::collections::VecDeque;
use std::sync::Arc;

use pip_analysis::{Analysis, Table};
use pip_interpreter::Bytecode;

use super::deep::{Part, Study};
use super::request::RANDOM_GAMES;
use super::{EarlyStop, Ledger, Plan, Progress, Report, Request, progress, what_if};
use crate::{Refusal, Settings, Unplayable, compile_with};

/// More would say little more, for each minute that is allowed.
const THINKING_GAMES: f64 = 4_000.0;

/// A driver plays each [stage](Self::next_stage), and [hands it back](Self::close).
pub struct Playtest {
    file: String,
    request: Request,
    first_seed: u64,
    /// One for each combination of the values that are set.
    codes: Vec<Arc<Bytecode>>,
    tables: usize,
    /// The one under way comes first.
    stages: VecDeque<Stage>,
    /// At the table under way, for each code: the ordinary games, and then the deep study.
    played: Vec<Ledger>,
    studies: Vec<Study>,
    games_so_far: u64,
    total_weight: f64,
}

#[derive(Clone, Copy)]
struct Stage {
    table: Table,
    code: usize,
    /// `None` for the ordinary games.
    part: Option<Part>,
    /// How long it may take, in steps.
    weight: f64,
}

impl Playtest {
    /// `file` is what the reports call the game.
    pub fn new(
        analysis: &Analysis,
        file: &str,
        request: Request,
        first_seed: u64,
    ) -> Result<Self, Refusal> {
        request.check(first_seed)?;
        let unplayable = |it: Unplayable| Refusal(it.with_first_error(None));
        let compile =
            |set: &Settings| compile_with(analysis, set).map(Arc::new).map_err(unplayable);
        let codes: Vec<_> =
            request.set.variants(analysis)?.iter().map(compile).collect::<Result<_, _>>()?;
        let tables = request.tables(analysis)?;
        let studied = tables.iter().find(|it| it.players > 1).unwrap_or(&tables[0]);
        let weight = match request.skill.think() {
            true => request.budget() / (tables.len() * codes.len()) as f64,
            false => 1.0,
        };
        let mut stages = VecDeque::new();
        for &table in &tables {
            stages.extend((0..codes.len()).map(|code| Stage { table, code, part: None, weight }));
            for code in (0..codes.len()).filter(|_| request.deep && table == *studied) {
                let budget = request.deep_budget() / codes.len() as f64;
                let stage = |(part, share): (Part, f64)| Stage {
                    table,
                    code,
                    part: Some(part),
                    weight: share * budget,
                };
                stages.extend(Study::parts(table).map(stage));
            }
        }
        Ok(Self {
            file: file.into(),
            request,
            first_seed,
            codes,
            tables: tables.len(),
            total_weight: stages.iter().map(|it| it.weight).sum(),
            stages,
            played: Vec::new(),
            studies: Vec::new(),
            games_so_far: 0,
        })
    }

    pub fn title(&self) -> &str {
        &self.codes[0].heading().title
    }

    /// `None` once the playtest is over.
    pub fn next_stage(&self) -> Option<Ledger> {
        let stage = self.stages.front()?;
        Some(Ledger::open(Arc::clone(&self.codes[stage.code]), self.plan(stage)?))
    }

    /// Takes back the stage under way, which took `seconds`. If it has not had
    /// [enough](Ledger::has_enough), the playtest has been interrupted, and is over.
    /// After the last stage of a table, it returns that table's reports.
    pub fn close(&mut self, mut ledger: Ledger, seconds: f64) -> Vec<Report> {
        let Some(stage) = self.stages.pop_front() else { return Vec::new() };
        if ledger.stopped() == Some(EarlyStop::Interrupted) {
            self.stages.clear();
        }
        ledger.seconds = seconds;
        self.games_so_far += ledger.total.games;
        match stage.part {
            None => self.played.push(ledger),
            Some(part) => self.studies[stage.code].take(part, ledger),
        }
        while let Some(&next) = self.stages.front().filter(|it| it.table == stage.table) {
            if next.part.is_some() && self.studies.len() == next.code {
                let budget = self.request.deep_budget() / self.codes.len() as f64;
                self.studies.push(Study::new(&self.request, budget));
            }
            if self.plan(&next).is_some() {
                return Vec::new();
            }
            self.stages.pop_front();
        }
        self.reports()
    }

    /// `ledger` is the stage under way, which has taken `seconds` so far.
    pub fn progress(&self, ledger: &Ledger, seconds: f64) -> Progress {
        let Some(stage) = self.stages.front() else { return Progress::default() };
        let later: f64 = self.stages.iter().skip(1).map(|it| it.weight).sum();
        let left = later + stage.weight * (1.0 - ledger.part_done());
        let done_here = stage.weight * ledger.part_done();
        // Random games say nothing of how long thinking will take.
        let is_telling = seconds >= 1.0 && done_here * 2000.0 > left;
        let is_counted = !self.request.deep
            && (ledger.plan.budget.is_none()
                && (self.request.games.is_some() || !self.request.skill.think()));
        let planned = ledger.plan.games.saturating_mul((self.tables * self.codes.len()) as u64);
        Progress {
            done: 1.0 - left / self.total_weight,
            text: progress::text(
                stage.part.map(Part::doing),
                self.games_so_far + ledger.total.games,
                is_counted.then_some(planned),
                is_telling.then(|| seconds * left / done_here),
            ),
        }
    }

    /// `None` for a stage that is left out.
    fn plan(&self, stage: &Stage) -> Option<Plan> {
        let Request { games, ref skill, .. } = self.request;
        let has_budget = skill.think() && games.is_none();
        let most_thinking = THINKING_GAMES * self.request.minutes.unwrap_or(0.5).max(0.5);
        let usual = if has_budget { most_thinking as u64 } else { RANDOM_GAMES };
        let plan = Plan {
            table: stage.table.into(),
            first_seed: self.first_seed,
            games: games.unwrap_or(usual),
            budget: has_budget.then_some(stage.weight as u64),
            max_steps: self.request.max_steps(),
            skill: skill.clone(),
            set: Settings::of(&self.codes[stage.code]),
            has_other_whims: false,
            keeps_outcomes: self.codes.len() > 1,
            follows_cards: false,
            reviews: 0,
            other_questions: 0,
        };
        let plan = match (stage.part, self.played.first()) {
            (Some(part), _) => self.studies[stage.code].plan(part, plan)?,
            (None, Some(first)) if has_budget && first.stopped().is_none() => {
                Plan { games: first.total.games, budget: None, ..plan }
            }
            (None, _) => plan,
        };
        Some(Plan { games: plan.games.min(crate::MAX_SEED - self.first_seed + 1), ..plan })
    }

    fn reports(&mut self) -> Vec<Report> {
        let (played, mut studies) =
            (std::mem::take(&mut self.played), std::mem::take(&mut self.studies).into_iter());
        let comparisons =
            std::iter::once(None).chain(what_if::compare(&played).into_iter().map(Some));
        let report = |(ledger, what_if): (&Ledger, _)| {
            let mut report = Report { what_if, ..Report::new(ledger, &self.file) };
            if let Some(deep) = studies.next().and_then(|it| it.conclude(&self.file)) {
                report.take_study(deep);
            }
            report
        };
        played.iter().zip(comparisons).map(report).collect()
    }
}

#[cfg(test)]
mod tests {
    use pip_analysis::{Lines, Options};

    use super::*;
    use crate::playtest::Worker;

    #[test]
    fn a_report_is_the_same_however_the_batches_are_shared_out_and_handed_in() {
        let text = "Game \"G\" requires 2 players. Using extensions. Action main {
            let n be 0. roll n from 1 to 200.
            if n == 1 { forever { } } elseif n == 2 { n /= n - 2. } elseif n == 0 { n = 1. }
            ask players[1] { \"Win\" { winner players[1]. } \"Tie\" { } } }";
        let analysis = Analysis::new(Lines::new(text.into()), Options::default());
        let report = |workers: usize| {
            let request = Request { games: Some(2000), max_steps: Some(100), ..Request::default() };
            let mut playtest = Playtest::new(&analysis, "g.pip", request, 1).unwrap();
            let mut ledger = playtest.next_stage().unwrap();
            let (code, plan) = (ledger.code.clone(), ledger.plan.clone());
            let (mut random, mut tallies) = (fastrand::Rng::with_seed(1), Vec::new());
            let mut workers: Vec<_> =
                (0..workers).map(|_| Worker::new(code.clone(), plan.clone())).collect();
            for batch in 0..plan.batches() {
                let worker = random.choice(&mut workers).unwrap();
                worker.play(batch, || false, |tally| tallies.push(tally));
            }
            if workers.len() > 1 {
                random.shuffle(&mut tallies);
            }
            tallies.into_iter().for_each(|tally| ledger.add(tally));
            serde_json::json!(playtest.close(ledger, 0.0)[0])
        };
        let alone = report(1);
        assert_eq!((&alone["stopped"], &alone["endless"]), (&"endless-games".into(), &3.into()));
        assert_eq!(alone["unreached"].as_array().unwrap().len(), 1);
        assert_eq!(report(5), alone);
    }
}
