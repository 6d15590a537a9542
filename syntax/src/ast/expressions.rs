use rowan::NodeOrToken;

use super::{AstNode, Name, children, nodes, one_of, parts};
use crate::{MAX_CHAIN, Node, SyntaxKind, Token};

one_of!(Expr: NameRef Literal Text Paren List Filter Comprehension Call Canplay Defined Prefix Chain Path Missing);
nodes!(Condition);
one_of!(Link: PropertyLink IndexLink);

parts! {
    Paren { inner: Expr[0] }
    Filter { name: Name[0], list: Expr[0], condition: Expr[1] }
    Comprehension { item: Expr[0], name: Name[0], condition: Condition[0] }
    Condition { test: Expr[0] }
    Call { callee: NameRef[0] }
    Canplay { rule: Expr[0], player: Expr[1], destination: Expr[2] }
    Defined { reference: Expr[0] }
    Prefix { operand: Expr[0] }
    Path { base: Expr[0] }
    IndexLink { index: Expr[0] }
}

impl Expr<'_> {
    pub fn without_parentheses(mut self) -> Self {
        while let Self::Paren(paren) = self
            && let Some(inner) = paren.inner()
        {
            self = inner;
        }
        self
    }

    /// Whether it is a run of operators or links past the limit.
    pub fn is_too_long(self) -> bool {
        let node = self.syntax();
        usize::from(node.range().len()) > MAX_CHAIN
            && match self {
                Self::Prefix(_) => node.tokens().nth(MAX_CHAIN).is_some(),
                Self::Chain(_) => node.children().nth(MAX_CHAIN).is_some(),
                Self::Path(it) => it.links().nth(MAX_CHAIN).is_some(),
                _ => false,
            }
    }
}

impl<'a> NameRef<'a> {
    /// A name, or `players`, `teams` or `standard`.
    pub fn token(self) -> Option<Token<'a>> {
        self.0.tokens().next()
    }
}

impl<'a> Literal<'a> {
    /// Digits, `True`, `False`, a rank's or a suit's letter, or `%`.
    pub fn token(self) -> Option<Token<'a>> {
        self.0.tokens().next()
    }
}

impl<'a> List<'a> {
    pub fn items(self) -> impl Iterator<Item = Expr<'a>> + Clone {
        children(self.0)
    }
}

impl<'a> Call<'a> {
    pub fn arguments(self) -> impl Iterator<Item = Expr<'a>> {
        children(self.0).skip(1)
    }
}

impl<'a> Prefix<'a> {
    /// One or more of `not`, or of `-`.
    pub fn operators(self) -> impl Iterator<Item = Token<'a>> {
        self.0.tokens()
    }
}

/// Two or more operands, with operators of one strength between them.
impl<'a> Chain<'a> {
    pub fn operands(self) -> impl Iterator<Item = Expr<'a>> {
        children(self.0)
    }

    pub fn operators(self) -> impl Iterator<Item = Token<'a>> + Clone {
        self.0.tokens()
    }
}

impl<'a> Path<'a> {
    pub fn links(self) -> impl Iterator<Item = Link<'a>> {
        children(self.0)
    }
}

impl<'a> PropertyLink<'a> {
    pub fn name(self) -> Option<Token<'a>> {
        self.0.token(SyntaxKind::Ident)
    }
}

pub enum TextPart<'a> {
    /// With escapes and line ends resolved.
    Characters(String),
    Interpolation(Expr<'a>),
}

impl<'a> Text<'a> {
    pub fn parts(self) -> impl Iterator<Item = TextPart<'a>> {
        self.0.elements().filter_map(|element| match element {
            NodeOrToken::Node(node) => children(node).next().map(TextPart::Interpolation),
            NodeOrToken::Token(token) => (token.kind() == SyntaxKind::Characters)
                .then(|| TextPart::Characters(unescape(token.text()))),
        })
    }

    /// All the characters of a title or a label.
    pub fn plain(self) -> String {
        self.0.token(SyntaxKind::Characters).map(|token| unescape(token.text())).unwrap_or_default()
    }
}

fn unescape(written: &str) -> String {
    let mut text = String::with_capacity(written.len());
    let mut chars = written.chars().peekable();
    while let Some(first) = chars.next() {
        let escaped = if first == '\\' { chars.next() } else { None };
        text.push(match (escaped, escaped.unwrap_or(first)) {
            (Some('n'), _) => '\n',
            (Some('t'), _) => '\t',
            (_, '\r') => {
                chars.next_if_eq(&'\n');
                '\n'
            }
            (_, other) => other,
        });
    }
    text
}
