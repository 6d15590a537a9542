//! The seed of a game that was given none.

/// One that is short enough to type again.
pub(crate) fn fresh() -> u64 {
    fastrand::u64(1..100_000)
}
