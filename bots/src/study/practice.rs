//! Games in which every seat answers by habit, and the habits learn from each deal.

use pip_interpreter::imagination::{Premise, Turn};

use super::{Desk, MOMENT};
use crate::habits::{Habits, Learning, Pick};
use crate::statistics::Surprise;
use crate::worth::Worth;

const WORK: u64 = 4_000_000;
const MOST_DEALS: u64 = 4_000;
const RATE: f32 = 0.05;

pub(super) struct Practice {
    pub(super) worth: Worth,
    pub(super) habits: Habits,
    picks: Vec<Pick>,
    /// What each seat's position was worth at the start of the deal.
    before: Vec<f32>,
    surprise: Surprise,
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
                    desk.work += Habits::work(desk.game.options());
                    let option = self.habits.pick(
                        premise,
                        &desk.game,
                        seat,
                        desk.dice.word(),
                        &mut self.picks,
                    );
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
        desk.work() < WORK && self.deals < MOST_DEALS
    }

    fn learn(&mut self, premise: &Premise, desk: &Desk, winners: Option<u64>) {
        let mut worths = vec![0.0; premise.seats()];
        self.worth.rate(premise, &desk.game, winners, &mut worths);
        let mut lessons: Vec<f32> = worths.iter().zip(&self.before).map(|it| it.0 - it.1).collect();
        self.surprise.measure(&mut lessons, RATE);
        self.habits.learn(&self.picks, &lessons, Learning::General);
        self.picks.clear();
        (self.before, self.deals) = (worths, self.deals + 1);
    }
}
