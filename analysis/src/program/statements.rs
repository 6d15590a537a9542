//! The statements of a program.

use super::{Arithmetic, ExprId, Play, Sequence, StmtId, SymbolId};
use crate::TextRange;

pub type Block = Box<[StmtId]>;

#[derive(Debug)]
pub struct Stmt {
    pub kind: StmtKind,
    pub range: TextRange,
}

/// A pile is an expression of type CardList or Area.
#[derive(Debug)]
pub enum StmtKind {
    Error,
    Block(Block),
    Let {
        symbol: SymbolId,
        value: ExprId,
    },
    Assign {
        target: ExprId,
        operator: Option<Arithmetic>,
        value: ExprId,
    },
    Invoke {
        action: SymbolId,
        arguments: Box<[ExprId]>,
    },
    Message {
        recipient: Option<ExprId>,
        text: ExprId,
    },
    Ask {
        player: ExprId,
        options: Box<[AskOption]>,
    },
    Choose(Box<Choose>),
    Roll {
        target: ExprId,
        /// The target's name, if this is its `let`.
        declares: Option<SymbolId>,
        low: ExprId,
        high: ExprId,
    },
    /// With a PlayerList or an AreaList as its destination, it goes round.
    Deal {
        amount: Amount,
        chooser: Option<ExprId>,
        source: ExprId,
        destination: ExprId,
        onto_top: bool,
    },
    Play {
        play: Play,
        onto_top: bool,
    },
    Restock {
        pile: ExprId,
        reserve: ExprId,
        leaving: Option<ExprId>,
    },
    Order {
        pile: ExprId,
        ordering: SymbolId,
    },
    /// `order` by a Function or a property: `key` is worked out with `item` as each item.
    Sort {
        list: ExprId,
        item: SymbolId,
        key: ExprId,
    },
    /// `show`, or else `hide`.
    Sight {
        shows: bool,
        cards: ExprId,
        audience: ExprId,
    },
    Reverse(ExprId),
    Rotate(ExprId),
    Shuffle(ExprId),
    If(Box<[Branch]>),
    Loop {
        kind: Loop,
        body: Block,
    },
    Label(SymbolId),
    Skip(SymbolId),
    Break,
    Continue,
    Return(Option<ExprId>),
    Winner(ExprId),
}

impl StmtKind {
    /// What the statement gives a new value.
    pub fn target(&self) -> Option<ExprId> {
        match *self {
            Self::Assign { target, .. } | Self::Roll { target, .. } => Some(target),
            Self::Choose(ref choose) => Some(choose.target),
            _ => None,
        }
    }

    /// The name that it declares for the rest of its block, unless it is a `let`.
    pub fn new_target(&self) -> Option<SymbolId> {
        match self {
            Self::Roll { declares, .. } => *declares,
            Self::Choose(choose) => choose.declares,
            _ => None,
        }
    }

    /// The list whose order it changes.
    pub(crate) fn rearranged(&self) -> Option<ExprId> {
        match *self {
            Self::Shuffle(list) | Self::Rotate(list) | Self::Reverse(list) => Some(list),
            Self::Order { pile: list, .. } | Self::Sort { list, .. } => Some(list),
            _ => None,
        }
    }

    /// The blocks directly inside the statement, in file order.
    pub(crate) fn blocks(&self) -> impl Iterator<Item = &Block> {
        let (single, branches, options): (_, &[Branch], &[AskOption]) = match self {
            Self::Block(body) | Self::Loop { body, .. } => (Some(body), &[], &[]),
            Self::If(branches) => (None, branches, &[]),
            Self::Ask { options, .. } => (None, &[], options),
            Self::Choose(choose) => (choose.otherwise.as_ref(), &[], &[]),
            _ => (None, &[], &[]),
        };
        let branches = branches.iter().map(|branch| &branch.body);
        single.into_iter().chain(branches).chain(options.iter().map(|option| &option.body))
    }
}

/// `ask ... for`.
#[derive(Debug)]
pub struct Choose {
    pub player: ExprId,
    pub question: ExprId,
    pub target: ExprId,
    /// The target's name, if this is its `let`.
    pub declares: Option<SymbolId>,
    pub among: Among,
    /// Runs when there is no option.
    pub otherwise: Option<Block>,
}

#[derive(Debug, Clone, Copy)]
pub enum Among {
    Items(ExprId),
    Numbers {
        low: ExprId,
        high: ExprId,
    },
    /// `like`
    Examples(ExprId),
    /// `taking`
    Sets {
        list: ExprId,
        fewest: ExprId,
        most: Option<ExprId>,
        condition: Option<ExprId>,
    },
}

/// An `else` has no condition.
#[derive(Debug)]
pub struct Branch {
    pub condition: Option<ExprId>,
    pub body: Block,
}

#[derive(Debug)]
pub struct AskOption {
    pub text: ExprId,
    pub condition: Option<ExprId>,
    pub body: Block,
}

#[derive(Debug, Clone, Copy)]
pub enum Loop {
    Forever,
    For { item: SymbolId, over: Sequence },
    While(ExprId),
    Times(ExprId),
    Until(ExprId),
}

#[derive(Debug, Clone, Copy)]
pub enum Amount {
    All,
    Count(ExprId),
    /// A Card or a CardList.
    Cards(ExprId),
}
