//! What bots learn of a game before they play it, from the program and the table alone.
//!
//! Random games show which count tells who is winning, and whether the game has many deals. Games
//! among the seats' habits then improve those habits.

mod omens;
mod practice;
mod survey;

use std::sync::Arc;

use pip_interpreter::imagination::{Imagined, Premise};

use crate::clues::Lexicon;
use crate::dice::Dice;
use crate::habits::Habits;
use crate::worth::Worth;
use practice::Practice;
use survey::Survey;

pub struct Study {
    pub(crate) premise: Arc<Premise>,
    pub(crate) lexicon: Lexicon,
    pub(crate) worth: Worth,
    pub(crate) habits: Habits,
}

/// Makes a study, a moment's work at a time.
pub struct Student {
    premise: Arc<Premise>,
    stage: Stage,
}

enum Stage {
    NotStarted,
    Surveying(Box<(Desk, Survey)>),
    Practising(Box<(Desk, Practice)>),
    Done(Arc<Study>),
}

/// A game that is being played for the study.
struct Desk {
    game: Imagined,
    dice: Dice,
    /// Of the games before this one, and of answering prompts.
    work: u64,
    /// Where this one started.
    start: u64,
    prompts: u64,
}

/// How much is done in one go, and how long one game may take.
const MOMENT: u64 = 100_000;
const LONGEST_GAME: u64 = 600_000;
const MOST_BYTES: usize = 16 << 20;

impl Student {
    pub fn new(premise: Premise) -> Self {
        Self { premise: Arc::new(premise), stage: Stage::NotStarted }
    }

    /// Call it until it gives the study, which it then gives at once.
    pub fn work(&mut self) -> Option<&Arc<Study>> {
        let premise = &self.premise;
        self.stage = match std::mem::replace(&mut self.stage, Stage::NotStarted) {
            Stage::NotStarted => {
                Stage::Surveying(Box::new((Desk::new(premise), Survey::new(premise))))
            }
            Stage::Surveying(mut both) => match both.1.go_on(premise, &mut both.0) {
                Some(worth) => {
                    Stage::Practising(Box::new((Desk::new(premise), Practice::new(premise, worth))))
                }
                None => Stage::Surveying(both),
            },
            Stage::Practising(mut both) => match both.1.go_on(premise, &mut both.0) {
                true => Stage::Practising(both),
                false => {
                    let (lexicon, Practice { worth, habits, .. }) =
                        (Lexicon::new(premise.deck()), both.1);
                    Stage::Done(Arc::new(Study {
                        premise: Arc::clone(premise),
                        lexicon,
                        worth,
                        habits,
                    }))
                }
            },
            done => done,
        };
        if let Stage::Done(study) = &self.stage { Some(study) } else { None }
    }
}

impl Desk {
    fn new(premise: &Premise) -> Self {
        let mut desk = Self {
            game: premise.start().clone(),
            dice: Dice::new(0),
            work: 0,
            start: 0,
            prompts: 0,
        };
        desk.start_again(premise);
        desk
    }

    fn start_again(&mut self, premise: &Premise) {
        self.work += self.game.work() + 100;
        (self.start, self.prompts) = (self.work, 0);
        self.game.restore(premise.start());
        self.game.let_loose(self.dice.word());
    }

    fn work(&self) -> u64 {
        self.work + self.game.work()
    }

    fn seems_endless(&self) -> bool {
        self.work() - self.start > LONGEST_GAME || self.game.bytes() > MOST_BYTES
    }
}
