//! What the checker and the machine both hold a game to.

/// The most digits that a Number may have.
pub const MAX_DIGITS: usize = 100_000;
pub const MAX_CARDS: usize = 1000;
pub(crate) const MAX_RANKS: usize = 250;
pub(crate) const MAX_SUITS: usize = 50;

/// The most Areas in one group, and on the largest table in all.
pub(crate) const MAX_GROUP: u32 = 1000;
pub(crate) const MAX_AREAS: u32 = 1_000_000;
