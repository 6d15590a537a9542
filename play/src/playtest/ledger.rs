//! Adds up tallies in the order of their seeds, in whatever order they come.

use std::collections::BTreeMap;

use pip_interpreter::Bytecode;

use super::{EarlyStop, Plan, Report, Tally};
use crate::Refusal;

/// Each game that never ends takes long to give up on, so a playtest stops at this many.
const MOST_ENDLESS_GAMES: u64 = 3;

pub struct Ledger {
    plan: Plan,
    total: Tally,
    /// Tallies that do not yet follow on from the total, by their first game.
    waiting: BTreeMap<u64, Tally>,
}

impl Ledger {
    pub fn open(code: &Bytecode, plan: Plan) -> Result<Self, Refusal> {
        plan.check(code.heading())?;
        Ok(Self { total: Tally::new(plan.table, 0), plan, waiting: BTreeMap::new() })
    }

    pub fn add(&mut self, tally: Tally) {
        self.waiting.insert(tally.first_game, tally);
        while !self.has_enough()
            && let Some(next) = self.waiting.remove(&self.total.games)
        {
            self.total.add(next);
        }
    }

    /// How many games, from the first on, are added up.
    pub fn games(&self) -> u64 {
        self.total.games
    }

    /// How many tallies wait for a slow game before them.
    pub fn backlog(&self) -> usize {
        self.waiting.len()
    }

    /// Whether the rest of the games are not worth playing.
    pub fn has_enough(&self) -> bool {
        self.total.endless >= MOST_ENDLESS_GAMES
    }

    /// `file` names the game, and `seconds` is how long the games took.
    pub fn report(self, code: &Bytecode, file: &str, seconds: f64) -> Report {
        let stopped = match self.has_enough() {
            _ if self.total.games == self.plan.games => None,
            true => Some(EarlyStop::EndlessGames),
            false => Some(EarlyStop::Interrupted),
        };
        Report::new(code, file, self.plan, self.total, stopped, seconds)
    }
}

#[cfg(test)]
mod tests {
    use pip_analysis::{Analysis, Lines, Options};

    use super::*;
    use crate::playtest::Worker;

    #[test]
    fn a_report_is_the_same_however_the_batches_are_shared_out_and_handed_in() {
        let text = "Game \"G\" requires 2 players. Using extensions. Action main {
            let n be 0. roll n from 1 to 200.
            if n == 1 { forever { } } elseif n == 2 { n /= n - 2. } elseif n == 0 { n = 1. }
            ask players[1] { \"Win\" { winner players[1]. } \"Tie\" { } } }";
        let analysis = Analysis::new(Lines::new(text.into()), Options::default());
        let code = std::sync::Arc::new(crate::compile(&analysis).unwrap());
        let plan = Plan {
            games: 2000,
            max_steps: 100,
            ..Plan::new(code.heading().tables[0], 1, Default::default())
        };
        let report = |workers: usize| {
            let (mut random, mut tallies) = (fastrand::Rng::with_seed(1), Vec::new());
            let mut workers: Vec<_> = (0..workers).map(|_| Worker::new(&code, &plan)).collect();
            for batch in 0..plan.batches() {
                let worker = random.choice(&mut workers).unwrap();
                worker.play(batch, || false, |tally| tallies.push(tally));
            }
            if workers.len() > 1 {
                random.shuffle(&mut tallies);
            }
            let mut ledger = Ledger::open(&code, plan.clone()).unwrap();
            tallies.into_iter().for_each(|tally| ledger.add(tally));
            serde_json::json!(ledger.report(&code, "g.pip", 0.0))
        };
        let alone = report(1);
        assert_eq!((&alone["stopped"], &alone["endless"]), (&"endless-games".into(), &3.into()));
        assert_eq!(alone["unreached"].as_array().unwrap().len(), 1);
        assert_eq!(report(5), alone);
    }
}
