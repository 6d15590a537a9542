//! Many games between random bots, on many threads.
//!
//! Threads take batches of games, and their tallies are added up in the order of the seeds. So a
//! report always covers the first so many games, and does not depend on who played which.

mod coverage;
mod fairness;
mod lengths;
mod report;
mod tally;

use std::collections::BTreeMap;
use std::fmt;
use std::num::NonZeroUsize;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::thread;
use std::time::{Duration, Instant};

use pip_analysis::Table;

pub use coverage::{Unreached, UnreachedKind};
pub use fairness::Side;
pub use lengths::{Bin, Lengths};
pub use report::{EarlyStop, FaultCount, Report};

use crate::machine::{Machine, Stop};
use crate::{Bots, Bytecode, DEFAULT_MAX_STEPS, Fault, MAX_SEED, Setup, TableRequest};
use coverage::Coverage;
use tally::Tally;

pub const DEFAULT_GAMES: u64 = 10_000;

/// Each game that never ends takes long to give up on, so a playtest stops at this many.
const MOST_ENDLESS_GAMES: u64 = 3;

const BATCH: u64 = 64;
const MOST_THREADS: usize = 256;

/// How many tallies may wait for a slow game before them.
const MOST_WAITING: usize = 1024;

/// What to play. Game k, from 0, is the one that bots play with the seed `first_seed + k`.
#[derive(Debug, Clone, Copy)]
pub struct Playtest {
    /// One of the heading's tables.
    pub table: Table,
    pub first_seed: u64,
    pub games: u64,
    pub threads: usize,
    pub max_steps: u64,
}

/// Why a playtest cannot start, in one line.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct PlaytestError(String);

impl fmt::Display for PlaytestError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl Playtest {
    /// The usual number of games, on all cores.
    pub fn new(table: Table, first_seed: u64) -> Self {
        let threads = thread::available_parallelism().map_or(1, NonZeroUsize::get);
        Self { table, first_seed, games: DEFAULT_GAMES, threads, max_steps: DEFAULT_MAX_STEPS }
    }

    /// What plays the game with this seed again.
    pub fn setup(&self, seed: u64) -> Setup {
        let request = TableRequest { bots: Bots::All, ..TableRequest::default() };
        Setup { max_steps: self.max_steps, ..request.seat(self.table, seed) }
    }

    /// Plays until done, or until a moment after `stop` is set.
    ///
    /// `progress` is told the number of games played, from any thread and very often.
    pub fn run(
        &self,
        code: &Bytecode,
        stop: &AtomicBool,
        progress: impl Fn(u64) + Sync,
    ) -> Result<Report, PlaytestError> {
        self.check(code).map_err(PlaytestError)?;
        let started = Instant::now();
        let shared = Shared {
            playtest: self,
            stop,
            progress: &progress,
            has_enough: AtomicBool::new(false),
            next_game: AtomicU64::new(0),
            ledger: Mutex::new(Ledger { total: Tally::new(self.table), waiting: BTreeMap::new() }),
        };
        let threads = self.games.div_ceil(BATCH).min(self.threads.min(MOST_THREADS) as u64);
        let coverage: Vec<Coverage> = thread::scope(|scope| {
            // If the system has no more threads to give, those that exist play all the games.
            let spawn = |_| thread::Builder::new().spawn_scoped(scope, || shared.work(code)).ok();
            let others: Vec<_> = (1..threads).map_while(spawn).collect();
            let own = shared.work(code);
            let joined = others.into_iter().map(|other| other.join());
            joined
                .map(|it| it.unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
                .chain([own])
                .collect()
        });
        let total = shared.ledger.into_inner().unwrap_or_else(PoisonError::into_inner).total;
        let unreached = coverage::unreached(code, &coverage, total.games);
        Ok(Report::new(*self, total, unreached, started.elapsed()))
    }

    fn check(&self, code: &Bytecode) -> Result<(), String> {
        let Self { first_seed, games, .. } = *self;
        if games == 0 {
            Err("a playtest needs at least 1 game".into())
        } else if self.threads == 0 {
            Err("a playtest needs at least 1 thread".into())
        } else if first_seed.saturating_add(games - 1) > MAX_SEED {
            Err(format!(
                "{games} games from seed {first_seed} would pass the last seed, {MAX_SEED}"
            ))
        } else if !code.heading.tables.contains(&self.table) {
            Err(format!("this game is for {}", code.heading.requires))
        } else {
            Ok(())
        }
    }
}

/// What the threads of one playtest have in common.
struct Shared<'a> {
    playtest: &'a Playtest,
    stop: &'a AtomicBool,
    progress: &'a (dyn Fn(u64) + Sync),
    has_enough: AtomicBool,
    next_game: AtomicU64,
    ledger: Mutex<Ledger>,
}

struct Ledger {
    total: Tally,
    /// Tallies that do not yet follow on from the total, by their first game.
    waiting: BTreeMap<u64, Tally>,
}

impl Shared<'_> {
    fn work(&self, code: &Bytecode) -> Coverage {
        let Playtest { table, first_seed, games, .. } = *self.playtest;
        let mut coverage = Coverage::new(code);
        let mut machine = Machine::new(code, self.playtest.setup(first_seed));
        while !self.is_over() {
            let mut first = self.next_game.fetch_add(BATCH, Relaxed);
            if first >= games {
                break;
            }
            let mut tally = Tally::new(table);
            let batch = first..games.min(first + BATCH);
            for game in batch {
                let seed = first_seed + game;
                machine.restart_unattended(code, seed);
                let outcome = loop {
                    if self.is_over() {
                        self.hand_in(first, tally);
                        return coverage;
                    }
                    match machine.run(coverage.code()) {
                        Ok(Stop::End { winners }) => break Ok(winners),
                        Ok(Stop::Probe) => coverage.reach(machine.address(), game),
                        Ok(_) => {}
                        Err(failure) => break Err(failure),
                    }
                };
                match outcome {
                    Ok(winners) => tally.add_finished(machine.decisions(), winners),
                    Err(failure) => {
                        let fault = Fault::new(failure, &machine, code);
                        let is_endless = failure.is_endless();
                        let found = FaultCount { fault, count: 1, seed, is_endless };
                        tally.add_faulted(machine.decisions(), found);
                    }
                }
                // The playtest may have to end with just this game.
                if tally.endless > 0 {
                    self.hand_in(first, std::mem::replace(&mut tally, Tally::new(table)));
                    first = game + 1;
                }
            }
            self.hand_in(first, tally);
        }
        coverage
    }

    fn is_over(&self) -> bool {
        self.stop.load(Relaxed) || self.has_enough.load(Relaxed)
    }

    fn ledger(&self) -> MutexGuard<'_, Ledger> {
        self.ledger.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn hand_in(&self, first_game: u64, tally: Tally) {
        if tally.games == 0 {
            return;
        }
        let mut ledger = self.ledger();
        let Ledger { total, waiting } = &mut *ledger;
        waiting.insert(first_game, tally);
        while total.endless < MOST_ENDLESS_GAMES
            && let Some(next) = waiting.remove(&total.games)
        {
            total.add(next);
        }
        if total.endless == MOST_ENDLESS_GAMES {
            self.has_enough.store(true, Relaxed);
        }
        (self.progress)(total.games);
        while ledger.waiting.len() > MOST_WAITING
            && ledger.total.games < first_game
            && !self.is_over()
        {
            drop(ledger);
            thread::sleep(Duration::from_millis(1));
            ledger = self.ledger();
        }
    }
}
