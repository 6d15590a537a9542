//! The replies that playouts have tried, so that each seat comes to make its best ones.
//!
//! A prompt is known by the answers that led to it, and by its seat's options and hand. Where cards
//! are hidden few prompts come twice, and the tree stays small; on an open board it grows deep.
//! There, the same answers in another order lead to the same prompt if they leave the same board.

use std::ops::Range;

use pip_interpreter::imagination::{Imagined, scramble};
use rustc_hash::FxHashMap;

use crate::Effort;

const MOST_WORTHS: usize = 1 << 20;
const MOST_OPTIONS: usize = 64;

/// How much an option that has been tried little is favoured.
const CURIOSITY: f32 = 1.0;

pub(super) struct Tree {
    seats: usize,
    /// The first branch of each prompt, which has one for each option.
    prompts: FxHashMap<u64, usize>,
    tries: Vec<f32>,
    /// Each branch's, to each seat.
    worths: Vec<f32>,
    /// For each branch whose end is proved, the seats that it gives a whole win, a bit each.
    proofs: Vec<Option<u64>>,
    /// Whether the playout under way has had an answer that the tree had no say in.
    has_strayed: bool,
    /// The proved branch that it has come to, after which it need not go on.
    pub(super) settled: Option<usize>,
    /// The prompts of the playout under way.
    taken: Vec<Fork>,
    /// What leads to its next prompt, until it has left the tree.
    path: Option<u64>,
    has_chance: bool,
}

struct Fork {
    seat: usize,
    branches: Range<usize>,
    taken: usize,
}

impl Tree {
    pub(super) fn new(seats: usize) -> Self {
        let (prompts, tries, worths, proofs, taken) = Default::default();
        Self {
            seats,
            prompts,
            tries,
            worths,
            proofs,
            has_strayed: false,
            settled: None,
            taken,
            path: None,
            has_chance: true,
        }
    }

    pub(super) fn clear(&mut self) {
        self.prompts.clear();
        self.tries.clear();
        self.worths.clear();
        self.proofs.clear();
    }

    /// A playout that does not look ahead never enters it.
    pub(super) fn enter(&mut self, effort: &Effort) {
        self.taken.clear();
        (self.has_strayed, self.settled) = (false, None);
        (self.path, self.has_chance) = (effort.looks_ahead.then_some(0), effort.has_chance);
    }

    pub(super) fn note_answer(&mut self, game: &Imagined, seat: usize, option: usize) {
        let answer = || scramble(game.option_key(option) ^ seat as u64);
        let is_ordered = self.has_chance;
        self.path = self
            .path
            .map(|path| if is_ordered { scramble(path) } else { path }.wrapping_add(answer()));
    }

    /// Of the playout under way, in steps.
    pub(super) fn work(&self) -> u64 {
        self.taken.len() as u64 * if self.has_chance { 12 } else { 40 }
    }

    /// `by_habit` is the option for when the tree has nothing to say. `spread` is that of the worths.
    #[inline]
    pub(super) fn pick(
        &mut self,
        game: &Imagined,
        seat: usize,
        by_habit: usize,
        spread: f32,
    ) -> usize {
        let options = game.options();
        let had_strayed = std::mem::replace(&mut self.has_strayed, true);
        let Some(path) = self.path.take().filter(|_| options <= MOST_OPTIONS) else {
            return by_habit;
        };
        let hand = game
            .hand(seat)
            .iter()
            .take(MOST_OPTIONS)
            .fold(0_u64, |sum, &it| sum.wrapping_add(game.card_key(it)));
        let board = if self.has_chance { 0 } else { game.fingerprint() };
        let known =
            [path, hand, board, u64::from(game.site()) << 32 | (seat << 8 | options) as u64];
        let keys = known.into_iter().chain((0..options).map(|option| game.option_key(option)));
        let prompt = keys.fold(0, |hash, word| scramble(hash ^ word));
        let first = self.prompts.get(&prompt).copied().unwrap_or(self.tries.len());
        let branches = first..first + options;
        if first == self.tries.len() {
            if self.worths.len() < MOST_WORTHS {
                self.prompts.insert(prompt, first);
                self.tries.resize(branches.end, 0.0);
                self.worths.resize(branches.end * self.seats, 0.0);
                self.proofs.resize(branches.end, None);
                self.taken.push(Fork { seat, branches, taken: first + by_habit });
                self.has_strayed = had_strayed;
            }
            return by_habit;
        }
        let Some(tries) = self.tries.get(branches.clone()) else { return by_habit };
        let fork = Fork { seat, branches: branches.clone(), taken: first };
        if let Some(best) = self.proved_best(&fork).filter(|_| !self.has_chance) {
            self.settled = Some(best);
            return best - first;
        }
        let all = tries.iter().sum();
        let promise = |option: usize| {
            let doubt = if self.proofs[first + option].is_some() { 0.0 } else { spread };
            promise(self.worths[(first + option) * self.seats + seat], tries[option], all, doubt)
        };
        let option = (0..options)
            .fold(by_habit, |best, it| if promise(it) > promise(best) { it } else { best });
        self.taken.push(Fork { seat, branches, taken: first + option });
        (self.path, self.has_strayed) = (Some(path), had_strayed);
        option
    }

    /// Takes a playout's worth to each seat, and turns it into that of the playout's first option.
    /// `whole_wins` are those of a game that has ended with no chance on the way.
    pub(super) fn learn(&mut self, worths: &mut [f32], whole_wins: Option<u64>) {
        let mut proof = whole_wins.filter(|_| !self.has_strayed && !self.has_chance);
        if let Some(branch) = self.settled {
            worths.copy_from_slice(&self.worths[branch * self.seats..][..self.seats]);
            proof = self.proofs[branch];
        }
        while let Some(fork) = self.taken.pop() {
            self.tries[fork.taken] += 1.0;
            self.proofs[fork.taken] = proof;
            // Later playouts count for more, as their replies are better.
            let share = if proof.is_some() { 1.0 } else { 1.5 / (self.tries[fork.taken] + 0.5) };
            let known = &mut self.worths[fork.taken * self.seats..][..self.seats];
            known
                .iter_mut()
                .zip(&*worths)
                .for_each(|(known, new)| *known += share * (new - *known));
            proof = self.proved_best(&fork).and_then(|best| {
                worths.copy_from_slice(&self.worths[best * self.seats..][..self.seats]);
                self.proofs[best]
            });
        }
    }

    /// If the playout has come to a proved branch. Among rivals, one with no whole win is a draw.
    pub(super) fn proved_winners(&self, is_shared: bool) -> Option<u64> {
        let whole_wins = self.proofs[self.settled?]?;
        Some(if whole_wins == 0 && !is_shared { u64::MAX >> (64 - self.seats) } else { whole_wins })
    }

    /// The branch that is proved to be the best of its prompt.
    fn proved_best(&self, Fork { seat, branches, .. }: &Fork) -> Option<usize> {
        let worth = |&branch: &usize| self.worths[branch * self.seats + seat];
        let proved = branches.clone().filter(|&it| self.proofs[it].is_some());
        let best = proved.clone().max_by(|a, b| worth(a).total_cmp(&worth(b)))?;
        (proved.count() == branches.len() || self.proofs[best]? >> seat & 1 == 1).then_some(best)
    }
}

/// An option's worth, and a bonus for having had few of `all` the tries.
#[inline]
pub(super) fn promise(worth: f32, tries: f32, all: f32, spread: f32) -> f32 {
    if tries == 0.0 { f32::MAX } else { worth + CURIOSITY * spread * (all.sqrt() / tries).sqrt() }
}
