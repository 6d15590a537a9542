//! A game in play: the machine, and the events that its driver sees.

use std::sync::Arc;

use pip_analysis::Deck;

use crate::bytecode::slots;
use crate::chance::Chance;
use crate::machine::{Machine, Stop};
use crate::sight::{Move, Sight};
use crate::{Answer, Bytecode, Event, Fault, Setup, Skill};

#[derive(Debug, Clone)]
pub struct Game {
    code: Arc<Bytecode>,
    machine: Machine,
    bots: Chance,
    phase: Phase,
    turn: Option<usize>,
}

#[derive(Debug, Clone)]
enum Phase {
    NotStarted,
    Running,
    /// At a probe of code that is compiled for a debugger.
    Probed,
    Asking {
        seat: usize,
    },
    Answered {
        seat: usize,
        option: usize,
    },
    Typed {
        seat: usize,
        text: String,
    },
    Over(Event),
}

/// The answer names no option of a prompt that is waiting.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct NoSuchOption;

impl Game {
    /// `setup` must be for one of the heading's tables.
    pub fn new(code: Arc<Bytecode>, setup: Setup) -> Self {
        let bots = Chance::for_bots(setup.seed);
        Self {
            machine: Machine::new(&code, setup),
            code,
            bots,
            phase: Phase::NotStarted,
            turn: None,
        }
    }

    pub fn code(&self) -> &Arc<Bytecode> {
        &self.code
    }

    pub fn title(&self) -> &str {
        &self.code.heading.title
    }

    pub fn deck(&self) -> &Deck {
        &self.code.deck
    }

    pub fn setup(&self) -> &Setup {
        self.machine.setup()
    }

    /// What the player at `seat` is called now, for a game may change that.
    pub fn name(&self, seat: usize) -> &str {
        self.machine.text(self.machine.slot(slots::NAME + seat as u32 - 1))
    }

    /// Asks for an [`Event::Moved`] after each move of cards.
    pub fn watch(&mut self) {
        self.machine.watch();
    }

    /// What `seat` sees now; with `None`, what an onlooker does.
    pub fn sight(&self, seat: Option<usize>) -> Sight {
        self.machine.sight(&self.code, seat, self.turn)
    }

    /// The move of the [`Event::Moved`] just given, as `seat` saw it.
    pub fn last_move(&self, seat: Option<usize>) -> Option<Move> {
        self.machine.last_move(&self.code, seat)
    }

    /// Plays on to the next event, which never takes more than a moment.
    ///
    /// An unanswered prompt is given again, and so is the `End` or `Fault` of a finished game.
    pub fn advance(&mut self) -> Event {
        match self.phase {
            Phase::NotStarted => {
                self.phase = Phase::Running;
                Event::Start
            }
            Phase::Running | Phase::Probed => self.run(),
            Phase::Asking { .. } => Event::Prompt(self.machine.prompt(&self.code)),
            Phase::Answered { seat, option } => {
                if !self.setup().seat(seat).is_bot {
                    self.machine.restart_step_count();
                }
                self.machine.answer(&self.code, option - 1);
                self.phase = Phase::Running;
                Event::Answer { seat, option }
            }
            Phase::Typed { seat, ref text } => {
                self.machine.restart_step_count();
                self.machine.answer_with_text(&self.code, text);
                let event = Event::Typed { seat, text: text.clone() };
                self.phase = Phase::Running;
                event
            }
            Phase::Over(ref last) => last.clone(),
        }
    }

    /// Answers the prompt that is waiting, and returns what the answer [comes to](crate::Prompt::fit).
    pub fn answer(&mut self, answer: Answer) -> Result<Answer, NoSuchOption> {
        let Phase::Asking { seat } = self.phase else { return Err(NoSuchOption) };
        let answer = self.machine.prompt(&self.code).fit(answer).ok_or(NoSuchOption)?;
        self.phase = match answer.clone() {
            Answer::Option(option) => Phase::Answered { seat, option },
            Answer::Text(text) => Phase::Typed { seat, text },
        };
        Ok(answer)
    }

    /// Answers the prompt that is waiting, if one is, as the random bots of this seed do.
    pub fn answer_at_random(&mut self) {
        if let Phase::Asking { seat } = self.phase {
            let option = self.bots.pick(self.machine.option_count()) + 1;
            self.phase = Phase::Answered { seat, option };
        }
    }

    /// Answers for a bot. If it is a random one, their chance moves on as if it had picked this.
    pub fn answer_for_bot(&mut self, option: usize) -> Result<(), NoSuchOption> {
        let Phase::Asking { seat } = self.phase else { return Err(NoSuchOption) };
        if !(1..=self.machine.option_count()).contains(&option) {
            return Err(NoSuchOption);
        }
        if self.setup().seat(seat).skill == Skill::Random {
            self.answer_at_random();
        }
        self.phase = Phase::Answered { seat, option };
        Ok(())
    }

    pub(crate) fn is_at_probe(&self) -> bool {
        matches!(self.phase, Phase::Probed)
    }

    pub(crate) fn machine(&self) -> &Machine {
        &self.machine
    }

    pub(crate) fn machine_mut(&mut self) -> &mut Machine {
        &mut self.machine
    }

    fn run(&mut self) -> Event {
        let outcome = if self.is_at_probe() {
            self.phase = Phase::Running;
            self.machine.pass_probe(&self.code)
        } else {
            self.machine.run(&self.code)
        };
        let last = match outcome {
            Ok(Stop::Busy) if self.machine.has_moved(&self.code) => return Event::Moved,
            Ok(Stop::Busy) => return Event::Busy,
            Ok(Stop::Probe) => {
                self.phase = Phase::Probed;
                return Event::Busy;
            }
            Ok(Stop::Message { to, text }) => {
                return Event::Message {
                    to: to.map(seat_numbers),
                    text: self.machine.text(text).into(),
                };
            }
            Ok(Stop::Prompt) => {
                let prompt = self.machine.prompt(&self.code);
                self.phase = Phase::Asking { seat: prompt.seat };
                self.turn = Some(prompt.seat);
                return Event::Prompt(prompt);
            }
            Ok(Stop::End { winners }) => Event::End { winners: seat_numbers(winners) },
            Err(failure) => Event::Fault(Fault::new(failure, &self.machine, &self.code)),
        };
        self.phase = Phase::Over(last.clone());
        last
    }
}

fn seat_numbers(seats: u64) -> Vec<usize> {
    (0..64).filter(|seat| seats >> seat & 1 == 1).map(|seat| seat + 1).collect()
}
