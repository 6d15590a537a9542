//! Thinking bots' answers for a game that something else drives, such as a debugger.
//!
//! What a bot picks depends on all that it has seen and thought before. So it plays a whole game of
//! its own beside the other, with the same seed and the same answers from people.

use std::sync::Arc;

use pip_interpreter::{Answer, Bytecode, Setup, Skill};

use crate::{Audience, Event, GivenAnswer, Session, Step};

pub struct Shadow {
    session: Session,
    /// People's answers that the session has been given.
    given: Vec<Answer>,
    /// How many answers its thinking bots have given.
    thought: usize,
}

/// The two games have gone different ways.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct OutOfStep;

impl Shadow {
    pub fn new(code: Arc<Bytecode>, setup: Setup) -> Self {
        Self { session: Session::new(code, setup, Audience::Script), given: Vec::new(), thought: 0 }
    }

    /// Works for a moment towards the thinking bots' answer that follows `earlier` of theirs, in
    /// the game where `people` have answered so. Call it until it gives the option.
    pub fn think(&mut self, people: &[Answer], earlier: usize) -> Result<Option<usize>, OutOfStep> {
        const EVENTS_AT_A_TIME: usize = 256;
        if !people.starts_with(&self.given) || earlier < self.thought {
            self.start_again();
        }
        for answer in &people[self.given.len()..] {
            self.session.give([GivenAnswer { answer: answer.clone(), origin: "the debugger" }]);
            self.given.push(answer.clone());
        }
        for _ in 0..EVENTS_AT_A_TIME {
            match self.session.advance() {
                Step::Tell(Event::Answer { seat, option })
                    if self.session.game().setup().seat(seat).skill != Skill::Random =>
                {
                    self.thought += 1;
                    if self.thought > earlier {
                        return Ok(Some(option));
                    }
                }
                Step::Tell(_) | Step::Given(_) => {}
                Step::Busy => break,
                Step::Ask(_) | Step::Misfit(_) | Step::Over => return Err(OutOfStep),
            }
        }
        Ok(None)
    }

    fn start_again(&mut self) {
        let game = self.session.game();
        let fresh = Self::new(Arc::clone(game.code()), game.setup().clone());
        let mut earlier = std::mem::replace(self, fresh);
        self.session.thinkers().learn_from(earlier.session.thinkers());
    }
}
