//! A debugger: one more driver of the machine, which can also go back.
//!
//! Time is counted in *moments*, the places where a game can be stopped. A game is a value and its
//! chance is seeded, so going back is restoring a snapshot and playing on to an earlier moment.

mod breakpoints;
mod build;
mod expression;
mod frames;
mod moment;
mod motions;
mod reports;
mod rule_verdict;
mod snapshots;
mod values;

use std::collections::{BTreeMap, VecDeque};

pub use breakpoints::{Breakpoint, BreakpointRequest};
pub use build::DebugBuild;
pub use frames::Frame;
pub use reports::{Reason, Report};
pub use values::{Contents, Scope, Variable};

use crate::{Answer, Fault, Game, NoSuchOption, Prompt, Setup};
use breakpoints::Breakpoints;
use moment::{Moment, State, Time};
use motions::Goal;
use snapshots::History;

pub struct Debugger {
    build: DebugBuild,
    now: State,
    history: History,
    breakpoints: Breakpoints,
    /// What people have answered, those ahead of `now` included.
    answers: BTreeMap<Time, Given>,
    /// The same for thinking bots, so that none thinks twice.
    bots_answers: BTreeMap<Time, usize>,
    /// `None` while the game is stopped.
    goal: Option<Goal>,
    /// The step or run that a prompt has held up, for its answer to resume.
    held_up: Option<Goal>,
    is_pausing: bool,
    /// Where the latest steps started, so that stepping back undoes them.
    trail: Vec<Time>,
    reports: VecDeque<Report>,
}

struct Given {
    prompt: Prompt,
    answer: Answer,
    /// The moment before the prompt in its call: as a rule, the start of its statement.
    asked_from: Time,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Motion {
    /// To the first statement of `main`.
    Enter,
    Continue,
    StepOver,
    StepIn,
    StepOut,
    StepBack,
    ReverseContinue,
}

/// A person's prompt that can be answered from where the game is stopped.
pub struct Question<'a> {
    pub prompt: &'a Prompt,
    /// The answer that stands unless another is given.
    pub answer: Option<&'a Answer>,
    /// False at the start of the statement that will put it.
    pub is_reached: bool,
}

impl Debugger {
    /// The game stands before its start until it is [resumed](Self::resume).
    pub fn new(build: DebugBuild, setup: Setup) -> Self {
        let now = State::new(Game::new(build.code().clone(), setup));
        Self {
            history: History::new(now.clone(), build.clock),
            build,
            now,
            breakpoints: Breakpoints::default(),
            answers: BTreeMap::new(),
            bots_answers: BTreeMap::new(),
            goal: None,
            held_up: None,
            is_pausing: false,
            trail: Vec::new(),
            reports: VecDeque::new(),
        }
    }

    pub fn build(&self) -> &DebugBuild {
        &self.build
    }

    pub fn game(&self) -> &Game {
        &self.now.game
    }

    /// Replaces them all. One that keeps its id keeps its count of hits.
    pub fn set_breakpoints(&mut self, breakpoints: Vec<(u64, Breakpoint)>) {
        self.breakpoints.replace(breakpoints, self.now.time);
    }

    /// Makes a running game stop at its next moment.
    pub fn pause(&mut self) {
        self.is_pausing = self.goal.is_some();
    }

    /// Goes on with the motion under way, for no more than a moment.
    pub fn advance(&mut self) -> Report {
        if self.reports.is_empty() {
            let started = (self.build.clock)();
            self.travel();
            self.history.count_work((self.build.clock)().saturating_sub(started));
        }
        self.reports.pop_front().unwrap_or(Report::Busy)
    }

    /// The fault that the game is stopped at.
    pub fn fault(&self) -> Option<&Fault> {
        if let Moment::Fault(fault) = &self.now.moment { Some(fault) } else { None }
    }

    pub fn question(&self) -> Option<Question<'_>> {
        let Some((time, answer)) = self.answer_at_hand() else {
            let prompt = self.now.waiting()?;
            return Some(Question { prompt, answer: None, is_reached: true });
        };
        let is_reached = time == self.now.time;
        Some(Question { prompt: &answer.prompt, answer: Some(&answer.answer), is_reached })
    }

    /// Answers the [question](Self::question), and lets the game go on. Another answer than
    /// before makes another game, so all later answers are forgotten.
    pub fn answer(&mut self, answer: Answer) -> Result<(), NoSuchOption> {
        let question = self.question().ok_or(NoSuchOption)?;
        let answer = question.prompt.fit(answer).ok_or(NoSuchOption)?;
        if question.answer != Some(&answer) {
            let (time, asked_from) = match self.answer_at_hand() {
                Some((time, answer)) => (time, answer.asked_from),
                None => (self.now.time, self.now.previous),
            };
            let answer = Given { prompt: question.prompt.clone(), answer, asked_from };
            self.answers.split_off(&time);
            self.bots_answers.split_off(&time);
            self.answers.insert(time, answer);
        }
        let goal = self.held_up.take().unwrap_or(Goal::Anywhere);
        self.set_out(goal);
        Ok(())
    }

    /// All that people have answered, in order.
    pub fn peoples_answers(&self) -> Vec<Answer> {
        self.answers.values().map(|given| given.answer.clone()).collect()
    }

    /// Gives the answer that a [`Report::NeedsThought`] has asked for.
    pub fn answer_for_bot(&mut self, option: usize) -> Result<(), NoSuchOption> {
        let prompt = self.now.waiting_for_thought().ok_or(NoSuchOption)?;
        prompt.fit(Answer::Option(option)).ok_or(NoSuchOption)?;
        self.bots_answers.entry(self.now.time).or_insert(option);
        Ok(())
    }

    fn answer_at_hand(&self) -> Option<(Time, &Given)> {
        let now = self.now.time;
        let (&time, answer) = self.answers.range(now..).next()?;
        let is_ahead = answer.asked_from == now && self.now.waiting().is_none();
        (time == now || is_ahead).then_some((time, answer))
    }
}
