//! Games in which every seat answers by habit, and the habits learn from each deal.

use pip_interpreter::imagination::{Premise, Turn};

use super::omens::Omens;
use super::{Desk, MOMENT};
use crate::habits::{Habits, Pick};
use crate::statistics::{Moments, Surprise};
use crate::worth::Worth;

const WORK: u64 = 5_000_000;
const MOST_DEALS: u64 = 4_000;
const RATE: f32 = 0.06;

/// From this far on, one side keeps to the habits against random seats. Habits that do not win then
/// are only noise, and are dropped.
const EXAM: f32 = 0.8;

pub(super) struct Practice {
    pub(super) worth: Worth,
    pub(super) habits: Habits,
    picks: Vec<Pick>,
    /// What each seat's position was worth at the start of the deal.
    before: Vec<f32>,
    surprise: Surprise,
    omens: Omens,
    /// The side that keeps to the habits in this deal of the exam, and how such sides have done.
    examined: Option<usize>,
    marks: Moments,
    deals: u64,
    shuffles: u32,
}

impl Practice {
    pub(super) fn new(premise: &Premise, worth: Worth) -> Self {
        Self {
            worth,
            habits: Habits::new(premise.deck()),
            picks: Vec::new(),
            before: vec![0.5; premise.seats()],
            surprise: Surprise::new(premise.seats()),
            omens: Omens::new(premise),
            examined: None,
            marks: Moments::default(),
            deals: 0,
            shuffles: 0,
        }
    }

    /// Returns whether there is more to do.
    pub(super) fn go_on(&mut self, premise: &Premise, desk: &mut Desk) -> bool {
        let until = desk.work() + MOMENT;
        while desk.work() < until && self.deals < MOST_DEALS {
            desk.work += 4;
            let ending = match desk.game.play_on(premise, &self.worth.probes) {
                Turn::Prompt { seat } if desk.game.options() > 1 => {
                    desk.work += 2 * Habits::work(desk.game.options());
                    let whims = [desk.dice.word(), desk.dice.word()];
                    let option = match self.examined {
                        None => {
                            self.habits.practise(premise, &desk.game, seat, whims, &mut self.picks)
                        }
                        Some(side) if seat % premise.sides() == side => {
                            self.habits.pick(premise, &desk.game, whims[0], false)
                        }
                        Some(_) => desk.dice.below(desk.game.options()),
                    };
                    desk.game.answer(premise, option);
                    None
                }
                Turn::Prompt { .. } => {
                    desk.game.answer(premise, 0);
                    None
                }
                Turn::Shuffled { cards }
                    if self.worth.deals.is_some_and(|it| cards >= it.cards) =>
                {
                    self.shuffles += 1;
                    if self.shuffles > 1 {
                        self.learn(premise, desk, None);
                    }
                    self.omens.note_deal(premise, &desk.game, &self.worth, self.shuffles == 1);
                    None
                }
                Turn::End { winners } => Some(Some(winners)),
                Turn::Fault => Some(None),
                _ => None,
            };
            if let Some(winners) = ending.or_else(|| desk.seems_endless().then_some(None)) {
                self.learn(premise, desk, winners);
                self.before.fill(0.5);
                self.shuffles = 0;
                desk.start_again(premise);
            }
        }
        let goes_on = self.progress(desk) < 1.0;
        if !goes_on {
            self.worth.omen = self.omens.clearest();
            let has_passed =
                self.marks.mean() * self.marks.count.sqrt() > 2.0 * self.marks.spread();
            if !has_passed && !self.worth.is_shared {
                self.habits = Habits::new(premise.deck());
            }
        }
        goes_on
    }

    fn progress(&self, desk: &Desk) -> f32 {
        (desk.work() as f32 / WORK as f32).max(self.deals as f32 / MOST_DEALS as f32)
    }

    fn learn(&mut self, premise: &Premise, desk: &Desk, winners: Option<u64>) {
        let mut worths = vec![0.0; premise.seats()];
        self.worth.rate(premise, &desk.game, winners, &mut worths);
        let mut lessons: Vec<f32> = worths.iter().zip(&self.before).map(|it| it.0 - it.1).collect();
        let progress = self.progress(desk);
        self.surprise.measure(&mut lessons);
        match self.examined {
            Some(side) => self.marks.add(lessons[side].into()),
            None => {
                let rate = RATE * (1.0 - progress / EXAM).max(0.0);
                lessons.iter_mut().for_each(|it| *it *= rate);
                self.habits.learn(&self.picks, &lessons);
            }
        }
        self.examined = (progress > EXAM && !self.worth.is_shared)
            .then_some(self.deals as usize % premise.sides());
        self.picks.clear();
        (self.before, self.deals) = (worths, self.deals + 1);
    }
}
