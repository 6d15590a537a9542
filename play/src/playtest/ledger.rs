//! Adds up a stage's tallies in the order of their seeds, in whatever order they come.

use std::collections::BTreeMap;
use std::sync::Arc;

use pip_interpreter::Bytecode;

use super::intervals::share;
use super::{EarlyStop, Plan, Tally};

/// Each game that never ends takes long to give up on, so a stage stops at this many.
const MOST_ENDLESS_GAMES: u64 = 3;

/// However long they take.
const FEWEST_GAMES: u64 = 2;

#[derive(Debug)]
pub struct Ledger {
    pub(super) code: Arc<Bytecode>,
    pub(super) plan: Plan,
    pub(super) total: Tally,
    /// How long its games took, once it is closed.
    pub(super) seconds: f64,
    /// Tallies that do not yet follow on from the total, by their first game.
    waiting: BTreeMap<u64, Tally>,
}

impl Ledger {
    pub(super) fn open(code: Arc<Bytecode>, plan: Plan) -> Self {
        let total = Tally::new(&code, &plan, 0);
        Self { code, plan, total, seconds: 0.0, waiting: BTreeMap::new() }
    }

    pub fn code(&self) -> &Arc<Bytecode> {
        &self.code
    }

    pub fn plan(&self) -> &Plan {
        &self.plan
    }

    pub fn add(&mut self, tally: Tally) {
        self.waiting.insert(tally.first_game, tally);
        while !self.has_enough()
            && let Some(next) = self.waiting.remove(&self.total.games)
        {
            self.total.add(next);
        }
    }

    /// How many tallies wait for a slow game before them.
    pub fn backlog(&self) -> usize {
        self.waiting.len()
    }

    /// Whether the rest of the games are not to be played.
    pub fn has_enough(&self) -> bool {
        self.total.endless >= MOST_ENDLESS_GAMES || self.is_complete()
    }

    fn is_complete(&self) -> bool {
        let Tally { games, work, .. } = self.total;
        let is_spent = self.plan.budget.is_some_and(|budget| work >= budget);
        games >= self.plan.games || is_spent && games >= FEWEST_GAMES
    }

    /// From 0 to 1.
    pub(super) fn part_done(&self) -> f64 {
        let Tally { games, work, .. } = self.total;
        let of_budget = self.plan.budget.map_or(0.0, |budget| share(work, budget));
        share(games, self.plan.games).max(of_budget.min(share(games, FEWEST_GAMES))).min(1.0)
    }

    /// Why it has fewer games than were meant, once no more are played.
    pub(super) fn stopped(&self) -> Option<EarlyStop> {
        match self.total.endless >= MOST_ENDLESS_GAMES {
            _ if self.is_complete() => None,
            true => Some(EarlyStop::EndlessGames),
            false => Some(EarlyStop::Interrupted),
        }
    }
}
