//! Games that nobody follows, played by random bots as quickly as can be.
//!
//! A playout runs its own copy of the code, with a probe in place of each landmark's first
//! instruction. A probe that is hit gives the instruction back, so it costs nothing after that.

mod loop_search;

use crate::bytecode::{Instruction, Op};
use crate::machine::{Decisions, Machine, Stop};
use crate::{Bytecode, Fault, Setup};
pub use loop_search::{EndlessLoop, LoopSearch};

/// Plays one game after another at the same table, each in the memory of the last.
pub struct Playout<'a> {
    code: &'a Bytecode,
    probed: Bytecode,
    machine: Machine,
    /// Those that the driver has made.
    decisions: Decisions,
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

impl<'a> Playout<'a> {
    pub fn new(code: &'a Bytecode, setup: Setup) -> Self {
        let mut probed = code.clone();
        for landmark in &code.landmarks {
            probed.instructions[landmark.address as usize] =
                Instruction { op: Op::Probe, is_step: false };
        }
        Self { code, probed, machine: Machine::new(code, setup), decisions: Decisions::default() }
    }

    /// Starts the game that bots play with this seed.
    pub fn start(&mut self, seed: u64) {
        self.machine.restart_unattended(self.code, seed);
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
        self.machine.answer(self.code, option - 1);
    }

    /// Plays on for no more than a moment.
    pub fn advance(&mut self) -> Progress {
        match self.machine.run(&self.probed) {
            Ok(Stop::End { winners }) => Progress::End(winners),
            Ok(Stop::Probe) => {
                let address = self.machine.address();
                self.probed.instructions[address] = self.code.instructions[address];
                Progress::Reached(address as u32)
            }
            Ok(Stop::Prompt) => Progress::Prompt,
            Ok(_) => Progress::Busy,
            Err(failure) => Progress::Fault(Fault::new(failure, &self.machine, self.code).into()),
        }
    }

    /// Of the latest game.
    pub fn decisions(&self) -> Decisions {
        self.machine.decisions().unwrap_or(self.decisions)
    }
}
