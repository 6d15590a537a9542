//! Plays a playtest's batches on many threads.

use std::num::NonZeroUsize;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};
use std::sync::{Arc, Mutex, PoisonError};
use std::thread;
use std::time::{Duration, Instant};

use pip_interpreter::Bytecode;
use pip_play::Refusal;
use pip_play::playtest::{Ledger, Plan, Report, Worker};

const MOST_THREADS: usize = 256;

/// How many tallies may wait for a slow game before them.
const LONGEST_BACKLOG: usize = 1024;

pub(crate) struct Playtester<'a> {
    pub(crate) code: &'a Arc<Bytecode>,
    /// What reports call the game.
    pub(crate) file: &'a str,
    /// `None` for one on each core.
    pub(crate) threads: Option<usize>,
    /// Ends the playtest a moment after it is set.
    pub(crate) stop: &'a AtomicBool,
}

impl Playtester<'_> {
    /// `progress` is told the number of games played, from any thread and very often.
    pub(crate) fn run(&self, plan: Plan, progress: impl Fn(u64) + Sync) -> Result<Report, Refusal> {
        let (ledger, started) =
            (Mutex::new(Ledger::open(self.code, plan.clone())?), Instant::now());
        let lock = || ledger.lock().unwrap_or_else(PoisonError::into_inner);
        let (next_batch, has_enough) = (AtomicU64::new(0), AtomicBool::new(false));
        let is_over = || self.stop.load(Relaxed) || has_enough.load(Relaxed);
        let work = || {
            let mut worker = Worker::new(self.code, &plan);
            while !is_over() {
                if lock().backlog() > LONGEST_BACKLOG {
                    thread::sleep(Duration::from_millis(1));
                    continue;
                }
                let batch = next_batch.fetch_add(1, Relaxed);
                if batch >= plan.batches() {
                    break;
                }
                worker.play(batch, is_over, |tally| {
                    let mut ledger = lock();
                    ledger.add(tally);
                    has_enough.store(ledger.has_enough(), Relaxed);
                    progress(ledger.games());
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
        let ledger = ledger.into_inner().unwrap_or_else(PoisonError::into_inner);
        Ok(ledger.report(self.code, self.file, started.elapsed().as_secs_f64()))
    }
}
