//! Plays batches of a playtest's games.

use std::sync::Arc;

use pip_interpreter::Bytecode;
use pip_interpreter::playout::{Playout, Progress};

use super::{Plan, Tally};
use crate::{Audience, Event, Session, Step};

pub struct Worker<'a> {
    code: &'a Arc<Bytecode>,
    plan: &'a Plan,
    playout: Playout<'a>,
    /// Thinking bots play the game here, and the playout follows their answers.
    session: Option<Session>,
}

impl<'a> Worker<'a> {
    pub fn new(code: &'a Arc<Bytecode>, plan: &'a Plan) -> Self {
        Self { code, plan, playout: Playout::new(code, plan.setup(plan.first_seed)), session: None }
    }

    fn start(&mut self, seed: u64) {
        if !self.plan.skill.think() {
            return self.playout.start(seed);
        }
        self.playout.start_led(seed);
        let mut session =
            Session::new(Arc::clone(self.code), self.plan.setup(seed), Audience::Script);
        self.session
            .iter_mut()
            .for_each(|earlier| session.thinkers().learn_from(earlier.thinkers()));
        self.session = Some(session);
    }

    /// Returns `None` if it is stopped first.
    fn next_answer(&mut self, should_stop: impl Fn() -> bool) -> Option<usize> {
        while !should_stop() {
            match self.session.as_mut()?.advance() {
                Step::Tell(Event::Answer { option, .. }) => return Some(option),
                // Only a game whose texts outgrow the memory ends sooner when they are read.
                Step::Over => return Some(1),
                _ => {}
            }
        }
        None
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
            self.start(seed);
            loop {
                if should_stop() {
                    break 'batch;
                }
                match self.playout.advance() {
                    Progress::Busy => {}
                    Progress::Prompt => match self.next_answer(&should_stop) {
                        Some(option) => self.playout.answer(option),
                        None => break 'batch,
                    },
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
