//! What a user can ask of the checks.

use pip_syntax::Code;

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Options {
    /// Also report what the manual forbids and we accept.
    pub strict: bool,
    /// The warnings to leave out.
    pub allow: Vec<Code>,
}
