//! What stands between two tokens of one statement.

use crate::SyntaxKind::{self, *};

/// A token's kind, the kind of its parent, and how many nodes lie between it and its statement.
pub(super) type Seat = (SyntaxKind, SyntaxKind, usize);

#[derive(Debug, Clone, Copy)]
pub(super) enum Gap {
    /// Whatever is there now.
    Keep,
    /// A long line may be broken here if there is a `depth`; the lowest goes first.
    Inline {
        space: bool,
        depth: Option<usize>,
    },
    Line {
        indent: usize,
        blank: bool,
    },
}

impl Gap {
    pub(super) const NONE: Self = Self::Inline { space: false, depth: None };
}

/// Whether `previous` ends a statement or opens a block.
pub(super) fn ends_line(previous: Option<Seat>) -> bool {
    matches!(previous, None | Some((Dot | LBrace | RBrace, ..)))
}

/// Whether the token goes on the line of the `}` before it.
pub(super) fn continues_statement(kind: SyntaxKind) -> bool {
    matches!(kind, ElseKw | ElseifKw | UntilKw)
}

pub(super) fn between(previous: Seat, this: Seat) -> Gap {
    // A card expression or a reference is broken only if nothing else will do.
    const LAST_RESORT: usize = 10_000;
    let (after, before) = (Some(previous.2), Some(this.2));
    let (space, depth) = match ((previous.0, previous.1), (this.0, this.1)) {
        (_, (Dot | Comma | Semicolon | RParen | RBracket, _)) => (false, None),
        (_, (LParen, Call | Parameters) | (LBracket, IndexLink | Group)) => (false, None),
        ((LParen | LBracket | Arrow | Tilde | DotDot, _) | (Minus, Prefix), _) => (false, None),
        (_, (Arrow | Tilde | DotDot, _)) => (false, Some(LAST_RESORT + this.2)),
        ((Comma, Chain), _) => (false, Some(LAST_RESORT + previous.2)),
        ((Comma | Semicolon | BeKw, _), _) => (true, after),
        ((assignment, _), _) if assignment.is_assignment() => (true, after),
        (
            _,
            (_, Chain)
            | (
                WhereKw | IfKw | ForKw | StartingKw | LeavingKw | ReturnsKw | TakingWord | LikeWord
                | SayingWord,
                _,
            ),
        ) => (true, before),
        ((SkipKw, _), _)
        | (
            _,
            (_, Count | Group) | (ToKw, DeckItem | Taking) | (InKw, For | Filter | Comprehension),
        ) => (true, None),
        (_, (FromKw | ToKw | ByKw | IsKw | RequiresKw | InKw, _) | (OfKw, Chooser)) => {
            (true, before)
        }
        // Before the text of a `message` or an `ask`.
        ((MessageKw | Ident | RParen | RBracket, _), (Quote, _)) => (true, Some(0)),
        _ => (true, None),
    };
    Gap::Inline { space, depth }
}
