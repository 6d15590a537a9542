//! Some of a deck's cards, with a bit for each. Copies are told apart.

use pip_analysis::MAX_CARDS;

use crate::value::Small;

const WORDS: usize = MAX_CARDS.div_ceil(64);

#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Cards([u64; WORDS]);

impl Cards {
    #[inline(always)]
    pub(super) fn holds(&self, card: Small) -> bool {
        let (word, bit) = place(card);
        self.0[word] & bit != 0
    }

    #[inline(always)]
    pub(super) fn add(&mut self, card: Small) {
        let (word, bit) = place(card);
        self.0[word] |= bit;
    }

    #[inline(always)]
    pub(super) fn remove(&mut self, card: Small) {
        let (word, bit) = place(card);
        self.0[word] &= !bit;
    }

    #[inline(always)]
    pub(super) fn add_all_but(&mut self, these: &Self, those: &Self) {
        (0..WORDS).for_each(|word| self.0[word] |= these.0[word] & !those.0[word]);
    }
}

/// The remainder spares a test of the bounds.
#[inline(always)]
fn place(card: Small) -> (usize, u64) {
    (usize::from(card / 64) % WORDS, 1 << (card % 64))
}
