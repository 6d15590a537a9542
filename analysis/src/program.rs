//! The resolved, typed program. Every part keeps its range in the source.
//!
//! A file with errors has a program too, with `Error` in place of what could not be understood.

use std::ops::Index;

use smol_str::SmolStr;

use crate::{Heading, Property, Rank, Suit, TextRange, Type};

#[derive(Debug, Default)]
pub struct Program {
    pub heading: Heading,
    /// In file order, which is the order in which they are initialized.
    pub variables: Vec<Variable>,
    /// In file order.
    pub areas: Vec<Area>,
    pub routines: Vec<Routine>,
    pub main: Option<SymbolId>,
    pub(crate) symbols: Vec<Symbol>,
    pub(crate) exprs: Vec<Expr>,
    pub(crate) stmts: Vec<Stmt>,
    /// Every use of a declared name.
    pub(crate) references: Vec<(TextRange, SymbolId)>,
}

impl Program {
    /// Growing the arenas would copy them several times at each keystroke.
    pub(crate) fn with_room_for(text: &str) -> Self {
        let bytes = if text.len() > crate::MAX_SOURCE_BYTES { 0 } else { text.len() };
        Self {
            symbols: Vec::with_capacity(bytes / 64),
            exprs: Vec::with_capacity(bytes / 8),
            stmts: Vec::with_capacity(bytes / 24),
            references: Vec::with_capacity(bytes / 16),
            ..Self::default()
        }
    }

    /// Under a cap on memory, the unused room of a huge file would be missed.
    pub(crate) fn give_back_room(&mut self) {
        const HUGE: usize = 1 << 20;
        self.exprs.shrink_to(HUGE);
        self.stmts.shrink_to(HUGE);
        self.references.shrink_to(HUGE);
    }
}

macro_rules! arenas {
    ($($id:ident => $item:ident in $field:ident;)*) => {$(
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
        pub struct $id(u32);

        impl $id {
            pub fn index(self) -> usize {
                self.0 as usize
            }

            pub(crate) fn at(index: usize) -> Self {
                Self(index as u32)
            }
        }

        impl Index<$id> for Program {
            type Output = $item;

            fn index(&self, id: $id) -> &$item {
                &self.$field[id.index()]
            }
        }

        impl Program {
            pub fn $field(&self) -> impl ExactSizeIterator<Item = ($id, &$item)> {
                self.$field.iter().enumerate().map(|(index, item)| ($id::at(index), item))
            }
        }
    )*};
}

arenas! {
    SymbolId => Symbol in symbols;
    ExprId => Expr in exprs;
    StmtId => Stmt in stmts;
}

/// Anything that the game gives a name.
#[derive(Debug)]
pub struct Symbol {
    pub name: SmolStr,
    pub kind: SymbolKind,
    /// Of a Function, Rule or Ordering, the type of its result.
    pub ty: Type,
    /// Of the name where it is declared.
    pub range: TextRange,
    pub parameters: Box<[SymbolId]>,
    /// The whole declaration, `let` or `label`; for anything else, the name.
    pub(crate) extent: TextRange,
    /// Where a local name is in scope, or from where a label may be skipped to.
    pub(crate) visible: TextRange,
    /// An error is about this name, so it gets no warnings.
    pub(crate) in_error: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum SymbolKind {
    Variable,
    Area,
    Action,
    Function,
    Rule,
    Ordering,
    Property { owner: Type },
    Let,
    Parameter,
    LoopItem,
    Label,
}

impl SymbolKind {
    pub(crate) fn is_routine(self) -> bool {
        matches!(self, Self::Action | Self::Function | Self::Rule | Self::Ordering)
    }

    pub(crate) fn is_local(self) -> bool {
        matches!(self, Self::Let | Self::Parameter | Self::LoopItem)
    }

    pub(crate) fn with_article(self) -> &'static str {
        match self {
            Self::Variable => "a variable",
            Self::Area => "an Area",
            Self::Action => "an Action",
            Self::Function => "a Function",
            Self::Rule => "a Rule",
            Self::Ordering => "an Ordering",
            Self::Property { .. } => "a property",
            Self::Let => "a name from `let`",
            Self::Parameter => "a parameter",
            Self::LoopItem => "a loop's item",
            Self::Label => "a label",
        }
    }
}

#[derive(Debug)]
pub struct Variable {
    pub symbol: SymbolId,
    pub value: Option<ExprId>,
}

#[derive(Debug)]
pub struct Area {
    pub symbol: SymbolId,
    pub label: String,
    pub face_up: bool,
    pub spread_out: bool,
}

/// An Action, Function, Rule or Ordering.
#[derive(Debug)]
pub struct Routine {
    pub symbol: SymbolId,
    pub body: Body,
    /// Part of it could not be understood, so nothing is known of its flow.
    pub(crate) in_error: bool,
}

#[derive(Debug)]
pub enum Body {
    Block(Block),
    Expr(ExprId),
}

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
    Choose {
        player: ExprId,
        question: ExprId,
        target: ExprId,
        among: Sequence,
    },
    Roll {
        target: ExprId,
        low: ExprId,
        high: ExprId,
    },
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
    pub(crate) fn target(&self) -> Option<ExprId> {
        match *self {
            Self::Assign { target, .. }
            | Self::Choose { target, .. }
            | Self::Roll { target, .. } => Some(target),
            _ => None,
        }
    }

    /// The blocks directly inside the statement, in file order.
    pub(crate) fn blocks(&self) -> impl Iterator<Item = &Block> {
        let (single, branches, options): (_, &[Branch], &[AskOption]) = match self {
            Self::Block(body) | Self::Loop { body, .. } => (Some(body), &[], &[]),
            Self::If(branches) => (None, branches, &[]),
            Self::Ask { options, .. } => (None, &[], options),
            _ => (None, &[], &[]),
        };
        let branches = branches.iter().map(|branch| &branch.body);
        single.into_iter().chain(branches).chain(options.iter().map(|option| &option.body))
    }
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
pub enum Sequence {
    List { list: ExprId, starting_at: Option<ExprId> },
    Numbers { low: ExprId, high: ExprId },
}

#[derive(Debug, Clone, Copy)]
pub enum Amount {
    All,
    Count(ExprId),
    /// A Card or a CardList.
    Cards(ExprId),
}

/// What `play` does and `canplay` asks about.
#[derive(Debug, Clone, Copy)]
pub struct Play {
    pub rule: SymbolId,
    pub player: ExprId,
    pub destination: ExprId,
}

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
    Call {
        function: SymbolId,
        arguments: Box<[ExprId]>,
    },
    Canplay(Play),
    Defined(ExprId),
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
