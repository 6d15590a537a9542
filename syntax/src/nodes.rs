//! Views of rowan's green tree that know their place in the text.
//!
//! rowan's own `SyntaxNode` allocates for every node that it visits, and analysis visits them all
//! at each keystroke. These views are `Copy` and allocate nothing; in return they have no parent
//! link, so [`Node::descend_to`] gives the ancestors.

use std::fmt;

use rowan::{GreenNodeData, GreenTokenData, NodeOrToken, TextRange, TextSize};

use crate::{SyntaxKind, with_stack};

#[derive(Debug, Clone, Copy)]
pub struct Node<'a> {
    green: &'a GreenNodeData,
    start: TextSize,
}

#[derive(Debug, Clone, Copy)]
pub struct Token<'a> {
    green: &'a GreenTokenData,
    start: TextSize,
}

impl<'a> Node<'a> {
    pub(crate) fn root(green: &'a GreenNodeData) -> Self {
        Self { green, start: 0.into() }
    }

    pub fn kind(self) -> SyntaxKind {
        SyntaxKind::from_raw(self.green.kind())
    }

    /// From its first token to its last: comments and space around a node are not part of it.
    pub fn range(self) -> TextRange {
        TextRange::at(self.start, self.green.text_len())
    }

    pub fn children(self) -> impl Iterator<Item = Node<'a>> + Clone {
        self.elements().filter_map(NodeOrToken::into_node)
    }

    /// The node's own tokens, without comments and space.
    pub fn tokens(self) -> impl Iterator<Item = Token<'a>> + Clone {
        self.elements().filter_map(NodeOrToken::into_token).filter(|t| !t.kind().is_trivia())
    }

    pub fn token(self, kind: SyntaxKind) -> Option<Token<'a>> {
        self.tokens().find(|token| token.kind() == kind)
    }

    /// The token that holds the character at `offset`, and the nodes around it, outermost first.
    pub fn descend_to(self, offset: TextSize) -> Option<(Token<'a>, Vec<Node<'a>>)> {
        let mut ancestors = vec![self];
        loop {
            let holds_offset = |element: &NodeOrToken<Node, Token>| match element {
                NodeOrToken::Node(node) => node.range().contains(offset),
                NodeOrToken::Token(token) => token.range().contains(offset),
            };
            match ancestors.last()?.elements().find(holds_offset)? {
                NodeOrToken::Node(node) => ancestors.push(node),
                NodeOrToken::Token(token) => return Some((token, ancestors)),
            }
        }
    }

    /// Visits every token that touches `range`, comments and space included, with its parent.
    pub fn walk(self, range: TextRange, visit: &mut impl FnMut(Token<'a>, Node<'a>)) {
        for element in self.elements() {
            match element {
                NodeOrToken::Node(node) if node.range().intersect(range).is_some() => {
                    with_stack(|| node.walk(range, visit));
                }
                NodeOrToken::Token(token) if token.range().intersect(range).is_some() => {
                    visit(token, self)
                }
                _ => {}
            }
        }
    }

    pub(crate) fn elements(self) -> impl Iterator<Item = NodeOrToken<Node<'a>, Token<'a>>> + Clone {
        let mut next = self.start;
        self.green.children().map(move |child| {
            let start = next;
            next += child.text_len();
            match child {
                NodeOrToken::Node(green) => NodeOrToken::Node(Node { green, start }),
                NodeOrToken::Token(green) => NodeOrToken::Token(Token { green, start }),
            }
        })
    }
}

/// Prints the text that the node was parsed from.
impl fmt::Display for Node<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.green.fmt(f)
    }
}

impl<'a> Token<'a> {
    pub fn kind(self) -> SyntaxKind {
        SyntaxKind::from_raw(self.green.kind())
    }

    pub fn range(self) -> TextRange {
        TextRange::at(self.start, self.green.text_len())
    }

    pub fn text(self) -> &'a str {
        self.green.text()
    }
}
