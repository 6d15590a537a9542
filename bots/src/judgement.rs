//! Compares a prompt's options, round by round. In a round each is played out in the same world
//! with the same luck, and as the rounds go by, those that have fallen behind drop out.
//! In a game without chance there is no luck to share, and the most promising is played out next.

mod playouts;
mod tree;

use pip_interpreter::imagination::Imagined;
use rustc_hash::FxHashSet;

use crate::dice::Dice;
use crate::statistics::Moments;
use crate::study::Study;
use crate::{Effort, Forecast};
use playouts::Playouts;

/// How many parts the rounds are cut into, to see how much luck there is in their mean.
const RUNS: usize = 8;

#[derive(Debug, Clone, PartialEq)]
pub struct Verdict {
    /// From 1.
    pub option: usize,
    /// For each option that was played out. Empty if the bot found no world to play in.
    pub outlooks: Vec<Option<Outlook>>,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Outlook {
    /// From 0 for a sure loss to 1 for a sure win.
    pub worth: f32,
    /// How far that is behind the best option's, in standard deviations of one playout's worth,
    pub shortfall: f32,
    /// and in standard errors of that gap.
    pub certainty: f32,
}

pub(crate) struct Judge {
    playouts: Playouts,
    /// Those that are still in the race, and the one whose turn it is in this round.
    candidates: Vec<Candidate>,
    next: usize,
    entrants: usize,
    /// Each option's. Options with the same key are played out once.
    keys: Vec<u64>,
    luck: u64,
    rounds: u32,
    pub(crate) played: u64,
    /// How many of those had a shuffle or a roll.
    lucky: u64,
}

struct Candidate {
    option: usize,
    /// Its worth in each round, and their mean.
    worths: Vec<f32>,
    mean: f64,
}

impl Candidate {
    /// Later rounds count for more, as their replies are better, and without chance for far more.
    fn add(&mut self, worth: f32, has_chance: bool) {
        self.worths.push(worth);
        let haste = if has_chance { 1.3 } else { 2.5 };
        self.mean +=
            (f64::from(worth) - self.mean) * haste / (self.worths.len() as f64 + haste - 1.0);
    }
}

impl Judge {
    pub(crate) fn new(study: &Study) -> Self {
        let (candidates, keys) = Default::default();
        Self {
            playouts: Playouts::new(study),
            candidates,
            next: 0,
            entrants: 0,
            keys,
            luck: 0,
            rounds: 0,
            played: 0,
            lucky: 0,
        }
    }

    /// Of more options than it has playouts for, it takes a sample that leans to its habits.
    pub(crate) fn open(
        &mut self,
        study: &Study,
        game: &Imagined,
        effort: &Effort,
        dice: &mut Dice,
    ) {
        self.playouts.start_afresh();
        self.keys = (0..game.options()).map(|option| game.option_key(option)).collect();
        let mut known = FxHashSet::default();
        let appeal = |option| {
            let appeal = study.habits.appeal(&study.premise, game, option);
            (option, f64::from(appeal) + 4.0 * dice.fraction())
        };
        let mut options: Vec<_> =
            (0..game.options()).filter(|&it| known.insert(self.keys[it])).map(appeal).collect();
        options.sort_by(|a, b| b.1.total_cmp(&a.1));
        options.truncate(effort.playouts.max(16) as usize / 2);
        self.candidates = options
            .iter()
            .map(|it| Candidate { option: it.0, worths: Vec::new(), mean: 0.0 })
            .collect();
        (self.entrants, self.next, self.rounds, self.played) = (options.len(), 0, 0, 0);
        self.lucky = 0;
    }

    pub(crate) fn is_between_rounds(&self) -> bool {
        self.next == 0
    }

    /// Whether chance has had a part in nearly every playout.
    pub(crate) fn expects_chance(&self) -> bool {
        self.played >= 32 && 10 * self.lucky > 9 * self.played
    }

    pub(crate) fn has_a_choice(&self) -> bool {
        self.candidates.len() > 1
    }

    /// Makes the next playout of the round, and returns its work.
    pub(crate) fn play(
        &mut self,
        study: &Study,
        game: &Imagined,
        seat: usize,
        effort: &Effort,
        dice: &mut Dice,
    ) -> u64 {
        if self.is_between_rounds() {
            self.luck = dice.word();
        }
        let follows_promise = !effort.pairs_options() && self.rounds > 0;
        let place = if follows_promise { self.most_promising() } else { self.next };
        let candidate = &mut self.candidates[place];
        let (worth, work) =
            self.playouts.play(study, game, (seat, candidate.option), self.luck, effort);
        candidate.add(worth, effort.has_chance);
        self.next = if follows_promise { 0 } else { (self.next + 1) % self.candidates.len() };
        self.rounds += u32::from(self.is_between_rounds());
        self.played += 1;
        self.lucky += u64::from(self.playouts.has_used_chance());
        work
    }

    /// Plays one game to its very end for a forecast, and returns the work.
    pub(crate) fn foresee(
        &mut self,
        study: &Study,
        game: &Imagined,
        first_move: (usize, usize),
        effort: &Effort,
        dice: &mut Dice,
        forecast: &mut Forecast,
    ) -> u64 {
        if !effort.has_chance && !self.expects_chance() && forecast.is_preparing() {
            let work = self.playouts.play(study, game, first_move, dice.word(), effort).1;
            return forecast.prepare(work);
        }
        let (winners, work) = self.playouts.foresee(study, game, first_move, dice.word(), effort);
        forecast.add(winners);
        work
    }

    fn most_promising(&self) -> usize {
        let promise = |&place: &usize| {
            let Candidate { mean, worths, .. } = &self.candidates[place];
            tree::promise(
                *mean as f32,
                worths.len() as f32,
                self.played as f32,
                self.playouts.spread,
            )
        };
        (0..self.candidates.len()).max_by(|a, b| promise(a).total_cmp(&promise(b))).unwrap_or(0)
    }

    /// Between rounds. They drop out at an even rate, so that two are left for the last stretch.
    pub(crate) fn thin_out(&mut self, progress: f32) {
        let halvings = (self.entrants.max(2) - 1).ilog2() + 1;
        let left = self.entrants.div_ceil(1 << (progress.min(1.0) * halvings as f32) as u32).max(2);
        if left < self.candidates.len() {
            self.rank();
            self.candidates.truncate(left);
        }
    }

    fn rank(&mut self) {
        self.candidates.sort_by(|a, b| b.mean.total_cmp(&a.mean));
    }

    pub(crate) fn verdict(&mut self, effort: &Effort, dice: &mut Dice) -> Verdict {
        if self.rounds == 0 {
            self.candidates.truncate(self.next.max(1));
        }
        if !effort.pairs_options() {
            // One that has been tried little may only look good.
            let most = self.candidates.iter().map(|it| it.worths.len()).max().unwrap_or(0);
            self.candidates.retain(|it| 2 * it.worths.len() >= most);
        }
        self.rank();
        let (best, worst) = (&self.candidates[0], &self.candidates[self.candidates.len() - 1]);
        let sway = f64::from(effort.carelessness) * (best.mean - worst.mean);
        let swayed =
            self.candidates.iter().rev().map(|it| (it.option, it.mean + sway * dice.fraction()));
        let option = swayed.max_by(|a, b| a.1.total_cmp(&b.1)).map_or(0, |it| it.0) + 1;
        let rated = if effort.rates_all { &self.keys[..] } else { &[] };
        let outlooks: Vec<_> = self
            .candidates
            .iter()
            .filter(|_| effort.rates_all)
            .map(|it| (self.keys[it.option], outlook(it, best)))
            .collect();
        let outlook_of = |key: &u64| outlooks.iter().find(|it| it.0 == *key).map(|it| it.1);
        Verdict { option, outlooks: rated.iter().map(outlook_of).collect() }
    }
}

fn outlook(candidate: &Candidate, best: &Candidate) -> Outlook {
    let [mut gaps, mut worths] = [Moments::default(); 2];
    for (&own, &best) in candidate.worths.iter().zip(&best.worths) {
        gaps.add(f64::from(best - own));
        [own, best].into_iter().for_each(|it| worths.add(it.into()));
    }
    // One world is much like the next, so a run of rounds may be lucky together.
    let (rounds, mut runs) = (gaps.count as usize, Moments::default());
    let run = rounds.div_ceil(RUNS).max(1);
    for (own, best) in candidate.worths.chunks_exact(run).zip(best.worths.chunks_exact(run)) {
        runs.add(f64::from(best.iter().sum::<f32>() - own.iter().sum::<f32>()) / run as f64);
    }
    let error = |it: &Moments| it.spread() / it.count.max(1.0).sqrt();
    Outlook {
        worth: candidate.mean as f32,
        shortfall: ((best.mean - candidate.mean) / worths.spread().max(1e-9)) as f32,
        certainty: (gaps.mean() / error(&gaps).max(error(&runs)).max(1e-9)) as f32,
    }
}
