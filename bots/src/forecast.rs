//! How a game is likely to end, from where one seat sees it stand.

use rustc_hash::FxHashMap;

/// It plays at least this many games on, and this long, but stops at the most of either.
const PLAYOUTS: std::ops::Range<u64> = 64..400;
const WORK: std::ops::Range<u64> = 300_000..3_000_000;

/// Without chance, it first looks this long for the best replies.
const PREPARATION: u64 = 2_000_000;

#[derive(Debug, Clone, Default)]
pub struct Forecast {
    /// How many of the imagined games each set of seats won, with a bit for each seat.
    pub results: FxHashMap<u64, u32>,
    played: u64,
    prepared: u64,
}

impl Forecast {
    /// `winners` is `None` for a game that faulted, or went on too long.
    pub(crate) fn add(&mut self, winners: Option<u64>) {
        self.played += 1;
        winners.into_iter().for_each(|it| *self.results.entry(it).or_default() += 1);
    }

    pub(crate) fn is_preparing(&self) -> bool {
        self.prepared < PREPARATION
    }

    /// Returns `work`.
    pub(crate) fn prepare(&mut self, work: u64) -> u64 {
        self.prepared += work;
        work
    }

    pub(crate) fn is_done(&self, all_work: u64) -> bool {
        let work = all_work - self.prepared;
        work >= WORK.end
            || self.played >= PLAYOUTS.end
            || work >= WORK.start && self.played >= PLAYOUTS.start
    }
}
