//! The one loop that plays a game: it answers for bots, and tells a front end what to do next.

use std::collections::VecDeque;
use std::sync::Arc;

use pip_interpreter::{self as machine, Answer, Bytecode, Game, NoSuchOption, Setup};

use crate::audience::Teller;
use crate::{Audience, Event, Prompt, Refusal, wording};

pub struct Session {
    game: Game,
    teller: Teller,
    untold: VecDeque<Event>,
    /// The prompt that a person has yet to answer.
    waiting: Option<Prompt>,
    given: VecDeque<GivenAnswer>,
    answers: Vec<Answer>,
    is_over: bool,
}

/// A person's answer that is known in advance.
#[derive(Debug, Clone)]
pub struct GivenAnswer {
    pub answer: Answer,
    /// Where it comes from, to name if it fits no option.
    pub origin: &'static str,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Step {
    Tell(Event),
    /// The game has run for a moment with nothing to tell. This is a chance to stop it.
    Busy,
    /// The game waits for [`Session::answer`]. The prompt has been told already.
    Ask(Prompt),
    /// An answer that was given in advance has been used.
    Given(Answer),
    /// One fits no option. To go on would put every later answer to the wrong prompt.
    Misfit(Refusal),
    Over,
}

impl Session {
    /// `setup` must be for one of the heading's tables.
    pub fn new(code: Arc<Bytecode>, setup: Setup, audience: Audience) -> Self {
        let mut game = Game::new(code, setup);
        Self {
            teller: Teller::new(audience, &mut game),
            game,
            untold: VecDeque::new(),
            waiting: None,
            given: VecDeque::new(),
            answers: Vec::new(),
            is_over: false,
        }
    }

    /// These answer people's next prompts, in order.
    pub fn give(&mut self, answers: impl IntoIterator<Item = GivenAnswer>) {
        self.given.extend(answers);
    }

    /// Whether some of the answers given in advance are still to be used.
    pub fn is_catching_up(&self) -> bool {
        !self.given.is_empty()
    }

    pub fn game(&self) -> &Game {
        &self.game
    }

    /// People's answers so far.
    pub fn answers(&self) -> &[Answer] {
        &self.answers
    }

    pub fn is_over(&self) -> bool {
        self.is_over
    }

    /// Never takes more than a moment.
    pub fn advance(&mut self) -> Step {
        if self.untold.is_empty() {
            if self.is_over {
                return Step::Over;
            }
            if let Some(prompt) = self.waiting.clone() {
                return self.ask(prompt);
            }
            self.play_on();
        }
        self.untold.pop_front().map_or(Step::Busy, Step::Tell)
    }

    /// Gives a person's answer. After a wrong one, the prompt is told again.
    pub fn answer(&mut self, answer: Answer) -> Result<(), NoSuchOption> {
        self.waiting.take().ok_or(NoSuchOption)?;
        self.answers.push(self.game.answer(answer)?);
        Ok(())
    }

    /// For a shared screen that stays up after its game: what anyone may then see on it.
    pub fn last_screen(&mut self) -> Vec<Event> {
        let mut events = VecDeque::new();
        if let (Teller::SharedScreen(screen), true) = (&mut self.teller, self.is_over) {
            screen.open_to_all(&self.game, &mut events);
        }
        events.into()
    }

    fn ask(&mut self, prompt: Prompt) -> Step {
        let Some(GivenAnswer { answer, origin }) = self.given.pop_front() else {
            return Step::Ask(prompt);
        };
        if self.answer(answer.clone()).is_ok() {
            return Step::Given(answer);
        }
        let (name, allowed) =
            (&self.game.setup().seat(prompt.seat).name, wording::allowed(&prompt));
        Step::Misfit(Refusal(format!("{origin} gives {answer} for {name}, but {allowed}")))
    }

    fn play_on(&mut self) {
        let happened = self.game.advance();
        match &happened {
            machine::Event::Busy => return,
            machine::Event::Prompt(prompt) if self.game.setup().seat(prompt.seat).is_bot => {
                self.game.answer_at_random()
            }
            machine::Event::Prompt(prompt) => self.waiting = Some(prompt.clone().into()),
            machine::Event::End { .. } | machine::Event::Fault(_) => self.is_over = true,
            _ => {}
        }
        self.teller.tell(happened, &self.game, !self.given.is_empty(), &mut self.untold);
    }
}
