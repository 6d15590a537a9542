//! Where each motion goes, and the loop that takes the game there.

use super::moment::{Moment, Progress, Time};
use super::{Debugger, Motion, Reason, Report};
use crate::Event;

/// Some tens of microseconds.
const MOMENTS_AT_A_TIME: usize = 1024;

#[derive(Debug, Clone)]
pub(super) enum Goal {
    /// Wherever something stops the game.
    Anywhere,
    Entry,
    /// The next stop with fewer calls waiting than this.
    Above(usize),
    /// A moment of the past.
    Replay {
        to: Time,
        reason: Reason,
    },
    /// The last stop at a breakpoint in the stretch between two snapshots.
    Search {
        after: Time,
        to: Time,
        start: Time,
        found: Option<(Time, Vec<u64>)>,
    },
}

impl Debugger {
    /// Sets a stopped game going. Call [`advance`](Self::advance) until it stops again.
    pub fn resume(&mut self, motion: Motion) {
        self.held_up = None;
        match motion {
            Motion::Enter => self.set_out(Goal::Entry),
            Motion::Continue => self.set_out(Goal::Anywhere),
            Motion::StepOver => self.set_out(Goal::Above(self.now.depth + 1)),
            Motion::StepIn => self.set_out(Goal::Above(usize::MAX)),
            Motion::StepOut => self.set_out(Goal::Above(self.now.depth)),
            Motion::StepBack => {
                self.trail.pop_if(|&mut start| start == self.now.time);
                let to = self.trail.pop().unwrap_or(self.now.previous);
                self.replay(to, Reason::Step);
            }
            Motion::ReverseContinue => {
                self.trail.clear();
                self.search(self.now.time.saturating_sub(1), self.now.entry.unwrap_or(1));
            }
        }
    }

    pub(super) fn set_out(&mut self, goal: Goal) {
        self.goal = Some(goal);
        self.extend_trail();
    }

    fn extend_trail(&mut self) {
        if !matches!(self.goal, Some(Goal::Above(_))) {
            self.trail.clear();
        } else if self.trail.last() != Some(&self.now.time) {
            self.trail.push(self.now.time);
        }
    }

    fn replay(&mut self, to: Time, reason: Reason) {
        if self.now.time != to {
            self.history.rewind(&mut self.now, to);
        }
        if self.now.time == to {
            return self.stop(reason);
        }
        self.goal = Some(Goal::Replay { to, reason });
    }

    /// Looks for breakpoints from `to` backward, one stretch at a time, and else goes to `start`.
    fn search(&mut self, to: Time, start: Time) {
        if to == 0 || self.breakpoints.is_empty() {
            return self.replay(start, Reason::Entry);
        }
        self.history.rewind(&mut self.now, to - 1);
        self.goal = Some(Goal::Search { after: self.now.time, to, start, found: None });
    }

    fn stop(&mut self, reason: Reason) {
        let reason = self.fault().map_or(reason, |fault| Reason::Fault(fault.clone()));
        (self.goal, self.is_pausing) = (None, false);
        self.breakpoints.count_from_no_later_than(self.now.time);
        self.reports.push_back(Report::Stopped(reason));
    }

    pub(super) fn travel(&mut self) {
        for _ in 0..MOMENTS_AT_A_TIME {
            let Some(goal) = &self.goal else { return };
            let is_forward = !matches!(goal, Goal::Replay { .. } | Goal::Search { .. });
            if let Some(fault) = self.fault() {
                self.reports.push_back(Report::Event(Event::Fault(fault.clone())));
                self.goal = None;
                return;
            }
            if self.now.waiting().is_some() && !self.repeat_answer() {
                self.held_up = self.goal.take();
                return self.stop(Reason::Prompt);
            }
            if self.now.waiting_for_thought().is_some() && !self.repeat_bots_answer() {
                if self.is_pausing {
                    self.trail.clear();
                    return self.stop(Reason::Pause);
                }
                let earlier = self.bots_answers.len();
                return self.reports.push_back(Report::NeedsThought { earlier });
            }
            let report = match self.now.advance(&self.build) {
                Progress::Moment if self.arrive() => continue,
                Progress::Moment | Progress::Event(Event::Busy) => return,
                Progress::Answered { prompt, option } => Report::Answered { prompt, option },
                Progress::Event(event) => {
                    self.goal.take_if(|_| matches!(event, Event::End { .. }));
                    Report::Event(event)
                }
            };
            return self.reports.extend(is_forward.then_some(report));
        }
    }

    /// Returns whether the prompt has been answered before.
    fn repeat_answer(&mut self) -> bool {
        let answer = self.answers.get(&self.now.time);
        answer.is_some_and(|given| self.now.game.answer(given.answer.clone()).is_ok())
    }

    fn repeat_bots_answer(&mut self) -> bool {
        let answer = self.bots_answers.get(&self.now.time);
        answer.is_some_and(|&option| self.now.game.answer_for_bot(option).is_ok())
    }

    /// Deals with a new moment. Returns false if that may have taken a while.
    fn arrive(&mut self) -> bool {
        let is_marked = matches!(self.now.moment, Moment::Stop)
            && self.breakpoints.is_at(self.now.game.machine().address());
        let time = self.now.time;
        let hit = match self.goal {
            _ if !is_marked => Vec::new(),
            Some(Goal::Replay { .. }) => {
                self.breakpoints.count(&mut self.now);
                Vec::new()
            }
            Some(Goal::Search { .. }) => self.breakpoints.hit(&self.build, &mut self.now, None),
            _ => self.breakpoints.hit(&self.build, &mut self.now, Some(&mut self.reports)),
        };
        if !matches!(self.goal, Some(Goal::Search { .. })) {
            self.history.offer(&mut self.now);
        }
        match &mut self.goal {
            Some(Goal::Replay { to, reason }) if *to == time => {
                let reason = reason.clone();
                self.stop(reason);
            }
            Some(Goal::Replay { .. } | Goal::Search { .. }) if self.is_pausing => {
                self.stop(Reason::Pause);
            }
            Some(Goal::Replay { .. }) => {}
            Some(Goal::Search { after, to, start, found }) => {
                *found = if hit.is_empty() { found.take() } else { Some((time, hit)) };
                match (*after, *start, found.take_if(|_| *to == time)) {
                    (_, _, Some((when, hit))) => self.replay(when, Reason::Breakpoints(hit)),
                    (after, start, None) if *to == time => self.search(after, start),
                    _ => {}
                }
            }
            _ => self.arrive_forward(hit),
        }
        !is_marked
    }

    fn arrive_forward(&mut self, hit: Vec<u64>) {
        let is_reached = match self.goal {
            Some(Goal::Above(depth)) => self.now.depth < depth && self.now.ends_steps(),
            Some(Goal::Entry) => self.now.entry.is_some(),
            _ => false,
        };
        let reason = if self.now.waiting().is_some() {
            if self.answers.contains_key(&self.now.time) {
                // Nobody is asked again, but a step back comes to the prompt as it did before.
                return self.extend_trail();
            }
            self.held_up = self.goal.take();
            Reason::Prompt
        } else if is_reached && matches!(self.goal, Some(Goal::Entry)) {
            Reason::Entry
        } else if !hit.is_empty() {
            Reason::Breakpoints(hit)
        } else if is_reached || self.fault().is_some() {
            Reason::Step
        } else if self.is_pausing {
            Reason::Pause
        } else {
            return;
        };
        if !is_reached {
            // What matters now is how the game came here, not where the step started.
            self.trail.clear();
        }
        self.stop(reason);
    }
}
