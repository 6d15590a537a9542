//! A game at one moment, with all that going back must restore.

use rustc_hash::FxHashMap;

use super::DebugBuild;
use crate::heap::Heap;
use crate::{Event, Fault, Game, Prompt, Skill};

/// How many moments have passed.
pub(super) type Time = u64;

#[derive(Clone)]
pub(super) struct State {
    pub(super) game: Game,
    pub(super) time: Time,
    pub(super) moment: Moment,
    /// How many calls wait for the running one. `main` and the initializers are at 0.
    pub(super) depth: usize,
    /// The stop before this one in the same call or, at a call's first, in its caller.
    pub(super) previous: Time,
    /// When `main` started.
    pub(super) entry: Option<Time>,
    /// Of the breakpoints that count them, by id.
    pub(super) hits: FxHashMap<u64, u64>,
    /// The latest stop at each depth, so that a step back need not search for its target.
    latest: Vec<Time>,
}

#[derive(Clone)]
pub(super) enum Moment {
    /// A statement, a test or a Rule is about to run.
    Stop,
    /// Only a pause stops here.
    Passing,
    Prompt(Prompt),
    Fault(Fault),
}

pub(super) enum Progress {
    Moment,
    Answered { prompt: Prompt, option: usize },
    Event(Event),
}

impl State {
    pub(super) fn new(game: Game) -> Self {
        Self {
            game,
            time: 0,
            moment: Moment::Passing,
            depth: 0,
            previous: 0,
            entry: None,
            hits: FxHashMap::default(),
            latest: Vec::new(),
        }
    }

    pub(super) fn take_heap(&mut self) -> Heap {
        std::mem::take(self.game.machine_mut().heap_mut())
    }

    /// A clone in the memory of `spare`. For a large game, fresh memory takes several times as long.
    pub(super) fn clone_over(&mut self, mut spare: Heap) -> Self {
        let heap = self.take_heap();
        let mut clone = self.clone();
        spare.clone_from(&heap);
        *clone.game.machine_mut().heap_mut() = spare;
        *self.game.machine_mut().heap_mut() = heap;
        clone
    }

    /// The prompt of this moment, if it is a person's.
    pub(super) fn waiting(&self) -> Option<&Prompt> {
        match &self.moment {
            Moment::Prompt(prompt) if !self.game.setup().seat(prompt.seat).is_bot => Some(prompt),
            _ => None,
        }
    }

    /// The prompt of this moment, if it is a thinking bot's.
    pub(super) fn waiting_for_thought(&self) -> Option<&Prompt> {
        let Moment::Prompt(prompt) = &self.moment else { return None };
        (self.game.setup().seat(prompt.seat).skill != Skill::Random).then_some(prompt)
    }

    /// Whether a step can end at this moment.
    pub(super) fn ends_steps(&self) -> bool {
        matches!(self.moment, Moment::Stop | Moment::Fault(_)) || self.waiting().is_some()
    }

    pub(super) fn advance(&mut self, build: &DebugBuild) -> Progress {
        // A thinking bot's prompt has been answered by now, so this passes it by.
        if matches!(self.moment, Moment::Prompt(_)) && self.waiting().is_none() {
            self.game.answer_at_random();
        }
        self.moment = match self.game.advance() {
            Event::Busy if self.game.is_at_probe() => {
                let is_stop = build.is_stop(self.game.machine().address());
                if is_stop { Moment::Stop } else { Moment::Passing }
            }
            Event::Prompt(prompt) => Moment::Prompt(prompt),
            Event::Fault(fault) => Moment::Fault(fault),
            Event::Answer { option, .. }
                if let Moment::Prompt(prompt) =
                    std::mem::replace(&mut self.moment, Moment::Passing) =>
            {
                return Progress::Answered { prompt, option };
            }
            event @ Event::Typed { .. } => {
                self.moment = Moment::Passing;
                return Progress::Event(event);
            }
            event => return Progress::Event(event),
        };
        self.count_moment(build);
        Progress::Moment
    }

    fn count_moment(&mut self, build: &DebugBuild) {
        self.time += 1;
        let (calls, is_in_main) = self.game.machine().nesting(build.code());
        self.depth = calls - usize::from(is_in_main);
        if is_in_main && self.entry.is_none() {
            self.entry = Some(self.time);
            self.latest.clear();
        }
        self.previous = *self.latest.get(self.depth).or(self.latest.last()).unwrap_or(&self.time);
        if self.ends_steps() {
            self.latest.truncate(self.depth);
            self.latest.push(self.time);
        }
    }
}
