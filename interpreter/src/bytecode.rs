//! A compiled game: its instructions, and the tables that they refer to.

pub(crate) mod debug_info;
mod listing;
mod op;
mod places;

use num_bigint::BigInt;
use pip_analysis::{Heading, Lines, TextRange, Type};

pub(crate) use crate::comparison::When;
pub(crate) use op::{Op, Party};
pub(crate) use places::{Address, Register, Slot, far, slots};

/// The most expressions in a Rule that runs as a sieve, those of the Rules it uses included.
pub(crate) const MAX_SIEVE_PARTS: usize = 256;

/// A compiled game, shared by all who play it.
#[derive(Debug, Clone)]
pub struct Bytecode {
    pub(crate) heading: Heading,
    pub(crate) source: Lines,
    /// Starts with the set-up, which ends by invoking `main`.
    pub(crate) instructions: Vec<Instruction>,
    /// Where each instruction came from.
    pub(crate) sites: Vec<Site>,
    /// In the order of their code, the set-up first.
    pub(crate) routines: Vec<Routine>,
    pub(crate) areas: Vec<Area>,
    pub(crate) constants: Vec<Constant>,
    pub(crate) constant_lists: Vec<Box<[u8]>>,
    pub(crate) templates: Vec<Box<[Piece]>>,
    /// In file order.
    pub(crate) landmarks: Vec<Landmark>,
}

impl Bytecode {
    pub fn heading(&self) -> &Heading {
        &self.heading
    }

    pub fn source(&self) -> &Lines {
        &self.source
    }

    /// In file order.
    pub fn landmarks(&self) -> &[Landmark] {
        &self.landmarks
    }

    pub(crate) fn invokes_main(&self, address: usize) -> bool {
        matches!(self.instructions.get(address + 1), Some(Instruction { op: Op::Finish, .. }))
    }

    pub(crate) fn routine_at(&self, address: usize) -> &Routine {
        &self.routines[self.routine_index(address)]
    }

    pub(crate) fn routine_index(&self, address: usize) -> usize {
        self.routines.partition_point(|routine| routine.entry as usize <= address) - 1
    }
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct Instruction {
    pub(crate) op: Op,
    /// Whether a statement or a loop's turn is counted here. A flag costs no dispatch of its own.
    pub(crate) is_step: bool,
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct Site {
    /// What to blame if the instruction fails.
    pub(crate) range: TextRange,
    pub(crate) statement: TextRange,
    /// Under `defined`: where to go, instead of failing, if there is no value.
    pub(crate) if_missing: Option<Address>,
    /// In a sieve: where to go after any other failure.
    pub(crate) fallback: Option<Address>,
}

/// Where a statement starts, or the block of an `ask` option.
#[derive(Debug, Clone, Copy)]
pub struct Landmark {
    pub kind: LandmarkKind,
    /// The whole statement, or the option's text.
    pub range: TextRange,
    pub address: Address,
    /// The landmark before it in its block, or else the one that the block belongs to.
    pub after: Option<Address>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum LandmarkKind {
    Statement,
    Option,
}

#[derive(Debug, Clone)]
pub(crate) struct Routine {
    /// Empty for the set-up.
    pub(crate) name: String,
    pub(crate) entry: Address,
    pub(crate) registers: u32,
}

#[derive(Debug, Clone)]
pub(crate) struct Area {
    pub(crate) label: Slot,
    pub(crate) cards: Slot,
    pub(crate) face_up: bool,
    pub(crate) spread_out: bool,
}

#[derive(Debug, Clone)]
pub(crate) enum Constant {
    Text(Box<str>),
    Number(BigInt),
}

#[derive(Debug, Clone)]
pub(crate) enum Piece {
    Characters(Box<str>),
    /// The next register's value, as text.
    Value(Type),
}
