//! Plays an imagined game on from one option, and says what that came to.

use pip_interpreter::imagination::{Imagined, Turn, scramble};

use super::tree::Tree;
use crate::habits::{Habits, Learning, Pick};
use crate::statistics::Surprise;
use crate::study::Study;

/// A playout is cut off after this many prompts, or this much work.
const MOST_PROMPTS: u64 = 300;
const MOST_WORK: u64 = 200_000;
const MOST_BYTES: usize = 16 << 20;

/// With a guide, it ends after so many of the seat's readings. Each counts half as much as the last.
const READINGS: u32 = 2;

const RATE: f32 = 0.05;

pub(super) struct Playouts {
    game: Imagined,
    pub(super) habits: Habits,
    tree: Tree,
    picks: Vec<Pick>,
    surprise: Surprise,
    worths: Vec<f32>,
    /// For each seat, how many prompts it has answered, and how many readings it has had.
    counts: Vec<(u64, u32)>,
}

impl Playouts {
    pub(super) fn new(study: &Study) -> Self {
        let seats = study.premise.seats();
        Self {
            game: study.premise.start().clone(),
            habits: study.habits.clone(),
            tree: Tree::default(),
            picks: Vec::new(),
            surprise: Surprise::new(seats),
            worths: vec![0.0; seats],
            counts: vec![(0, 0); seats],
        }
    }

    /// Forgets what was learned for the last decision.
    pub(super) fn start_afresh(&mut self, study: &Study) {
        self.habits.restore(&study.habits);
        self.tree.clear();
        self.surprise = Surprise::new(self.worths.len());
    }

    /// Returns the worth to `seat`, and the work that it took. The same `luck` gives the same
    /// shuffles, rolls and whims.
    pub(super) fn play(
        &mut self,
        study: &Study,
        from: &Imagined,
        (seat, option): (usize, usize),
        luck: u64,
        looks_ahead: bool,
    ) -> (f32, u64) {
        self.game.restore(from);
        self.game.let_loose(luck);
        self.game.answer(&study.premise, option);
        self.tree.enter(looks_ahead.then(|| scramble(option as u64)));
        self.picks.clear();
        self.worths.fill(0.0);
        self.counts.fill((0, 0));
        let mut work = 60 + (from.bytes() as u64 >> 17 << 11);
        let winners = self.play_to_end(study, seat, luck, &mut work);
        study.worth.rate(&study.premise, &self.game, winners, &mut self.worths);
        let worth = self.worths[seat];
        if looks_ahead {
            self.tree.learn(&self.worths);
            self.surprise.measure(&mut self.worths, RATE);
            self.habits.learn(&self.picks, &self.worths, Learning::Particular);
        }
        (worth, work + self.game.work())
    }

    /// Returns the winners, if the game has ended.
    fn play_to_end(
        &mut self,
        study: &Study,
        thinker: usize,
        luck: u64,
        work: &mut u64,
    ) -> Option<u64> {
        let (premise, worth, spread) = (&*study.premise, &study.worth, self.surprise.spread());
        let (mut prompts, mut shuffles, mut last_seat) = (0, 0, thinker);
        while *work + self.game.work() < MOST_WORK {
            *work += 4;
            match self.game.play_on(premise, &worth.probes) {
                Turn::Prompt { seat } => {
                    let has_read_enough = self.counts[thinker].1 >= READINGS;
                    if prompts == MOST_PROMPTS || has_read_enough && seat != thinker {
                        break;
                    }
                    (prompts, last_seat) = (prompts + 1, seat);
                    self.counts[seat].0 += 1;
                    let mut option = 0;
                    if self.game.options() > 1 {
                        *work += Habits::work(self.game.options());
                        let whim = scramble(luck ^ (self.counts[seat].0 << 8 | seat as u64));
                        let picks = self.picks.len();
                        let by_habit =
                            self.habits.pick(premise, &self.game, seat, whim, &mut self.picks);
                        option = self.tree.pick(&self.game, seat, by_habit, spread);
                        self.picks.truncate(picks + usize::from(option == by_habit));
                    }
                    self.game.answer(premise, option);
                }
                Turn::Shuffled { cards } if let Some(deals) = worth.deals => {
                    shuffles += u32::from(cards >= deals.cards);
                    if shuffles == deals.shuffles {
                        break;
                    }
                }
                Turn::Compared { excess, .. } if let Some(guide) = worth.guide => {
                    let seats = if worth.is_shared {
                        0..self.worths.len()
                    } else {
                        last_seat..last_seat + 1
                    };
                    seats.for_each(|seat| {
                        self.note_reading(seat, guide.of(excess as f64), worth.is_shared)
                    });
                }
                Turn::End { winners } => return Some(winners),
                Turn::Busy if self.game.bytes() > MOST_BYTES => break,
                Turn::Fault => break,
                _ => {}
            }
        }
        None
    }

    /// Against others, only the next few turns can be planned. With them, what counts is the end.
    fn note_reading(&mut self, seat: usize, reading: f32, is_shared: bool) {
        let count = &mut self.counts[seat].1;
        *count += u32::from(!is_shared);
        let share = if is_shared { 1.0 } else { 1.0 / ((1_u32 << (*count).min(20)) - 1) as f32 };
        self.worths[seat] += share * (reading - self.worths[seat]);
    }
}
