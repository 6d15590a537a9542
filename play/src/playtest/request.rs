//! What a user asks of a playtest.

use pip_analysis::Analysis;
use pip_interpreter::DEFAULT_MAX_STEPS;
use serde::Deserialize;

use crate::{Bots, MAX_SEED, Refusal, Skills, TableRequest, WhatIf};

pub(super) const RANDOM_GAMES: u64 = 10_000;

/// What two cores get through in a minute, in steps.
const MINUTE: f64 = 7e9;
const MOST_MINUTES: f64 = 100_000.0;

#[derive(Debug, Clone, Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Request {
    pub players: Option<usize>,
    pub teams: Option<usize>,
    pub games: Option<u64>,
    pub skill: Skills,
    pub set: WhatIf,
    pub deep: bool,
    /// About how long thinking bots may take, on two cores.
    pub minutes: Option<f64>,
    pub max_steps: Option<u64>,
}

impl Request {
    pub(super) fn tables(&self, analysis: &Analysis) -> Result<Vec<pip_analysis::Table>, Refusal> {
        let Self { players, teams, .. } = *self;
        let skill = self.skill.clone();
        let request = TableRequest { players, teams, names: None, bots: Bots::All, skill };
        let program = analysis.checked().map_err(|error| Refusal(error.message.clone()))?;
        request.tables(&program.heading)
    }

    pub(super) fn max_steps(&self) -> u64 {
        self.max_steps.unwrap_or(DEFAULT_MAX_STEPS)
    }

    /// In steps, for the ordinary games of thinking bots at all the tables.
    pub(super) fn budget(&self) -> f64 {
        self.minutes.filter(|_| !self.deep).unwrap_or(0.5) * MINUTE
    }

    pub(super) fn deep_minutes(&self) -> f64 {
        self.minutes.unwrap_or(4.0)
    }

    pub(super) fn deep_budget(&self) -> f64 {
        self.deep_minutes() * MINUTE
    }

    /// Says what is wrong with it, whatever the game.
    pub fn check(&self, first_seed: u64) -> Result<(), Refusal> {
        let games = self.games.unwrap_or(RANDOM_GAMES);
        Err(Refusal(if games == 0 {
            "a playtest needs at least 1 game".into()
        } else if first_seed.saturating_add(games - 1) > MAX_SEED {
            format!("{games} games from seed {first_seed} would pass the last seed, {MAX_SEED}")
        } else if self.minutes.is_some_and(|it| !(it > 0.0 && it <= MOST_MINUTES)) {
            format!("give more than 0 minutes, and at most {MOST_MINUTES}")
        } else {
            return Ok(());
        }))
    }
}
