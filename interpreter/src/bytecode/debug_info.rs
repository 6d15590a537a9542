//! What a debugger knows of the code, besides its instructions.

use std::ops::Range;

use pip_analysis::program::SymbolId;

use super::places::{Address, Register};

#[derive(Debug, Default)]
pub(crate) struct Marks {
    /// The probes at which a step ends, and a breakpoint can stand. The others are for pausing.
    pub(crate) stops: Vec<Address>,
    /// In the order of their declarations.
    pub(crate) locals: Vec<Local>,
    /// Which of them are in scope in the code being compiled.
    pub(crate) open: Vec<usize>,
}

#[derive(Debug)]
pub(crate) struct Local {
    pub(crate) symbol: SymbolId,
    pub(crate) register: Register,
    /// Outside this code, the register may hold anything.
    pub(crate) live: Range<Address>,
}
