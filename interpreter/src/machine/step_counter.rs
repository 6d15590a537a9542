//! The step limit, and the slices of work after which the machine returns to its driver.
//!
//! The loop watches one counter for both. Work that is no step moves fuel to the reserve, which
//! ends the slice early and leaves the sum, the steps still allowed, as it was.

use crate::failure::{Failure, Limit, Result};

/// Some tens of microseconds.
const SLICE: i64 = 8192;

#[derive(Debug, Clone)]
pub(super) struct StepCounter {
    fuel: i64,
    reserve: i64,
    /// All the fuel that there has been, less what was moved for no work.
    issued: i64,
}

impl StepCounter {
    pub(super) fn new(max_steps: u64) -> Self {
        let mut counter = Self { fuel: 0, reserve: max_steps.min(1 << 62) as i64, issued: 0 };
        counter.refuel();
        counter
    }

    /// Returns whether the slice goes on. If not, call `next_slice`, and try the instruction again.
    #[inline(always)]
    pub(super) fn tick(&mut self, is_step: bool) -> bool {
        self.fuel -= i64::from(is_step);
        self.fuel >= 0
    }

    #[cold]
    #[inline(never)]
    pub(super) fn next_slice(&mut self, was_step: bool) -> Result {
        if self.fuel + self.reserve < 0 {
            return Err(Failure::Limit(Limit::Steps));
        }
        self.fuel += i64::from(was_step);
        self.refuel();
        Ok(())
    }

    /// Counts work that takes about as long as `steps` would.
    #[inline(always)]
    pub(super) fn charge(&mut self, steps: usize) {
        self.fuel -= steps as i64;
        self.reserve += steps as i64;
    }

    /// Counts a pass over this many items or bytes. A short one is as quick as any instruction.
    #[inline(always)]
    pub(super) fn charge_pass(&mut self, length: usize) {
        if length >= 64 {
            std::hint::cold_path();
            self.charge(length / 16);
        }
    }

    /// Garbage is collected between slices, so taking memory must bring the next one nearer.
    #[inline(always)]
    pub(super) fn charge_memory(&mut self, bytes: usize) {
        // An instruction that may take memory is as slow as a few steps, even if it takes none.
        self.issued += 3;
        if bytes >= 64 {
            self.charge(bytes / 16);
            // Taking a little memory is no slower than that.
            self.issued -= (bytes % 4096 / 16) as i64;
        }
    }

    pub(super) fn end_slice(&mut self) {
        let left = self.fuel.max(0) + 1;
        self.charge(left as usize);
        self.issued -= left;
    }

    /// The steps so far, and the work that has been counted like them.
    pub(super) fn work(&self) -> u64 {
        (self.issued - self.fuel) as u64
    }

    fn refuel(&mut self) {
        let left = self.fuel + self.reserve;
        self.issued += left.min(SLICE) - self.fuel;
        self.fuel = left.min(SLICE);
        self.reserve = left - self.fuel;
    }
}
