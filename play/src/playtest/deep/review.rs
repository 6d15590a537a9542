//! Goes through a finished game again, with a bot that looks over one seat's shoulder.
//!
//! At a few of that seat's prompts it rates all the options, and foresees the end. It knows only what
//! the seat knows, so a game that turns on a hidden card is as open to it as to the player.

use std::sync::Arc;
use std::task::Poll;

use pip_bots::{Forecast, Verdict};
use pip_interpreter::{Bytecode, Event, Game};
use serde::{Deserialize, Serialize};

use crate::playtest::Plan;
use crate::playtest::intervals::{FALSE_ALARMS, allowing_for, share};
use crate::thinkers::Thinkers;

const MOST_LOOKS: usize = 10;
const FEWEST_FORESEEN: u32 = 10;

/// An option that is behind by less, in standard deviations of one game's worth, is as good.
const LEAST_SHORTFALL: f32 = 0.08;

/// A *result* is a side's outright win, by the side's number from 0; then a shared win; then none.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub(in crate::playtest) struct Review {
    pub(super) seed: u64,
    pub(super) seat: usize,
    pub(super) result: usize,
    pub(super) looks: Vec<Look>,
    /// For each real choice that was rated, whether some option was clearly worse than another.
    pub(super) choices: Vec<bool>,
}

#[derive(Debug, Clone, Serialize, Deserialize)]
pub(super) struct Look {
    /// The part of the game's decisions that came before.
    pub(super) at: f64,
    /// Of each result, and the number of imagined games that they come from.
    pub(super) chances: Vec<f64>,
    pub(super) foreseen: u32,
}

pub(in crate::playtest) struct Reviewer<'a> {
    pub(in crate::playtest) thinkers: Thinkers,
    pub(in crate::playtest) review: Review,
    game: Game,
    plan: &'a Plan,
    /// Each with its seat.
    answers: &'a [(usize, usize)],
    answered: usize,
    /// The places among the answers that are still to be looked at, the last first.
    stops: Vec<usize>,
    task: Task,
}

enum Task {
    Playing,
    Rating { options: usize },
    Foreseeing,
}

impl<'a> Reviewer<'a> {
    /// The seats take turns to be followed, by the `number` of the game.
    pub(in crate::playtest) fn new(
        code: &Arc<Bytecode>,
        plan: &'a Plan,
        number: u64,
        answers: &'a [(usize, usize)],
        winners: u64,
    ) -> Self {
        let (seed, seats) = (plan.first_seed + number, plan.table.players);
        let mut in_turn = (0..seats).map(|it| (number as usize + it) % seats + 1);
        let seat = in_turn.find(|&seat| answers.iter().any(|it| it.0 == seat)).unwrap_or(1);
        let own: Vec<usize> = (0..answers.len()).filter(|&it| answers[it].0 == seat).collect();
        // The stops shift from game to game, so that they do not keep falling on one kind of prompt.
        let (looks, shift) = (own.len().min(MOST_LOOKS), number as usize * 7919 % own.len().max(1));
        let stops = (0..looks).rev().map(|look| own[(look * own.len() + shift) / looks]).collect();
        let mut game = Game::new(Arc::clone(code), plan.setup(seed));
        let (looks, choices) = Default::default();
        Self {
            thinkers: Thinkers::reviewer(&mut game, seat),
            review: Review { seed, seat, result: result(plan, winners), looks, choices },
            game,
            plan,
            answers,
            answered: 0,
            stops,
            task: Task::Playing,
        }
    }

    /// Never takes more than a moment.
    pub(in crate::playtest) fn advance(&mut self) -> Poll<()> {
        let Some(&stop) = self.stops.last() else { return Poll::Ready(()) };
        match self.task {
            Task::Playing => {
                let event = self.game.advance();
                self.thinkers.observe(&self.game, &event);
                match event {
                    Event::Prompt(prompt) if self.answered == stop => {
                        self.task = Task::Rating { options: prompt.options.len() }
                    }
                    Event::Prompt(_) => self.answer(),
                    Event::End { .. } | Event::Fault(_) => self.stops.clear(),
                    _ => {}
                }
            }
            Task::Rating { options } => {
                if let Some(verdict) = self.thinkers.think(&self.game, self.review.seat, options) {
                    self.review.choices.extend(options_differ(&verdict));
                    self.task = Task::Foreseeing;
                }
            }
            Task::Foreseeing => {
                if let Some(forecast) = self.thinkers.foresee(&self.game, self.answers[stop].1) {
                    self.review.looks.extend(self.look(&forecast));
                    self.stops.pop();
                    self.answer();
                }
            }
        }
        Poll::Pending
    }

    fn answer(&mut self) {
        if self.game.answer_for_bot(self.answers[self.answered].1).is_err() {
            self.stops.clear();
        }
        self.answered += 1;
        self.task = Task::Playing;
    }

    fn look(&self, forecast: &Forecast) -> Option<Look> {
        let mut counts = vec![0_u32; self.plan.sides() + 2];
        for (&winners, &games) in &forecast.results {
            counts[result(self.plan, winners)] += games;
        }
        let foreseen = Some(counts.iter().sum::<u32>()).filter(|&it| it >= FEWEST_FORESEEN)?;
        Some(Look {
            at: share(self.answered as u64, self.answers.len() as u64),
            chances: counts.into_iter().map(|it| share(it.into(), foreseen.into())).collect(),
            foreseen,
        })
    }
}

/// `winners` has a bit for each seat.
fn result(plan: &Plan, winners: u64) -> usize {
    let sides = plan.sides_of(winners);
    match sides.count_ones() {
        0 => plan.sides() + 1,
        1 => sides.trailing_zeros() as usize,
        _ => plan.sides(),
    }
}

/// `None` if there was no choice, or the bot could not tell.
fn options_differ(verdict: &Verdict) -> Option<bool> {
    let rated = Some(verdict.outlooks.iter().flatten().count()).filter(|&it| it > 1)?;
    // Each is held against the one that came out best, which may be any of the others.
    let z = allowing_for(rated * (rated - 1) / 2, FALSE_ALARMS / 2.0) as f32;
    let mut outlooks = verdict.outlooks.iter().flatten();
    Some(outlooks.any(|it| it.certainty > z && it.shortfall >= LEAST_SHORTFALL))
}
