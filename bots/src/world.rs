//! A way that the game may have gone, for all that one seat knows.
//!
//! A world starts from nothing, and never from the truth. When it no longer fits what the seat has
//! observed, it is mended; while it fits, it is stirred, so that it is many worlds in turn.

mod choice;
mod guessing;
mod mending;
mod replay;
mod stirring;
mod suspects;
mod tactics;

use pip_interpreter::imagination::{Imagined, Premise, Viewpoint};

use crate::clues::Difference;
use crate::dice::Dice;
use crate::memory::Memory;
use crate::study::Study;
use choice::Choice;
use mending::Detour;
use replay::{Ending, Manner, Trial};
use tactics::Tactics;

const MOST_MARKS: usize = 6;

/// What a world is held against, and what working on it takes.
pub(crate) struct Evidence<'a> {
    pub(crate) study: &'a Study,
    pub(crate) memory: &'a Memory,
    pub(crate) viewpoint: Viewpoint,
    pub(crate) dice: &'a mut Dice,
    pub(crate) work: &'a mut u64,
}

pub(crate) struct World {
    /// Those after the `end` are what was chosen before a change, and may yet be of use.
    choices: Vec<Choice>,
    /// Places to replay from, in order. The first is the start of all that can still be changed.
    marks: Vec<Mark>,
    /// As far as the world fits.
    end: Place,
    /// What is wrong at the end, unless that is a prompt of the seat's own.
    snag: Option<Difference>,
    /// The tries at mending since it last came further than ever.
    tries: u32,
    detour: Option<Detour>,
    tactics: Tactics,
    /// How many cards a stir takes.
    handful: f32,
    /// How many stirs in a row have changed nothing.
    idle_stirs: u32,
    trial: Trial,
    spare_games: Vec<Imagined>,
    clock: u64,
}

/// A game after so many observations and choices.
struct Place {
    game: Imagined,
    observed: usize,
    chosen: usize,
}

struct Mark {
    place: Place,
    last_used: u64,
}

impl World {
    pub(crate) fn new(premise: &Premise) -> Self {
        let start = || Place { game: premise.start().clone(), observed: 0, chosen: 0 };
        Self {
            choices: Vec::new(),
            marks: vec![Mark { place: start(), last_used: 0 }],
            end: start(),
            snag: None,
            detour: None,
            tactics: Tactics::default(),
            tries: 0,
            handful: 8.0,
            idle_stirs: 0,
            trial: Trial::new(premise),
            spare_games: Vec::new(),
            clock: 0,
        }
    }

    /// The imagined game at the seat's waiting prompt, if the world fits all the way there.
    pub(crate) fn game(&self) -> Option<&Imagined> {
        self.snag.is_none().then_some(&self.end.game)
    }

    /// Whether it has had a shuffle or a roll.
    pub(crate) fn has_chance(&self) -> bool {
        self.choices.iter().any(|it| !matches!(it.outcome, choice::Outcome::Answer(_)))
    }

    /// Replays what has been observed since the world last fitted.
    pub(crate) fn catch_up(&mut self, evidence: &mut Evidence) {
        if self.snag.is_some() {
            return;
        }
        self.idle_stirs /= 2;
        let mut game = self.spare_game(evidence);
        game.restore(&self.end.game);
        let mark = self.add_mark(self.marks.len(), Place { game, ..self.end });
        self.draft_from(mark);
        let ending = self.try_draft(mark, Manner::Mending { from: 0 }, evidence);
        self.adopt(mark, usize::MAX, ending, evidence);
    }

    /// Fixes all that comes before a mark near observation `number`, and returns where that mark is.
    pub(crate) fn settle_before(&mut self, number: usize, evidence: &mut Evidence) -> usize {
        let made = &self.choices[..self.end.chosen];
        let late = made.partition_point(|choice| choice.at < number);
        let shuffle = (late..made.len()).find(|&it| made[it].cards().is_some());
        let mark = match shuffle.or(Some(late).filter(|&it| it < made.len())) {
            Some(choice) => self.mark_before(choice, 0, evidence),
            None => self.marks.len() - 1,
        };
        self.marks.drain(..mark);
        let Place { observed, chosen, .. } = self.marks[0].place;
        self.choices.drain(..chosen);
        self.marks.iter_mut().for_each(|mark| mark.place.chosen -= chosen);
        self.end.chosen -= chosen;
        observed
    }

    /// A mark from which `choice` is at most `slack` observations away. It is made if need be.
    fn mark_before(&mut self, choice: usize, slack: usize, evidence: &mut Evidence) -> usize {
        let mut mark = self.marks.partition_point(|it| it.place.chosen <= choice) - 1;
        if self.choices[choice].at > self.marks[mark].place.observed + slack {
            self.draft_from(mark);
            let manner = Manner::UpTo(choice - self.marks[mark].place.chosen);
            if let Ending::Arrived = self.try_draft(mark, manner, evidence) {
                let mut game = self.spare_game(evidence);
                self.trial.game.tidy(&evidence.study.premise);
                game.restore(&self.trial.game);
                mark = self.add_mark(
                    mark + 1,
                    Place { game, observed: self.trial.observed, chosen: choice },
                );
            }
        }
        self.clock += 1;
        self.marks[mark].last_used = self.clock;
        mark
    }

    /// Returns its index, which is lower if an earlier mark has had to go.
    fn add_mark(&mut self, mut index: usize, place: Place) -> usize {
        if self.marks.len() == MOST_MARKS {
            let stalest = (1..MOST_MARKS).min_by_key(|&it| self.marks[it].last_used).unwrap_or(1);
            self.spare_games.push(self.marks.remove(stalest).place.game);
            index -= usize::from(stalest < index);
        }
        self.marks.insert(index, Mark { place, last_used: self.clock });
        index
    }

    fn spare_game(&mut self, evidence: &Evidence) -> Imagined {
        self.spare_games.pop().unwrap_or_else(|| evidence.study.premise.start().clone())
    }

    /// Starts a draft of the choices from a mark on. Returns the number of the first.
    fn draft_from(&mut self, mark: usize) -> usize {
        let first = self.marks[mark].place.chosen;
        self.trial.draft.clear();
        self.trial.draft.extend_from_slice(&self.choices[first..]);
        first
    }

    fn try_draft(&mut self, mark: usize, manner: Manner, evidence: &mut Evidence) -> Ending {
        self.trial.replay(&self.marks[mark].place, manner, evidence)
    }

    /// Makes the latest trial the world. `changed` is the first choice that is not as it was.
    fn adopt(&mut self, mark: usize, changed: usize, ending: Ending, evidence: &Evidence) {
        let first = self.marks[mark].place.chosen;
        let kept = self.marks.partition_point(|it| it.place.chosen <= changed);
        self.spare_games.extend(self.marks.drain(kept..).map(|it| it.place.game));
        self.choices.truncate(first);
        self.choices.append(&mut self.trial.made);
        (self.end.observed, self.end.chosen) = (self.trial.observed, self.choices.len());
        std::mem::swap(&mut self.end.game, &mut self.trial.game);
        self.snag = match ending {
            Ending::Snagged(difference) => {
                self.choices.extend(self.trial.unused());
                Some(difference)
            }
            _ => {
                self.end.game.tidy(&evidence.study.premise);
                None
            }
        };
    }
}
