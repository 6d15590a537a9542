//! What the checker and the machine both hold a game to.

/// The most digits that a Number may have.
pub const MAX_DIGITS: usize = 100_000;
