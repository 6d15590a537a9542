//! Plays a playtest's stages on many threads.

use std::num::NonZeroUsize;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};
use std::sync::{Arc, Mutex, PoisonError};
use std::thread;
use std::time::{Duration, Instant};

use pip_play::playtest::{Ledger, Playtest, Progress, Report, Worker};

const MOST_THREADS: usize = 256;

/// How many tallies may wait for a slow game before them.
const LONGEST_BACKLOG: usize = 1024;

const BETWEEN_PROGRESS: Duration = Duration::from_millis(50);

pub(crate) struct Playtester<'a> {
    pub(crate) playtest: Playtest,
    /// `None` for one on each core.
    pub(crate) threads: Option<usize>,
    /// Ends the playtest a moment after it is set.
    pub(crate) stop: &'a AtomicBool,
}

impl Playtester<'_> {
    /// Plays all that is to be played at the next table. `on_progress` is called from any thread.
    pub(crate) fn next_table(
        &mut self,
        on_progress: impl Fn(Progress) + Sync,
    ) -> Option<Vec<Report>> {
        loop {
            let (ledger, started) = (self.playtest.next_stage()?, Instant::now());
            let tell = |ledger: &Ledger| {
                on_progress(self.playtest.progress(ledger, started.elapsed().as_secs_f64()))
            };
            tell(&ledger);
            let ledger = self.play(ledger, tell);
            let reports = self.playtest.close(ledger, started.elapsed().as_secs_f64());
            if !reports.is_empty() {
                return Some(reports);
            }
        }
    }

    fn play(&self, ledger: Ledger, tell: impl Fn(&Ledger) + Sync) -> Ledger {
        let (code, plan) = (Arc::clone(ledger.code()), ledger.plan().clone());
        let shared = Mutex::new((ledger, Instant::now()));
        let lock = || shared.lock().unwrap_or_else(PoisonError::into_inner);
        let (next_batch, has_enough) = (AtomicU64::new(0), AtomicBool::new(false));
        let is_over = || self.stop.load(Relaxed) || has_enough.load(Relaxed);
        let work = || {
            let mut worker = Worker::new(Arc::clone(&code), plan.clone());
            while !is_over() {
                if lock().0.backlog() > LONGEST_BACKLOG {
                    thread::sleep(Duration::from_millis(1));
                    continue;
                }
                let batch = next_batch.fetch_add(1, Relaxed);
                if batch >= plan.batches() {
                    break;
                }
                worker.play(batch, is_over, |tally| {
                    let (ledger, last_told) = &mut *lock();
                    ledger.add(tally);
                    has_enough.store(ledger.has_enough(), Relaxed);
                    if last_told.elapsed() >= BETWEEN_PROGRESS {
                        *last_told = Instant::now();
                        tell(ledger);
                    }
                });
            }
        };
        let cores = || thread::available_parallelism().map_or(1, NonZeroUsize::get);
        let threads = self.threads.unwrap_or_else(cores).min(MOST_THREADS) as u64;
        thread::scope(|scope| {
            // If the system has no more threads to give, those that exist play all the games.
            for _ in 1..threads.min(plan.batches()) {
                _ = thread::Builder::new().spawn_scoped(scope, work);
            }
            work();
        });
        shared.into_inner().unwrap_or_else(PoisonError::into_inner).0
    }
}
