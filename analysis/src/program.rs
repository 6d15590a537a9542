//! The resolved, typed program. Every part keeps its range in the source.
//!
//! A file with errors has a program too, with `Error` in place of what could not be understood.

mod expressions;
mod statements;

use std::ops::Index;
use std::sync::Arc;

use smol_str::SmolStr;

use crate::{Deck, Heading, Rank, Suit, TextRange, Type};
pub use expressions::*;
pub use statements::*;

#[derive(Debug)]
pub struct Program {
    pub heading: Heading,
    pub deck: Arc<Deck>,
    /// Whether the lowest score wins when `main` returns.
    pub lowest_wins: bool,
    /// In file order.
    pub labels: Vec<Label>,
    /// In file order, which is the order in which they are initialized. The added properties that
    /// have a first value are among them.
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
            heading: Heading::default(),
            deck: Arc::clone(Deck::standard()),
            lowest_wins: false,
            labels: Vec::new(),
            variables: Vec::new(),
            areas: Vec::new(),
            routines: Vec::new(),
            main: None,
        }
    }

    /// The declaration of an Area or a group, be it on the table or one that an owner has.
    pub fn area(&self, symbol: SymbolId) -> Option<&Area> {
        let start = |id: SymbolId| self[id].extent.start();
        let place = self.areas.binary_search_by_key(&start(symbol), |area| start(area.symbol));
        Some(&self.areas[place.ok()?]).filter(|area| area.symbol == symbol)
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
    /// One Area, or a group.
    Area,
    Rank(Rank),
    Suit(Suit),
    Action,
    Function,
    Rule,
    Ordering,
    Property {
        owner: Type,
    },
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

    pub fn with_article(self) -> &'static str {
        match self {
            Self::Variable => "a variable",
            Self::Area => "an Area",
            Self::Rank(_) => "a rank",
            Self::Suit(_) => "a suit",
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

/// One Area or a group; with an `owner`, one of them for each Player or each Team.
#[derive(Debug)]
pub struct Area {
    pub symbol: SymbolId,
    pub owner: Option<Type>,
    pub group: Option<Group>,
    pub label: String,
    pub face_up: bool,
    pub spread_out: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Group {
    pub columns: u32,
    pub rows: u32,
    /// Whether its empty members are not drawn.
    pub is_up_to: bool,
}

impl Area {
    /// How many Areas it is, for each owner.
    pub fn members(&self) -> u32 {
        self.group.map_or(1, |group| group.columns * group.rows)
    }
}

/// A variable or an added property that is shown on the table.
#[derive(Debug)]
pub struct Label {
    pub symbol: SymbolId,
    pub text: String,
    /// A Player's or a Team's is then for its owner alone.
    pub face_down: bool,
    /// A Card's then shows on its back too.
    pub face_up: bool,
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
