//! Seeded chance. A seed gives the same game in every release, so nothing here may change.

use rand_xoshiro::Xoshiro256PlusPlus;
use rand_xoshiro::rand_core::{Rng, SeedableRng};

#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Chance(Xoshiro256PlusPlus);

impl Chance {
    /// Fills the state with SplitMix64.
    pub(crate) fn new(seed: u64) -> Self {
        Self(Xoshiro256PlusPlus::seed_from_u64(seed))
    }

    /// The generator that the bots of the game with this seed share.
    pub(crate) fn for_bots(seed: u64) -> Self {
        Self::new(!seed)
    }

    pub(crate) fn below(&mut self, bound: u64) -> u64 {
        ((u128::from(bound) * u128::from(self.0.next_u64())) >> 64) as u64
    }

    pub(crate) fn pick(&mut self, count: usize) -> usize {
        self.below(count as u64) as usize
    }

    pub(crate) fn shuffle<T>(&mut self, items: &mut [T]) {
        for last in (1..items.len()).rev() {
            items.swap(last, self.pick(last + 1));
        }
    }
}
