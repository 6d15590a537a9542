//! A compiled game: its instructions, and the tables that they refer to.

pub(crate) mod debug_info;
mod listing;
mod op;
pub(crate) mod places;

use std::sync::Arc;

use num_bigint::BigInt;
use pip_analysis::program::Group;
use pip_analysis::{Deck, Exit, Heading, Lines, TextRange, Type};

use crate::Setting;
use crate::card_set::CardSets;
pub(crate) use crate::comparison::When;
use crate::value::Small;
pub(crate) use op::{Op, Party, Query, Reduction};
pub(crate) use places::{Address, Register, Slot, far, slots};

/// The most expressions in a Rule that runs as a sieve, those of the Rules it uses included.
pub(crate) const MAX_SIEVE_PARTS: usize = 256;

/// A compiled game, shared by all who play it.
#[derive(Debug, Clone)]
pub struct Bytecode {
    pub(crate) heading: Heading,
    pub(crate) source: Lines,
    pub(crate) settings: Vec<Setting>,
    pub(crate) deck: Arc<Deck>,
    pub(crate) card_sets: Arc<CardSets>,
    pub(crate) lowest_wins: bool,
    /// Starts with the set-up, which ends by invoking `main`.
    pub(crate) instructions: Vec<Instruction>,
    /// Where each instruction came from.
    pub(crate) sites: Vec<Site>,
    /// In the order of their code, the set-up first.
    pub(crate) routines: Vec<Routine>,
    /// In the order of their rows.
    pub(crate) areas: Vec<Areas>,
    /// The columns of the Areas' `name` and `cards`.
    pub(crate) area_names: Slot,
    pub(crate) area_cards: Slot,
    pub(crate) labels: Vec<Label>,
    /// The columns of the Numbers that the game has added to its players and teams.
    pub(crate) counters: Vec<(Type, Slot)>,
    pub(crate) constants: Vec<Constant>,
    pub(crate) constant_lists: Vec<Box<[Small]>>,
    pub(crate) templates: Vec<Box<[Piece]>>,
    /// In file order.
    pub(crate) landmarks: Vec<Landmark>,
    /// Those of each `ask` lie together.
    pub(crate) options: Vec<AskOption>,
    pub(crate) exits: Vec<Exit>,
}

impl Bytecode {
    pub fn heading(&self) -> &Heading {
        &self.heading
    }

    /// The first values that it was compiled with, in place of the source's.
    pub fn settings(&self) -> &[Setting] {
        &self.settings
    }

    pub fn deck(&self) -> &Arc<Deck> {
        &self.deck
    }

    /// The declaration that an Area's row belongs to. Row 0 is nobody's.
    pub(crate) fn areas_at(&self, row: u32) -> Option<&Areas> {
        self.areas[..self.areas.partition_point(|it| it.first <= row)].last()
    }

    pub fn source(&self) -> &Lines {
        &self.source
    }

    /// In file order.
    pub fn landmarks(&self) -> &[Landmark] {
        &self.landmarks
    }

    /// Those of each `ask` lie together, and the `ask`s are in file order.
    pub fn options(&self) -> &[AskOption] {
        &self.options
    }

    /// In file order.
    pub fn exits(&self) -> &[Exit] {
        &self.exits
    }

    /// `range` is that of one of the exits.
    pub(crate) fn exit_at(&self, range: TextRange) -> usize {
        self.exits.partition_point(|it| it.range.start() < range.start())
    }

    pub fn lowest_wins(&self) -> bool {
        self.lowest_wins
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

#[derive(Debug, Clone, Copy)]
pub struct AskOption {
    /// Its text.
    pub range: TextRange,
    /// The same for the options of one `ask`.
    pub prompt: Address,
}

#[derive(Debug, Clone)]
pub(crate) struct Routine {
    /// Empty for the set-up.
    pub(crate) name: String,
    pub(crate) entry: Address,
    pub(crate) registers: u32,
}

/// The Areas of one declaration. Their rows go owner by owner, and then member by member.
#[derive(Debug, Clone)]
pub(crate) struct Areas {
    pub(crate) first: u32,
    /// For each owner.
    pub(crate) members: u32,
    /// For as many owners as the largest table has.
    pub(crate) rows: u32,
    pub(crate) owner: Option<Type>,
    pub(crate) group: Option<Group>,
    pub(crate) label: String,
    pub(crate) face_up: bool,
    pub(crate) spread_out: bool,
}

/// A variable or a property that is shown on the table.
#[derive(Debug, Clone)]
pub(crate) struct Label {
    pub(crate) text: String,
    pub(crate) owner: Option<Type>,
    /// Its slot, or its column.
    pub(crate) slot: Slot,
    pub(crate) ty: Type,
    pub(crate) face_down: bool,
    pub(crate) face_up: bool,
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
