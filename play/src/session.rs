//! The one loop that plays a game: it answers for bots, and tells a front end what to do next.

use std::collections::VecDeque;
use std::sync::Arc;

use pip_interpreter::{self as machine, Answer, Bytecode, Game, NoSuchOption, Setup, Skill};

use crate::audience::Teller;
use crate::thinkers::Thinkers;
use crate::{Audience, Event, Hint, Prompt, Refusal, wording};

pub struct Session {
    game: Game,
    teller: Teller,
    untold: VecDeque<Event>,
    /// The prompt that a person has yet to answer.
    waiting: Option<Prompt>,
    wants_hint: bool,
    /// For that prompt. Whoever asks again is told the same.
    hint: Option<Hint>,
    thinkers: Thinkers,
    /// The seat of the bot that is thinking, and how many options it has.
    thinking: Option<(usize, usize)>,
    given: VecDeque<GivenAnswer>,
    given_for_bots: VecDeque<usize>,
    /// Each with its seat.
    answers: Vec<(usize, Answer)>,
    keeps_bots_answers: bool,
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
            thinkers: Thinkers::new(&mut game, audience != Audience::Script),
            thinking: None,
            wants_hint: false,
            hint: None,
            given_for_bots: VecDeque::new(),
            keeps_bots_answers: false,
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

    /// This answers the next prompt of a bot, after those given before.
    pub(crate) fn give_for_bot(&mut self, option: usize) {
        self.given_for_bots.push_back(option);
    }

    /// For a record. Otherwise they are dropped, for bots can play on for a long time.
    pub fn keep_bots_answers(&mut self) {
        self.keeps_bots_answers = true;
    }

    pub(crate) fn thinkers(&mut self) -> &mut Thinkers {
        &mut self.thinkers
    }

    /// Whether some answers that were given in advance are still to be used.
    pub fn is_catching_up(&self) -> bool {
        !self.given.is_empty() || !self.given_for_bots.is_empty()
    }

    /// Whether a bot has yet to make up its mind, about its own prompt or about a hint.
    pub fn is_thinking(&self) -> bool {
        self.thinking.is_some() || self.wants_hint
    }

    pub fn game(&self) -> &Game {
        &self.game
    }

    /// People's answers so far.
    pub fn answers(&self) -> Vec<Answer> {
        let people = self.answers.iter().filter(|it| !self.game.setup().seat(it.0).is_bot);
        people.map(|it| it.1.clone()).collect()
    }

    pub(crate) fn kept_answers(&self) -> &[(usize, Answer)] {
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
            match (&self.waiting, self.thinking) {
                (Some(prompt), _) if self.wants_hint => {
                    if self.hint.is_none() {
                        let verdict =
                            self.thinkers.think(&self.game, prompt.seat, prompt.options.len());
                        self.hint = verdict.map(|it| Hint::new(prompt, &it));
                    }
                    self.wants_hint = self.hint.is_none();
                    self.untold.extend(self.hint.clone().map(Event::Hint));
                }
                (Some(prompt), _) => return self.ask(prompt.clone()),
                (None, Some((seat, options))) => {
                    if let Some(verdict) = self.thinkers.think(&self.game, seat, options) {
                        self.thinking = None;
                        _ = self.game.answer_for_bot(verdict.option);
                    }
                }
                (None, None) => self.play_on(),
            }
        }
        self.untold.pop_front().map_or(Step::Busy, Step::Tell)
    }

    /// Gives a person's answer. After a wrong one, the prompt is told again.
    pub fn answer(&mut self, answer: Answer) -> Result<(), NoSuchOption> {
        let prompt = self.waiting.take().ok_or(NoSuchOption)?;
        self.wants_hint = false;
        self.answers.push((prompt.seat, self.game.answer(answer)?));
        self.hint = None;
        Ok(())
    }

    /// In place of an answer: the session is busy for a while, tells an [`Event::Hint`], and asks
    /// again. The game is the same with it as without.
    pub fn ask_for_hint(&mut self) {
        self.wants_hint = self.waiting.is_some();
    }

    fn answer_for_bot(&mut self, seat: usize, options: usize) {
        let given = self.given_for_bots.pop_front();
        if given.is_some_and(|option| self.game.answer_for_bot(option).is_ok()) {
            return;
        }
        // If one does not fit, the game has changed, and the rest are for other prompts.
        self.given_for_bots.clear();
        match self.game.setup().seat(seat).skill {
            Skill::Random => self.game.answer_at_random(),
            _ => self.thinking = Some((seat, options)),
        }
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
            // A record has no bot's answer after a person's that it lacks, unless the game has changed.
            self.given_for_bots.clear();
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
        self.thinkers.observe(&self.game, &happened);
        match &happened {
            machine::Event::Busy => return,
            &machine::Event::Answer { seat, option }
                if self.keeps_bots_answers && self.game.setup().seat(seat).is_bot =>
            {
                self.answers.push((seat, Answer::Option(option)))
            }
            machine::Event::Prompt(prompt) if self.game.setup().seat(prompt.seat).is_bot => {
                self.answer_for_bot(prompt.seat, prompt.options.len())
            }
            machine::Event::Prompt(prompt) => self.waiting = Some(prompt.clone().into()),
            machine::Event::End { .. } | machine::Event::Fault(_) => self.is_over = true,
            _ => {}
        }
        self.teller.tell(happened, &self.game, !self.given.is_empty(), &mut self.untold);
    }
}
