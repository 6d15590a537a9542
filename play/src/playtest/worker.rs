//! Plays batches of a playtest's games.

use pip_interpreter::Bytecode;
use pip_interpreter::playout::{Playout, Progress};

use super::{Plan, Tally};

pub struct Worker<'a> {
    plan: Plan,
    playout: Playout<'a>,
}

impl<'a> Worker<'a> {
    pub fn new(code: &'a Bytecode, plan: Plan) -> Self {
        Self { plan, playout: Playout::new(code, plan.setup(plan.first_seed)) }
    }

    /// Plays a batch that comes after all those that this worker has played, and hands in its
    /// tallies. `should_stop` is asked very often; once it says so, the worker is of no more use.
    pub fn play(
        &mut self,
        batch: u64,
        should_stop: impl Fn() -> bool,
        mut hand_in: impl FnMut(Tally),
    ) {
        let (games, mut reached) = (self.plan.batch(batch), Vec::new());
        let mut tally = Tally::new(self.plan.table, games.start);
        'batch: for game in games {
            let seed = self.plan.first_seed + game;
            self.playout.start(seed);
            loop {
                if should_stop() {
                    break 'batch;
                }
                match self.playout.advance() {
                    Progress::Busy => {}
                    Progress::Reached(address) => reached.push(address),
                    Progress::End(winners) => {
                        break tally.add_finished(self.playout.decisions(), winners);
                    }
                    Progress::Fault(fault) => {
                        break tally.add_faulted(self.playout.decisions(), *fault, seed);
                    }
                }
            }
            tally.reached.append(&mut reached);
            // The playtest may have to end with just this game.
            if tally.endless > 0 {
                hand_in(std::mem::replace(&mut tally, Tally::new(self.plan.table, game + 1)));
            }
        }
        if tally.games > 0 {
            hand_in(tally);
        }
    }
}
