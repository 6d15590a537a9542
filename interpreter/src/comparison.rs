//! Comparisons, in the form that instructions test.

use std::cmp::Ordering;

use pip_analysis::program::Comparison;

/// The outcomes of a comparison on which a jump is taken: a bit each for less, equal and greater.
#[derive(Debug, Clone, Copy)]
pub(crate) struct When(u8);

impl When {
    pub(crate) const GREATER: Self = Self(0b100);

    pub(crate) fn holds(self, order: Ordering) -> bool {
        self.0 >> (order as i8 + 1) & 1 == 1
    }

    /// With the sides of the comparison swapped.
    pub(crate) fn mirrored(self) -> Self {
        Self(self.0.reverse_bits() >> 5)
    }

    /// Itself if `keep`, else its opposite.
    pub(crate) fn is(self, keep: bool) -> Self {
        if keep { self } else { Self(!self.0) }
    }
}

impl From<Comparison> for When {
    fn from(comparison: Comparison) -> Self {
        Self(match comparison {
            Comparison::Less => 0b001,
            Comparison::Equal => 0b010,
            Comparison::LessOrEqual => 0b011,
            Comparison::Greater => 0b100,
            Comparison::NotEqual => 0b101,
            Comparison::GreaterOrEqual => 0b110,
        })
    }
}
