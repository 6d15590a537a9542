//! A fault as the machine raises it. `fault.rs` puts it into words.

use pip_analysis::{Rank, Suit, Type};

use crate::prompt::PromptKind;
use crate::value::{Small, Value};

pub(crate) type Result<T = ()> = std::result::Result<T, Failure>;

/// Only a few bytes, for `defined` meets them all the time.
#[derive(Debug, Clone, Copy)]
pub(crate) enum Failure {
    Undefined,
    EmptyList,
    OutOfRange {
        index: Value,
        size: u32,
    },
    DivisionByZero,
    NoOptions {
        kind: PromptKind,
        seat: Small,
    },
    EmptyRange,
    NoSuchStart {
        item: Value,
        ty: Type,
    },
    NotInPile(Small),
    NoSuchCard(Rank, Suit),
    NoExtreme,
    NotAtTable,
    NegativeCount(Value),
    NegativeChoice(Value),
    Limit(Limit),
    /// No fault: an imagined game waits for chance, and then runs the instruction again.
    ChanceWanted,
}

#[derive(Debug, Clone, Copy)]
pub(crate) enum Limit {
    Steps,
    CallDepth,
    ListItems,
    Digits,
    TextBytes,
    Memory,
    NumberOptions,
    SetOptions,
    PromptBytes,
    RollRange,
}

impl Failure {
    /// Whether `defined` answers False for it.
    pub(crate) fn is_missing_value(self) -> bool {
        matches!(
            self,
            Self::Undefined | Self::EmptyList | Self::NotAtTable | Self::OutOfRange { .. }
        )
    }

    /// Whether it is how a loop or a recursion without end comes to a stop.
    pub(crate) fn is_endless(self) -> bool {
        use Limit::{CallDepth, Digits, ListItems, Memory, Steps, TextBytes};
        matches!(self, Self::Limit(Steps | CallDepth | ListItems | Digits | TextBytes | Memory))
    }

    pub(crate) fn code(self) -> &'static str {
        match self {
            Self::Undefined | Self::EmptyList | Self::NoExtreme | Self::NotAtTable => {
                "undefined-value"
            }
            Self::OutOfRange { .. } => "index-out-of-range",
            Self::DivisionByZero => "division-by-zero",
            Self::NoOptions { kind: PromptKind::Play, .. } => "no-playable-card",
            Self::NoOptions { .. } | Self::EmptyRange => "no-options",
            Self::NoSuchStart { .. } | Self::NotInPile(_) => "not-in-list",
            Self::NoSuchCard(..) => "no-such-card",
            Self::NegativeCount(_) | Self::NegativeChoice(_) => "negative-count",
            Self::Limit(_) => "limit-exceeded",
            Self::ChanceWanted => unreachable!("a real game has its own chance"),
        }
    }
}
