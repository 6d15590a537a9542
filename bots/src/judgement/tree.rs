//! The replies that playouts have tried, so that each seat comes to make its best ones.
//!
//! A prompt is known by the answers that led to it, and by its seat's options and hand. Where cards
//! are hidden few prompts come twice, and the tree stays small; on an open board it grows deep.

use pip_interpreter::imagination::{Imagined, scramble};
use rustc_hash::FxHashMap;

const MOST_BRANCHES: usize = 1 << 19;
const MOST_OPTIONS: usize = 64;

/// How much an option that has been tried little is favoured.
const CURIOSITY: f32 = 1.0;

#[derive(Default)]
pub(super) struct Tree {
    /// The first branch of each prompt, which has one for each option.
    prompts: FxHashMap<u64, usize>,
    branches: Vec<Branch>,
    /// The branches of the playout under way, with their seats.
    taken: Vec<(usize, usize)>,
    /// What leads to its next prompt, until it has left the tree.
    path: Option<u64>,
}

#[derive(Clone, Copy, Default)]
struct Branch {
    tries: f32,
    worth: f32,
}

impl Tree {
    pub(super) fn clear(&mut self) {
        self.prompts.clear();
        self.branches.clear();
    }

    pub(super) fn enter(&mut self, path: Option<u64>) {
        self.taken.clear();
        self.path = path;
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
        let Some(path) = self.path.take().filter(|_| options <= MOST_OPTIONS) else {
            return by_habit;
        };
        let hand = game
            .hand(seat)
            .iter()
            .take(MOST_OPTIONS)
            .fold(0_u64, |sum, &it| sum.wrapping_add(game.card_key(it)));
        let known = [path, hand, u64::from(game.site()) << 32 | (seat << 8 | options) as u64];
        let keys = known.into_iter().chain((0..options).map(|option| game.option_key(option)));
        let prompt = keys.fold(0, |hash, word| scramble(hash ^ word));
        let Some(&first) = self.prompts.get(&prompt) else {
            if self.branches.len() < MOST_BRANCHES {
                self.prompts.insert(prompt, self.branches.len());
                self.taken.push((self.branches.len() + by_habit, seat));
                self.branches.resize(self.branches.len() + options, Branch::default());
            }
            return by_habit;
        };
        let Some(branches) = self.branches.get(first..first + options) else { return by_habit };
        let reach =
            CURIOSITY * spread * branches.iter().map(|it| it.tries).sum::<f32>().sqrt().sqrt();
        let promise = |option: usize| match branches[option] {
            Branch { tries: 0.0, .. } => f32::MAX,
            Branch { tries, worth } => worth + reach / tries.sqrt(),
        };
        let option = (0..options)
            .fold(by_habit, |best, it| if promise(it) > promise(best) { it } else { best });
        self.taken.push((first + option, seat));
        self.path = Some(scramble(prompt ^ option as u64));
        option
    }

    /// Later playouts count for more, as their replies are better.
    pub(super) fn learn(&mut self, worths: &[f32]) {
        for &(branch, seat) in &self.taken {
            let branch = &mut self.branches[branch];
            branch.tries += 1.0;
            branch.worth += (worths[seat] - branch.worth) * 1.5 / (branch.tries + 0.5);
        }
    }
}
