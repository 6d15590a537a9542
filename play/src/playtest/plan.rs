//! What a playtest is to play.

use std::ops::Range;

use pip_analysis::{Heading, Table};
use pip_interpreter::{DEFAULT_MAX_STEPS, Setup};

use crate::{Bots, MAX_SEED, Refusal, Skills, TableRequest};

const DEFAULT_GAMES: u64 = 10_000;

const THINKING_GAMES: u64 = 100;

const BATCH: u64 = 64;

/// Game k, from 0, is the one that bots play with the seed `first_seed + k`.
#[derive(Debug, Clone)]
pub struct Plan {
    /// One of the heading's tables.
    pub table: Table,
    pub first_seed: u64,
    pub games: u64,
    pub max_steps: u64,
    /// They must suit the table.
    pub skill: Skills,
}

impl Plan {
    /// With the usual number of games for such bots.
    pub fn new(table: Table, first_seed: u64, skill: Skills) -> Self {
        let games = if skill.think() { THINKING_GAMES } else { DEFAULT_GAMES };
        Self { table, first_seed, games, max_steps: DEFAULT_MAX_STEPS, skill }
    }

    /// What plays the game with this seed again.
    pub fn setup(&self, seed: u64) -> Setup {
        let request =
            TableRequest { bots: Bots::All, skill: self.skill.clone(), ..TableRequest::default() };
        Setup { max_steps: self.max_steps, ..request.seat(self.table, seed) }
    }

    pub fn batches(&self) -> u64 {
        self.games.div_ceil(self.batch_size())
    }

    fn batch_size(&self) -> u64 {
        if self.skill.think() { 1 } else { BATCH }
    }

    /// The games of a batch. Both count from 0.
    pub(super) fn batch(&self, number: u64) -> Range<u64> {
        number * self.batch_size()..self.games.min((number + 1) * self.batch_size())
    }

    pub(super) fn check(&self, heading: &Heading) -> Result<(), Refusal> {
        let Self { first_seed, games, .. } = *self;
        Err(Refusal(if games == 0 {
            "a playtest needs at least 1 game".into()
        } else if first_seed.saturating_add(games - 1) > MAX_SEED {
            format!("{games} games from seed {first_seed} would pass the last seed, {MAX_SEED}")
        } else if !heading.tables.contains(&self.table) {
            format!("this game is for {}", heading.requires)
        } else {
            return Ok(());
        }))
    }
}
