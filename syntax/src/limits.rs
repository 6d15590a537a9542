//! How large and how deep a game may be.

/// The largest game that is read, in bytes.
pub const MAX_SOURCE_BYTES: usize = 16 << 20;

/// The most operands, prefix operators or links in a row.
pub(crate) const MAX_CHAIN: usize = 1000;

/// The most blocks and brackets inside one another.
pub(crate) const MAX_NESTING: usize = 200;

/// Runs one level of a recursion over the tree or the program, which may be deeper than a thread's stack.
pub fn with_stack<T>(level: impl FnOnce() -> T) -> T {
    stacker::maybe_grow(64 << 10, 1 << 20, level)
}
