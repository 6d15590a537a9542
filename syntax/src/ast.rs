//! Typed views of the tree. A part that the text lacks is `None`.

mod declarations;
mod expressions;
mod statements;

pub use declarations::*;
pub use expressions::*;
pub use statements::*;

use crate::{Node, SyntaxKind, TextRange, Token};

pub trait AstNode<'a>: Copy {
    fn cast(node: Node<'a>) -> Option<Self>;

    fn syntax(self) -> Node<'a>;

    fn range(self) -> TextRange {
        self.syntax().range()
    }
}

/// Declares a view for each of the given node kinds, under the kind's own name.
macro_rules! nodes {
    ($($name:ident)*) => {$(
        #[derive(Debug, Clone, Copy)]
        pub struct $name<'a>(pub(crate) Node<'a>);

        impl<'a> AstNode<'a> for $name<'a> {
            fn cast(node: Node<'a>) -> Option<Self> {
                (node.kind() == SyntaxKind::$name).then_some(Self(node))
            }

            fn syntax(self) -> Node<'a> {
                self.0
            }
        }
    )*};
}

/// Declares views for the given node kinds, and an enum that is any one of them.
macro_rules! one_of {
    ($group:ident: $($name:ident)*) => {
        nodes!($($name)*);

        #[derive(Debug, Clone, Copy)]
        pub enum $group<'a> { $($name($name<'a>),)* }

        impl<'a> AstNode<'a> for $group<'a> {
            fn cast(node: Node<'a>) -> Option<Self> {
                match node.kind() {
                    $(SyntaxKind::$name => Some(Self::$name($name(node))),)*
                    _ => None,
                }
            }

            fn syntax(self) -> Node<'a> {
                match self { $(Self::$name(it) => it.0,)* }
            }
        }
    };
}

/// Declares accessors: `name: Type[n]` is a node's `n`th child of that type.
macro_rules! parts {
    ($($node:ident { $($name:ident: $type:ident[$n:literal]),* })*) => {$(
        impl<'a> $node<'a> {$(
            pub fn $name(self) -> Option<$type<'a>> {
                children(self.0).nth($n)
            }
        )*}
    )*};
}

use {nodes, one_of, parts};

fn children<'a, T: AstNode<'a>>(parent: Node<'a>) -> impl Iterator<Item = T> + Clone {
    parent.children().filter_map(T::cast)
}

nodes!(File Name);

impl<'a> Name<'a> {
    pub fn token(self) -> Option<Token<'a>> {
        self.0.tokens().next()
    }
}

/// What a file or a block holds. Both sorts are found in both, for they may be misplaced.
#[derive(Debug, Clone, Copy)]
pub enum Item<'a> {
    Declaration(Declaration<'a>),
    Statement(Statement<'a>),
}

impl<'a> AstNode<'a> for Item<'a> {
    fn cast(node: Node<'a>) -> Option<Self> {
        let statement = Statement::cast(node).map(Self::Statement);
        statement.or_else(|| Declaration::cast(node).map(Self::Declaration))
    }

    fn syntax(self) -> Node<'a> {
        match self {
            Self::Declaration(it) => it.syntax(),
            Self::Statement(it) => it.syntax(),
        }
    }
}

impl<'a> File<'a> {
    pub fn items(self) -> impl Iterator<Item = Item<'a>> {
        children(self.0)
    }
}
