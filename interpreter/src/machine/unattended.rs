//! Games that nobody follows: bots answer inside the machine, and messages go nowhere.

use super::Machine;
use super::parts::{Decisions, Unattended};
use crate::bytecode::Bytecode;
use crate::chance::Chance;
use crate::value::Value;

impl Machine {
    /// Starts another game at the same table, in the memory of the last one.
    pub(crate) fn restart_unattended(&mut self, code: &Bytecode, seed: u64) {
        if self.heap.is_worth_reusing() {
            self.heap.collect(self.constants.iter().copied());
        } else {
            *self = Self::new(code, self.setup.clone());
        }
        (self.address, self.base) = (0, 0);
        self.stack.clear();
        self.stack.resize(code.routines[0].registers as usize, Value::ZERO);
        self.frames.clear();
        self.withdraw_offers();
        self.overrulings.clear();
        (self.notes_moves, self.readers) = (false, 0);
        self.setup.seed = seed;
        self.chance = Chance::new(seed);
        self.unattended =
            Some(Unattended { bots: Chance::for_bots(seed), decisions: Decisions::default() });
        self.count_options(code);
        self.restart_step_count();
        self.lay_table();
    }

    /// From now on the machine stops at each prompt.
    pub(crate) fn dismiss_bots(&mut self) {
        self.unattended = None;
    }

    pub(crate) fn decisions(&self) -> Option<Decisions> {
        self.unattended.as_ref().map(|unattended| unattended.decisions)
    }
}
