//! Plays batches of a stage's games.

use std::sync::Arc;
use std::task::Poll;

use pip_interpreter::playout::{EndlessLoop, LoopSearch, Playout, Progress};
use pip_interpreter::{Bytecode, Fault};

use super::deep::Reviewer;
use super::{Plan, Tally};
use crate::{Audience, Event, Session, Step};

/// What an event costs, in steps, for each seat that observes it.
const OBSERVING: u64 = 60;

pub struct Worker {
    code: Arc<Bytecode>,
    plan: Plan,
    playout: Playout,
    /// Thinking bots play the game here, and the playout follows their answers.
    session: Option<Session>,
    /// Theirs, in the game under way, each with its seat.
    answers: Vec<(usize, usize)>,
    events: u64,
}

/// The driver wants no more games.
struct Stopped;

impl Worker {
    pub fn new(code: Arc<Bytecode>, plan: Plan) -> Self {
        let playout = Playout::new(Arc::clone(&code), plan.setup(plan.first_seed));
        Self { code, plan, playout, session: None, answers: Vec::new(), events: 0 }
    }

    /// Plays a batch that comes after all those that this worker has played, and hands in its
    /// tallies. `should_stop` is asked very often; once it says so, the worker is of no more use.
    pub fn play(
        &mut self,
        batch: u64,
        should_stop: impl Fn() -> bool,
        mut hand_in: impl FnMut(Tally),
    ) {
        let games = self.plan.batch(batch);
        let mut tally = Tally::new(&self.code, &self.plan, games.start);
        let go_on = || if should_stop() { Err(Stopped) } else { Ok(()) };
        for game in games {
            if self.play_game(game, &mut tally, &go_on).is_err() {
                break;
            }
            // The stage may have to end with just this game.
            if tally.endless > 0 {
                hand_in(std::mem::replace(
                    &mut tally,
                    Tally::new(&self.code, &self.plan, game + 1),
                ));
            }
        }
        if tally.games > 0 {
            hand_in(tally);
        }
    }

    /// A game that is stopped leaves `tally` as it was.
    fn play_game(
        &mut self,
        game: u64,
        tally: &mut Tally,
        go_on: &impl Fn() -> Result<(), Stopped>,
    ) -> Result<(), Stopped> {
        let (seed, mut reached) = (self.plan.first_seed + game, Vec::new());
        self.start(seed);
        loop {
            go_on()?;
            match self.playout.advance() {
                Progress::Busy => {}
                Progress::Prompt => self.answer(go_on)?,
                Progress::Reached(address) => reached.push(address),
                Progress::End(winners) => {
                    self.review(game, winners, tally, go_on)?;
                    break tally.add_finished(&self.plan, &self.playout, winners);
                }
                Progress::Fault(fault) => {
                    let endless_loop = self.endless_loop(&fault, seed, go_on)?;
                    break tally.add_faulted(&self.plan, &self.playout, *fault, endless_loop);
                }
            }
        }
        tally.reached.append(&mut reached);
        if let Some(session) = &mut self.session {
            tally.work += session.thinkers().work() + self.playout.work();
            tally.work += self.events * OBSERVING * self.plan.table.players as u64;
        }
        Ok(())
    }

    fn start(&mut self, seed: u64) {
        if self.plan.skill.think() {
            self.playout.start_led(seed);
            let mut session =
                Session::new(Arc::clone(&self.code), self.plan.setup(seed), Audience::Script);
            if self.plan.has_other_whims {
                session.thinkers().take_other_whims(seed);
            }
            if let Some(earlier) = &mut self.session {
                session.thinkers().learn_from(earlier.thinkers());
            }
            (self.session, self.events) = (Some(session), 0);
            self.answers.clear();
        } else {
            self.playout.start(seed);
        }
        if self.plan.follows_cards {
            self.playout.follow_cards();
        }
    }

    fn answer(&mut self, go_on: &impl Fn() -> Result<(), Stopped>) -> Result<(), Stopped> {
        let session = self.session.as_mut().ok_or(Stopped)?;
        let (seat, option) = loop {
            go_on()?;
            self.events += 1;
            match session.advance() {
                Step::Tell(Event::Answer { seat, option, .. }) => break (seat, option),
                // Only a game whose texts outgrow the memory ends sooner when they are read.
                Step::Over => break (0, 1),
                _ => {}
            }
        };
        self.answers.push((seat, option));
        self.playout.answer(option);
        Ok(())
    }

    fn review(
        &mut self,
        game: u64,
        winners: u64,
        tally: &mut Tally,
        go_on: &impl Fn() -> Result<(), Stopped>,
    ) -> Result<(), Stopped> {
        let Some(session) = self.session.as_mut().filter(|_| game < self.plan.reviews) else {
            return Ok(());
        };
        let mut reviewer = Reviewer::new(&self.code, &self.plan, game, &self.answers, winners);
        reviewer.thinkers.learn_from(session.thinkers());
        while reviewer.advance().is_pending() {
            go_on()?;
        }
        session.thinkers().learn_from(&mut reviewer.thinkers);
        tally.work += reviewer.thinkers.work();
        tally.reviews.push(reviewer.review);
        Ok(())
    }

    fn endless_loop(
        &self,
        fault: &Fault,
        seed: u64,
        go_on: &impl Fn() -> Result<(), Stopped>,
    ) -> Result<Option<EndlessLoop>, Stopped> {
        if !fault.is_endless {
            return Ok(None);
        }
        let answers = self.session.as_ref().map(|_| self.answers.iter().map(|it| it.1).collect());
        let mut search = LoopSearch::new(&self.code, self.plan.setup(seed), answers);
        loop {
            go_on()?;
            if let Poll::Ready(found) = search.advance() {
                return Ok(found);
            }
        }
    }
}
