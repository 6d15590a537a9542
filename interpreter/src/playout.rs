//! Games that nobody follows, played by random bots as quickly as can be.
//!
//! A playout runs its own copy of the code, with a probe in place of each landmark's first
//! instruction. A probe that is hit gives the instruction back, so it costs nothing after that.

use crate::bytecode::{Instruction, Op};
use crate::machine::{Decisions, Machine, Stop};
use crate::{Bytecode, Fault, Setup};

/// Plays one game after another at the same table, each in the memory of the last.
pub struct Playout<'a> {
    code: &'a Bytecode,
    probed: Bytecode,
    machine: Machine,
}

pub enum Progress {
    /// This is the driver's chance to stop.
    Busy,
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
        Self { code, probed, machine: Machine::new(code, setup) }
    }

    /// Starts the game that bots play with this seed.
    pub fn start(&mut self, seed: u64) {
        self.machine.restart_unattended(self.code, seed);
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
            Ok(_) => Progress::Busy,
            Err(failure) => Progress::Fault(Fault::new(failure, &self.machine, self.code).into()),
        }
    }

    /// Of the latest game.
    pub fn decisions(&self) -> Decisions {
        self.machine.decisions()
    }
}
