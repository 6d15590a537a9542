//! A bot's own chance.

use rand_xoshiro::Xoshiro256PlusPlus;
use rand_xoshiro::rand_core::{Rng, SeedableRng};

pub(crate) struct Dice(Xoshiro256PlusPlus);

impl Dice {
    pub(crate) fn new(seed: u64) -> Self {
        Self(Xoshiro256PlusPlus::seed_from_u64(seed))
    }

    pub(crate) fn word(&mut self) -> u64 {
        self.0.next_u64()
    }

    pub(crate) fn under(&mut self, bound: u64) -> u64 {
        ((u128::from(bound) * u128::from(self.word())) >> 64) as u64
    }

    pub(crate) fn below(&mut self, bound: usize) -> usize {
        self.under(bound as u64) as usize
    }

    /// Any number under `bound` but `old`, if there is another.
    pub(crate) fn other_than(&mut self, old: u64, bound: u64) -> u64 {
        let other = self.under(bound.saturating_sub(1));
        other + u64::from(other >= old && bound > 1)
    }

    /// From 0 to 1.
    pub(crate) fn fraction(&mut self) -> f64 {
        (self.word() >> 11) as f64 / (1_u64 << 53) as f64
    }

    pub(crate) fn chance(&mut self, probability: f64) -> bool {
        self.fraction() < probability
    }

    pub(crate) fn pick<T: Copy>(&mut self, items: &[T]) -> Option<T> {
        items.get(self.below(items.len())).copied()
    }

    /// A number under `bound`, which is as often from 1 to 2 as from 2 to 4, and so on.
    pub(crate) fn mostly_small(&mut self, bound: usize) -> usize {
        let doublings = self.below(bound.max(1).ilog2() as usize + 2);
        self.below(bound.min(1 << doublings))
    }

    pub(crate) fn shuffle<T>(&mut self, items: &mut [T]) {
        for last in (1..items.len()).rev() {
            items.swap(last, self.below(last + 1));
        }
    }
}
