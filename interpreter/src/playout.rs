//! Games that nobody follows, played by random bots as quickly as can be.
//!
//! A playout runs its own copy of the code, with a probe in place of each landmark's first
//! instruction. A probe that is hit gives the instruction back, so it costs nothing after that.

mod loop_search;

use std::sync::Arc;

use crate::bytecode::{Instruction, Op};
use crate::machine::{Decisions, Machine, OptionCount, Stop};
use crate::{Bytecode, Fault, Setup};
pub use loop_search::{EndlessLoop, LoopSearch};

/// Plays one game after another at the same table, each in the memory of the last.
pub struct Playout {
    code: Arc<Bytecode>,
    probed: Bytecode,
    machine: Machine,
    /// Those that the driver has made.
    decisions: Decisions,
    /// For each card, the first side that had it. Empty unless that is asked for.
    holders: Vec<Option<u8>>,
}

pub enum Progress {
    /// This is the driver's chance to stop.
    Busy,
    /// Only in a game that is [led](Playout::start_led).
    Prompt,
    /// No game of this playout has come to the landmark with this address before.
    Reached(u32),
    /// With a bit for each seat that has won.
    End(u64),
    Fault(Box<Fault>),
}

impl Playout {
    pub fn new(code: Arc<Bytecode>, setup: Setup) -> Self {
        let mut probed = Bytecode::clone(&code);
        for landmark in &code.landmarks {
            probed.instructions[landmark.address as usize] =
                Instruction { op: Op::Probe, is_step: false };
        }
        let (decisions, holders) = Default::default();
        Self { machine: Machine::new(&code, setup), code, probed, decisions, holders }
    }

    /// Starts the game that bots play with this seed.
    pub fn start(&mut self, seed: u64) {
        self.machine.restart_unattended(&self.code, seed);
        self.holders.clear();
    }

    /// Has the game that has just been started note its [holders](Self::holders), which slows it.
    pub fn follow_cards(&mut self) {
        self.holders.resize(self.code.deck.size(), None);
        self.machine.watch();
    }

    /// Starts a game whose answers are the driver's to give.
    pub fn start_led(&mut self, seed: u64) {
        self.start(seed);
        self.machine.dismiss_bots();
        self.decisions = Decisions::default();
    }

    /// `option` counts from 1.
    pub fn answer(&mut self, option: usize) {
        self.decisions.count(self.machine.option_count());
        self.machine.answer_and_count(&self.code, option - 1);
    }

    /// Plays on for no more than a moment.
    pub fn advance(&mut self) -> Progress {
        let outcome = self.machine.run(&self.probed);
        if !self.holders.is_empty() {
            self.machine.note_holders(&self.code, &mut self.holders);
            if let Ok(Stop::End { .. }) = outcome {
                self.machine.note_last_holders(&self.code, &mut self.holders);
            }
        }
        match outcome {
            Ok(Stop::End { winners }) => Progress::End(winners),
            Ok(Stop::Probe) => {
                let address = self.machine.address();
                self.probed.instructions[address] = self.code.instructions[address];
                Progress::Reached(address as u32)
            }
            Ok(Stop::Prompt) => Progress::Prompt,
            Ok(_) => Progress::Busy,
            Err(failure) => Progress::Fault(Fault::new(failure, &self.machine, &self.code).into()),
        }
    }

    /// Of the latest game.
    pub fn decisions(&self) -> Decisions {
        self.machine.decisions().unwrap_or(self.decisions)
    }

    /// Its steps, and work that takes as long.
    pub fn work(&self) -> u64 {
        self.machine.work()
    }

    /// For each of the code's [options](Bytecode::options).
    pub fn option_counts(&self) -> &[OptionCount] {
        self.machine.option_counts()
    }

    /// For each card, the team, or else the seat, whose own pile it came to first. Both count from 0.
    pub fn holders(&self) -> &[Option<u8>] {
        &self.holders
    }

    /// The place among the code's [exits](Bytecode::exits) of the one that it has ended at.
    pub fn exit(&self) -> usize {
        self.machine.exit(&self.code)
    }

    /// Of a team, or else a seat, from 0.
    pub fn score(&self, side: usize) -> f64 {
        self.machine.score(side)
    }
}
