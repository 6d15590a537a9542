//! The instructions of the machine, and the tables that they refer to.

use std::cmp::Ordering;

use num_bigint::BigInt;
use pip_analysis::program::{Arithmetic, Comparison};
use pip_analysis::{Heading, Lines, TextRange, Type};

use crate::PromptKind;
use crate::card_set::Aspect;
use crate::playtest::UnreachedKind;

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
pub(crate) struct Landmark {
    pub(crate) kind: UnreachedKind,
    pub(crate) range: TextRange,
    pub(crate) address: Address,
    /// The landmark before it in its block, or else the one that the block belongs to.
    pub(crate) after: Option<Address>,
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

/// A place in the current call's frame, which starts with the parameters.
pub(crate) type Register = u32;
pub(crate) type Address = u32;

/// A register that is only read may instead be one of these, which spares an instruction. They lie
/// past any frame, so the test of a frame's bounds is all that tells them apart.
pub(crate) mod far {
    use super::Register;

    /// Plus a slot that always has a value.
    pub(crate) const SLOT: Register = 1 << 30;
    /// Plus a small integer that is not negative.
    pub(crate) const SMALL: Register = 1 << 31;
}

/// A place in the game's one array of variables and properties. A property is a *column* of it,
/// with a row for each card, seat, team or Area.
pub(crate) type Slot = u32;

pub(crate) mod slots {
    use super::Slot;

    pub(crate) const CARD_ROWS: Slot = pip_analysis::Card::COUNT as Slot;
    pub(crate) const SEAT_ROWS: Slot = pip_analysis::MAX_PLAYERS as Slot;

    pub(crate) const RANK: Slot = 0;
    pub(crate) const SUIT: Slot = RANK + CARD_ROWS;
    pub(crate) const LAST_PLAYED_BY: Slot = SUIT + CARD_ROWS;
    pub(crate) const NAME: Slot = LAST_PLAYED_BY + CARD_ROWS;
    pub(crate) const HAND: Slot = NAME + SEAT_ROWS;
    pub(crate) const STASH: Slot = HAND + SEAT_ROWS;
    pub(crate) const SCORE: Slot = STASH + SEAT_ROWS;
    pub(crate) const TEAM: Slot = SCORE + SEAT_ROWS;
    pub(crate) const TEAM_PLAYERS: Slot = TEAM + SEAT_ROWS;
    pub(crate) const TEAM_STASH: Slot = TEAM_PLAYERS + SEAT_ROWS;
    pub(crate) const TEAM_SCORE: Slot = TEAM_STASH + SEAT_ROWS;
    pub(crate) const PLAYERS: Slot = TEAM_SCORE + SEAT_ROWS;
    pub(crate) const TEAMS: Slot = PLAYERS + 1;
    /// The slots from here on depend on the game.
    pub(crate) const FIXED: Slot = TEAMS + 1;
}

/// The outcomes of a comparison on which a jump is taken: a bit each for less, equal and greater.
#[derive(Debug, Clone, Copy)]
pub(crate) struct When(u8);

impl When {
    pub(crate) const GREATER: Self = Self(0b100);

    pub(crate) fn holds(self, order: Ordering) -> bool {
        self.0 >> (order as i8 + 1) & 1 == 1
    }

    /// With the sides of the comparison swapped.
    pub(crate) fn mirrored(self) -> Self {
        Self(self.0.reverse_bits() >> 5)
    }

    /// Itself if `keep`, else its opposite.
    pub(crate) fn is(self, keep: bool) -> Self {
        if keep { self } else { Self(!self.0) }
    }
}

impl From<Comparison> for When {
    fn from(comparison: Comparison) -> Self {
        Self(match comparison {
            Comparison::Less => 0b001,
            Comparison::Equal => 0b010,
            Comparison::LessOrEqual => 0b011,
            Comparison::Greater => 0b100,
            Comparison::NotEqual => 0b101,
            Comparison::GreaterOrEqual => 0b110,
        })
    }
}

/// Whom a message is for, or who has won.
#[derive(Debug, Clone, Copy)]
pub(crate) enum Party {
    Player(Register),
    Team(Register),
}

/// `to` is the register that takes the result. It is written last, so it may also be an operand.
#[derive(Debug, Clone, Copy)]
#[repr(u8)] // A plain tag is the quickest to dispatch on.
#[rustfmt::skip]
pub(crate) enum Op {
    Nothing,
    Small { to: Register, value: i32 },
    Constant { to: Register, index: u32 },
    Move { to: Register, from: Register },

    Reserve { slots: Slot },
    Load { to: Register, slot: Slot },
    Store { slot: Slot, from: Register },
    Field { to: Register, object: Register, column: Slot },
    SetField { object: Register, column: Slot, from: Register },
    /// Stores a value in every row of a column.
    Fill { column: Slot, rows: u32, from: Register },
    /// Stores an empty list of its own in every row of a column.
    FillWithLists { column: Slot, rows: u32, wide: bool },
    /// A Rule's nameless Area is the list that it holds, and has its other properties in row 0.
    AreaCards { to: Register, area: Register, column: Slot },
    /// Replaces a list by the first Area whose `cards` it is, if there is one.
    FindArea { pile: Register, column: Slot, rows: u32 },

    AddSmall { to: Register, left: Register, right: i32 },
    Arithmetic { operator: Arithmetic, to: Register, left: Register, right: Register },
    Roll { to: Register, low: Register, high: Register },

    Jump { target: Address },
    /// Compares Numbers, or values that fit a byte.
    JumpIf { when: When, left: Register, right: Register, target: Address },
    JumpIfSmall { when: When, left: Register, right: i32, target: Address },
    /// Tests for equality where equal values are the same word.
    JumpIfSame { outcome: bool, left: Register, right: Register, target: Address },
    JumpIfIs { outcome: bool, left: Register, right: i32, target: Address },
    /// Tests a Boolean variable.
    JumpIfVariable { outcome: bool, slot: Slot, target: Address },
    /// `set` has a bit for each card, rank or suit.
    JumpIfInSet { item: Register, target: Address, set: u64 },
    /// Takes the next item of `list`, whose cursor is in the register after it.
    Next { to: Register, list: Register, when_done: Address },
    /// The same at the end of a loop's body, where it jumps if there is an item.
    NextTurn { to: Register, list: Register, target: Address },
    /// The callee's frame starts at `frame`, where the arguments are.
    Call { to: Register, routine: u32, frame: Register },
    Return { from: Register },

    /// The parts of a sieve. Sets of cards are small integers.
    CardSet { to: Register, set: u64 },
    CardsComparing { aspect: Aspect, when: When, to: Register, value: Register },
    CardsIn { aspect: Aspect, by_face: bool, inverted: bool, to: Register, list: Register },
    CombineSets { is_union: bool, set: Register, other: Register },
    /// Jumps if whether the player holds any card of the set comes out as `outcome`.
    JumpIfHolds { outcome: bool, player: Register, set: Register, target: Address },
    /// Offers the player's cards that are in the set, and goes to their `prompt`. If a bot can
    /// answer at once, the answer replaces the set, and it goes on after the prompt.
    OfferSet { player: Register, set: Register, prompt: Address },

    /// Compares Strings or lists.
    Equal { to: Register, left: Register, right: Register },
    JumpIfContains { outcome: bool, list: Register, item: Register, target: Address },
    /// Tests whether any card shows this rank or suit.
    JumpIfHasFace { outcome: bool, column: u8, list: Register, face: Register, target: Address },
    Size { to: Register, list: Register },
    First { to: Register, list: Register },
    Last { to: Register, list: Register },
    Item { to: Register, list: Register, index: Register },
    SetItem { list: Register, index: Register, from: Register },
    NewList { to: Register, wide: bool },
    CopyList { to: Register, list: Register },
    ConstantList { to: Register, index: u32 },
    Push { list: Register, item: Register },
    Extend { list: Register, more: Register },
    Ranks { to: Register, first: Register, last: Register },
    Card { to: Register, rank: Register, suit: Register },
    Cards { to: Register, ranks: Register, suits: Register },
    RotateTo { list: Register, item: Register, item_type: Type },
    Rotate { list: Register },
    Shuffle { list: Register },
    Order { pile: Register, by: Register },

    /// Skips the making of a text if nobody will read it and it cannot be too long, leaving "".
    SkipText { to: Register, target: Address },
    Format { to: Register, template: u32, values: Register },
    TextSize { to: Register, text: Register },
    Character { to: Register, text: Register, index: Register },

    Deal { onto_top: bool, count: Register, source: Register, destination: Register },
    DealCards { onto_top: bool, cards: Register, source: Register, destination: Register },
    /// The start of a deal by choice: caps `count` by what the source holds.
    FixCount { count: Register, source: Register },
    /// `place` counts from 1, as a cursor does once it has taken its item.
    MoveCard { onto_top: bool, place: Register, source: Register, destination: Register },
    PlayCard { onto_top: bool, place: Register, player: Register, area: Register, column: Slot },
    Refill { pile: Register },
    Restock { pile: Register, reserve: Register, leaving: Register },

    /// Adds an option to the next prompt.
    Offer { answer: Register, shown: Register },
    /// Offers every item, with its place as the answer if `by_place`, else itself.
    OfferItems { list: Register, by_place: bool },
    OfferNumbers { low: Register, high: Register },
    Prompt { kind: PromptKind, shown: Type, to: Register, player: Register, question: Register },
    Message { to: Option<Party>, text: Register },
    Winner(Party),
    /// `main` has returned.
    Finish,
    /// Stops the machine. A driver puts it in place of an instruction that it wants to hear of.
    Probe,
}

impl Op {
    pub(crate) fn target_mut(&mut self) -> Option<&mut Address> {
        match self {
            Self::Jump { target }
            | Self::JumpIf { target, .. }
            | Self::JumpIfSmall { target, .. }
            | Self::JumpIfSame { target, .. }
            | Self::JumpIfIs { target, .. }
            | Self::JumpIfVariable { target, .. }
            | Self::JumpIfInSet { target, .. }
            | Self::JumpIfHolds { target, .. }
            | Self::JumpIfContains { target, .. }
            | Self::JumpIfHasFace { target, .. }
            | Self::OfferSet { prompt: target, .. }
            | Self::SkipText { target, .. }
            | Self::NextTurn { target, .. }
            | Self::Next { when_done: target, .. } => Some(target),
            _ => None,
        }
    }
}
