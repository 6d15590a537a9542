//! What one stage of a playtest is to play.

use std::ops::Range;

use pip_analysis::Table;
use pip_interpreter::Setup;
use serde::{Deserialize, Serialize};

use super::Replay;
use crate::{Bots, Settings, Skills, TableRequest, TableSize};

const BATCH: u64 = 64;

/// Game k, from 0, is the one that bots play with the seed `first_seed + k`.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Plan {
    /// One of the heading's tables.
    pub(super) table: TableSize,
    pub(super) first_seed: u64,
    pub(super) games: u64,
    /// Fewer are played if they come to this much work, in steps.
    pub(super) budget: Option<u64>,
    pub(super) max_steps: u64,
    /// They must suit the table.
    pub(super) skill: Skills,
    pub(super) set: Settings,
    /// Whether the bots play the seed's cards as other players of their skill might.
    pub(super) has_other_whims: bool,
    /// Whether games' outcomes are kept, to be compared with those of the same seeds elsewhere.
    pub(super) keeps_outcomes: bool,
    pub(super) follows_cards: bool,
    /// How many of the first games are reviewed.
    pub(super) reviews: u64,
    /// How many questions are asked beside that of fairness, each a chance of a false finding.
    pub(super) other_questions: usize,
}

impl Plan {
    /// What plays the game with this seed again.
    pub(super) fn setup(&self, seed: u64) -> Setup {
        setup(self.table, &self.skill, seed, self.max_steps)
    }

    pub(super) fn replay(&self, seed: u64, about: impl Into<String>) -> Replay {
        Replay {
            about: about.into(),
            table: self.table,
            seed,
            skill: Skills::of_bots(&self.setup(seed)),
            set: self.set.clone(),
            max_steps: self.max_steps,
        }
    }

    pub(super) fn sides(&self) -> usize {
        Table { players: self.table.players, teams: self.table.teams }.sides()
    }

    /// The sides of some seats. Both have a bit for each.
    pub(super) fn sides_of(&self, seats: u64) -> u64 {
        let listed = (0..self.table.players).filter(|seat| seats >> seat & 1 == 1);
        listed.fold(0, |sides, seat| sides | 1 << (seat % self.sides()))
    }

    /// Those that its code is compiled with.
    pub fn settings(&self) -> &Settings {
        &self.set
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
}

impl Replay {
    pub fn setup(&self) -> Setup {
        setup(self.table, &self.skill, self.seed, self.max_steps)
    }
}

fn setup(
    TableSize { players, teams }: TableSize,
    skill: &Skills,
    seed: u64,
    max_steps: u64,
) -> Setup {
    let request = TableRequest { bots: Bots::All, skill: skill.clone(), ..TableRequest::default() };
    Setup { max_steps, ..request.seat(Table { players, teams }, seed) }
}
