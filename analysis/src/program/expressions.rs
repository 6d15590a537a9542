//! The expressions of a program.

use super::{ExprId, SymbolId};
use crate::{Property, Rank, Suit, TextRange, Type};

#[derive(Debug)]
pub struct Expr {
    pub kind: ExprKind,
    pub ty: Type,
    /// Without any parentheses around it.
    pub range: TextRange,
    /// The type that its place calls for, or the likeliest of several.
    pub(crate) wanted: Option<Type>,
}

#[derive(Debug)]
pub enum ExprKind {
    Error,
    Number(i64),
    /// The digits of a Number too large for the variant above.
    BigNumber(Box<str>),
    Boolean(bool),
    Rank(Rank),
    Suit(Suit),
    Characters(Box<str>),
    /// The text of each part, joined: an interpolated string, or `+` on Strings.
    Text(Box<[ExprId]>),
    Name(SymbolId),
    Players,
    Teams,
    /// `standard` or `%`: every card, rank or suit, by its type.
    Every,
    /// `suits`, `ranks` or `nobody`, by its type.
    BuiltinList,
    /// What a variable of its type starts as, which may be no value.
    StartingValue,
    Property(ExprId, Property),
    Index(ExprId, ExprId),
    Not(ExprId),
    Negate(ExprId),
    And(ExprId, ExprId),
    Or(ExprId, ExprId),
    Arithmetic(Arithmetic, ExprId, ExprId),
    Compare(Comparison, ExprId, ExprId),
    In {
        item: ExprId,
        list: ExprId,
    },
    /// A new list of these items and of the items of these lists: `[...]`, `,`, or `+` on lists.
    List(Box<[ExprId]>),
    /// `list - item`, or `list - list`.
    Without(ExprId, ExprId),
    Range(ExprId, ExprId),
    Cards {
        ranks: ExprId,
        suits: ExprId,
    },
    Filter {
        item: SymbolId,
        list: ExprId,
        condition: ExprId,
    },
    Comprehension(Box<Comprehension>),
    Builtin(BuiltinFunction, Box<[ExprId]>),
    Call {
        function: SymbolId,
        arguments: Box<[ExprId]>,
    },
    Canplay(Play),
    Defined(ExprId),
}

/// `[value for item in list where condition]`
#[derive(Debug)]
pub struct Comprehension {
    pub value: ExprId,
    pub item: SymbolId,
    pub over: Sequence,
    pub condition: Option<ExprId>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum BuiltinFunction {
    Min,
    Max,
    Sum,
    Unique,
    Position,
    /// Only ever a [`Sequence`].
    Combinations,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Arithmetic {
    Add,
    Subtract,
    Multiply,
    Divide,
    Modulo,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Comparison {
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
}

#[derive(Debug, Clone, Copy)]
pub enum Sequence {
    List { list: ExprId, starting_at: Option<ExprId> },
    Numbers { low: ExprId, high: ExprId },
    Combinations { list: ExprId, count: ExprId },
}

/// What `play` does and `canplay` asks about.
#[derive(Debug, Clone, Copy)]
pub struct Play {
    pub rule: SymbolId,
    pub player: ExprId,
    pub destination: ExprId,
}
