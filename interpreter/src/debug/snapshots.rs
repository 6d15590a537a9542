//! Snapshots of the past: close together just behind the present, and ever thinner before that.
//!
//! They are spaced by the time that the game took, as that is what replaying from them will take.
//! Where they lie changes nothing but the speed of going back.

use std::time::Duration;

use super::moment::{State, Time};
use crate::heap::Heap;

const SHORTEST_GAP: Duration = Duration::from_millis(2);
const MOST_SNAPSHOTS: usize = 512;

/// Snapshots get this much memory, or room for a few of a large game, up to `MOST_BYTES`.
const USUAL_BYTES: usize = 48 << 20;
const FEW: usize = 8;
const MOST_BYTES: usize = 384 << 20;

pub(super) struct History {
    /// In order. The first, from before the game's start, is never dropped.
    snapshots: Vec<Snapshot>,
    /// How long the game has taken to come to the present.
    work: Duration,
    gap: Duration,
    is_due: bool,
    clock: fn() -> Duration,
}

struct Snapshot {
    state: State,
    work: Duration,
    bytes: usize,
}

impl History {
    pub(super) fn new(start: State, clock: fn() -> Duration) -> Self {
        let snapshots = vec![Snapshot { state: start, work: Duration::ZERO, bytes: 0 }];
        Self { snapshots, work: Duration::ZERO, gap: SHORTEST_GAP, is_due: false, clock }
    }

    pub(super) fn count_work(&mut self, work: Duration) {
        self.work += work;
        self.is_due = self.work > self.latest().work + self.gap;
    }

    /// Takes a snapshot if it is time for one.
    pub(super) fn offer(&mut self, state: &mut State) {
        if !std::mem::take(&mut self.is_due) {
            return;
        }
        let bytes = state.game.machine().bytes();
        let Some(room) = (bytes * FEW).clamp(USUAL_BYTES, MOST_BYTES).checked_sub(bytes) else {
            return;
        };
        let mut spare = Heap::default();
        while self.snapshots.len() >= MOST_SNAPSHOTS
            || self.snapshots.iter().map(|it| it.bytes).sum::<usize>() > room
        {
            spare = self.drop_least_missed().take_heap();
        }
        let started = (self.clock)();
        let state = state.clone_over(spare);
        let copying = (self.clock)().saturating_sub(started);
        // The copying will be counted as work. Apart from that, it gets a third of the time at most.
        self.gap = SHORTEST_GAP.max(copying * 2);
        self.snapshots.push(Snapshot { state, work: self.work + copying, bytes });
    }

    /// Makes `now` the latest snapshot that is not after `time`. Those after it are dropped.
    pub(super) fn rewind(&mut self, now: &mut State, time: Time) {
        self.snapshots.truncate(self.snapshots.partition_point(|it| it.state.time <= time));
        (self.work, self.is_due) = (self.latest().work, false);
        if let Some(latest) = self.snapshots.last_mut() {
            *now = latest.state.clone_over(now.take_heap());
        }
    }

    fn latest(&self) -> &Snapshot {
        &self.snapshots[self.snapshots.len() - 1]
    }

    /// Drops the one that leaves the smallest gap for its age.
    fn drop_least_missed(&mut self) -> State {
        let loss = |index: usize| {
            let next = self.snapshots.get(index + 1).map_or(self.work, |it| it.work);
            let gap = next.saturating_sub(self.snapshots[index - 1].work);
            gap.div_duration_f64(self.work.saturating_sub(next) + self.gap)
        };
        let least = (1..self.snapshots.len()).min_by(|&a, &b| loss(a).total_cmp(&loss(b)));
        self.snapshots.remove(least.expect("the first snapshot takes no room")).state
    }
}
