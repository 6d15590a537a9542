//! How far a running game may go.

pub const DEFAULT_MAX_STEPS: u64 = 50_000_000;

pub(crate) const MAX_CALL_DEPTH: usize = 100_000;
pub(crate) const MAX_ITEMS: usize = 1_000_000;
pub(crate) const MAX_TEXT_BYTES: usize = 16 << 20;
pub(crate) const MAX_HEAP_BYTES: usize = 512 << 20;
pub(crate) const MAX_NUMBER_OPTIONS: u64 = 10_000;
pub(crate) const MAX_SET_OPTIONS: usize = 10_000;

/// The most characters in a typed answer.
pub const MAX_TYPED: usize = 200;

/// Options share their text inside the game, but a driver gets a copy of each.
pub(crate) const MAX_PROMPT_BYTES: usize = 64 << 20;
