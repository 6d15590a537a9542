//! Which statements and options the games reach.
//!
//! Each thread runs its own copy of the code, with a probe in place of each landmark's first
//! instruction. A probe that is hit gives the instruction back, so it costs nothing after that.

use pip_analysis::TextRange;

use crate::Bytecode;
use crate::bytecode::{Instruction, Landmark, Op};

/// The start of a stretch of code that no game reached.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Unreached {
    pub kind: UnreachedKind,
    /// The whole statement, or the option's text.
    pub range: TextRange,
    pub line: u32,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum UnreachedKind {
    Statement,
    /// An option of an `ask` that was never chosen.
    Option,
}

pub(super) struct Coverage {
    probed: Bytecode,
    original: Vec<Instruction>,
    /// For each address, the first of this thread's games to hit a probe there.
    first_game: Vec<u64>,
}

impl Coverage {
    pub(super) fn new(code: &Bytecode) -> Self {
        let mut probed = code.clone();
        for landmark in &code.landmarks {
            probed.instructions[landmark.address as usize] =
                Instruction { op: Op::Probe, is_step: false };
        }
        let first_game = vec![u64::MAX; code.instructions.len()];
        Self { probed, original: code.instructions.clone(), first_game }
    }

    pub(super) fn code(&self) -> &Bytecode {
        &self.probed
    }

    pub(super) fn reach(&mut self, address: usize, game: u64) {
        self.probed.instructions[address] = self.original[address];
        self.first_game[address] = game;
    }
}

/// What the first `games` games left out, in file order. Threads may have played later ones too.
pub(super) fn unreached(code: &Bytecode, threads: &[Coverage], games: u64) -> Vec<Unreached> {
    let is_reached =
        |address: u32| threads.iter().any(|thread| thread.first_game[address as usize] < games);
    let starts_stretch = |landmark: &&Landmark| {
        games > 0 && !is_reached(landmark.address) && landmark.after.is_none_or(is_reached)
    };
    let described = |&Landmark { kind, range, .. }: &Landmark| Unreached {
        kind,
        range,
        line: code.source.line_number(range.start()),
    };
    code.landmarks.iter().filter(starts_stretch).map(described).collect()
}
