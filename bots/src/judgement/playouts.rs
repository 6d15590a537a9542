//! Plays an imagined game on from one option, and says what that came to.

use pip_interpreter::imagination::{Imagined, Probes, Turn, scramble};

use super::tree::Tree;
use crate::Effort;
use crate::habits::Habits;
use crate::statistics::Moments;
use crate::study::Study;

/// A playout is cut off after this many prompts, or this much work.
const MOST_PROMPTS: u64 = 300;
const MOST_WORK: u64 = 200_000;
const MOST_FORESEEN_WORK: u64 = 600_000;
const MOST_BYTES: usize = 16 << 20;

/// With a guide, it ends after so many of the seat's readings. Each counts half as much as the last.
const READINGS: u32 = 2;

pub(super) struct Playouts {
    game: Imagined,
    tree: Tree,
    /// The thinker's, for this decision. Their spread is the scale of the tree's curiosity.
    results: Moments,
    pub(super) spread: f32,
    worths: Vec<f32>,
    /// For each seat, how many prompts it has answered, and how many readings it has had.
    counts: Vec<(u64, u32)>,
}

impl Playouts {
    pub(super) fn new(study: &Study) -> Self {
        let seats = study.premise.seats();
        Self {
            game: study.premise.start().clone(),
            tree: Tree::new(seats),
            results: Moments::default(),
            spread: 0.0,
            worths: vec![0.0; seats],
            counts: vec![(0, 0); seats],
        }
    }

    /// In the latest playout.
    pub(super) fn has_used_chance(&self) -> bool {
        self.game.has_used_chance()
    }

    /// Forgets what was learned for the last decision.
    pub(super) fn start_afresh(&mut self) {
        self.tree.clear();
        (self.results, self.spread) = Default::default();
    }

    /// Returns the worth to `seat`, and the work that it took. The same `luck` gives the same
    /// shuffles, rolls and whims.
    pub(super) fn play(
        &mut self,
        study: &Study,
        from: &Imagined,
        (seat, option): (usize, usize),
        luck: u64,
        effort: &Effort,
    ) -> (f32, u64) {
        let mut work = self.start(study, from, (seat, option), luck, effort);
        self.worths.fill(0.0);
        self.counts.fill((0, 0));
        let winners = self.play_to_end(study, seat, luck, effort, &mut work);
        study.worth.rate(&study.premise, &self.game, winners, &mut self.worths);
        self.results.add(self.worths[seat].into());
        // If it shrank as the tree settles, the tree would stop looking.
        self.spread = self.spread.max(self.results.spread() as f32);
        work += self.game.work() + self.tree.work();
        let is_whole = |winners, seat| study.worth.result(&study.premise, winners, seat) == 1.0;
        let whole_wins = winners.map(|it| {
            (0..self.worths.len()).map(|seat| u64::from(is_whole(it, seat)) << seat).sum()
        });
        self.tree.learn(&mut self.worths, whole_wins.filter(|_| !self.game.has_used_chance()));
        (self.worths[seat], work)
    }

    /// Returns the winners, if the game ends in time, and the work. It goes on through all the
    /// deals, by the seats' habits and, without chance, by the best replies that the tree has found.
    pub(super) fn foresee(
        &mut self,
        study: &Study,
        from: &Imagined,
        first_move: (usize, usize),
        luck: u64,
        effort: &Effort,
    ) -> (Option<u64>, u64) {
        let (premise, no_probes) = (&*study.premise, Probes::default());
        let effort = Effort { looks_ahead: !effort.has_chance, ..*effort };
        let mut work = self.start(study, from, first_move, luck, &effort);
        let winners = loop {
            work += 4;
            match self.game.play_on(premise, &no_probes) {
                Turn::End { winners } => break Some(winners),
                Turn::Fault => break None,
                _ if work + self.game.work() > MOST_FORESEEN_WORK => break None,
                Turn::Busy if self.game.bytes() > MOST_BYTES => break None,
                Turn::Prompt { .. } if self.game.options() == 1 => self.game.answer(premise, 0),
                Turn::Prompt { seat } => {
                    work += Habits::work(self.game.options());
                    let by_habit =
                        study.habits.pick(premise, &self.game, scramble(luck ^ work), false);
                    let option = self.tree.pick(&self.game, seat, by_habit, 0.0);
                    if let Some(winners) = self.tree.proved_winners(study.worth.is_shared) {
                        break Some(winners);
                    }
                    self.tree.note_answer(&self.game, seat, option);
                    self.game.answer(premise, option);
                }
                _ => {}
            }
        };
        (winners, work + self.game.work())
    }

    /// Copies `from` and makes the first move in it. Returns the work of that.
    fn start(
        &mut self,
        study: &Study,
        from: &Imagined,
        (seat, option): (usize, usize),
        luck: u64,
        effort: &Effort,
    ) -> u64 {
        self.game.restore(from);
        self.game.let_loose(luck);
        self.tree.enter(effort);
        self.tree.note_answer(&self.game, seat, option);
        self.game.answer(&study.premise, option);
        60 + (from.bytes() as u64 >> 17 << 11)
    }

    /// Returns the winners, if the game has ended.
    fn play_to_end(
        &mut self,
        study: &Study,
        thinker: usize,
        luck: u64,
        effort: &Effort,
        work: &mut u64,
    ) -> Option<u64> {
        let (premise, worth, spread) = (&*study.premise, &study.worth, self.spread);
        let has_hand = !self.game.hand(thinker).is_empty();
        let (mut prompts, mut shuffles, mut last_seat) = (0, 0, thinker);
        // Against the deck alone, the score so far says a lot, and many short playouts say more than a few long ones.
        let may_be_short = worth.is_shared && worth.standing.is_some() && worth.deals.is_none();
        let most_work =
            if may_be_short { (effort.most_work / 80).clamp(8_000, MOST_WORK) } else { MOST_WORK };
        while *work + self.game.work() < most_work {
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
                        option = study.habits.pick(
                            premise,
                            &self.game,
                            whim,
                            premise.picks_at_random(seat),
                        );
                        // Every playout has the thinker's own hand, which others must not learn to play against.
                        if seat == thinker || !has_hand {
                            option = self.tree.pick(&self.game, seat, option, spread);
                        }
                        if self.tree.settled.is_some() {
                            break;
                        }
                        self.tree.note_answer(&self.game, seat, option);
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
