use super::{AstNode, Block, Expr, Literal, Name, Text, children, nodes, one_of, parts};
use crate::{Node, SyntaxKind, Token};

one_of!(Declaration:
    Heading Using AreaDecl ActionDecl FunctionDecl RuleDecl OrderingDecl VariableDecl PropertyDecl
    SuitsDecl RanksDecl CardsDecl LowestWins);
nodes!(Count Parameters Parameter TypeName DeckItem Copies Caption Group);

parts! {
    Heading { title: Text[0], count: Count[0], team_size: Count[1] }
    AreaDecl { label: Text[0] }
    ActionDecl { body: Block[0] }
    FunctionDecl { result: TypeName[0], body: Block[0] }
    RuleDecl { body: Expr[0] }
    OrderingDecl { body: Expr[0] }
    VariableDecl { type_name: TypeName[0], value: Expr[0] }
    PropertyDecl { owner: TypeName[0], type_name: TypeName[1], value: Expr[0] }
    CardsDecl { cards: Expr[0], copies: Copies[0] }
    DeckItem { name: Name[0], first: Literal[0], last: Literal[1] }
    Caption { text: Text[0] }
    Parameter { type_name: TypeName[0], name: Name[0] }
}

impl<'a> Declaration<'a> {
    pub fn name(self) -> Option<Token<'a>> {
        children::<Name>(self.syntax()).next()?.token()
    }

    pub fn parameters(self) -> Option<Parameters<'a>> {
        children(self.syntax()).next()
    }

    pub fn group(self) -> Option<Group<'a>> {
        children(self.syntax()).next()
    }

    /// The text after `labeled` or `saying`.
    pub fn caption(self) -> Option<Text<'a>> {
        match self {
            Self::AreaDecl(area) => area.label(),
            _ => children::<Caption>(self.syntax()).next()?.text(),
        }
    }

    /// `faceup` and the like.
    pub fn options(self) -> impl Iterator<Item = Token<'a>> {
        self.syntax().tokens().filter(|token| token.kind().is_area_option())
    }

    /// Of a `Suits` or a `Ranks` line.
    pub fn deck_items(self) -> impl Iterator<Item = DeckItem<'a>> {
        children(self.syntax())
    }
}

impl<'a> DeckItem<'a> {
    /// The text after `colored` or `marked`.
    pub fn caption(self, word: SyntaxKind) -> Option<Text<'a>> {
        children::<Caption>(self.0).find(|it| it.0.token(word).is_some())?.text()
    }
}

impl<'a> Copies<'a> {
    pub fn count(self) -> Option<Token<'a>> {
        self.0.token(SyntaxKind::Digits)
    }
}

impl<'a> Group<'a> {
    /// The columns, and then any rows.
    pub fn numbers(self) -> impl Iterator<Item = Token<'a>> {
        self.0.tokens().filter(|token| token.kind() == SyntaxKind::Digits)
    }

    pub fn is_up_to(self) -> bool {
        self.0.token(SyntaxKind::UpWord).is_some()
    }
}

impl<'a> Parameters<'a> {
    pub fn iter(self) -> impl Iterator<Item = Parameter<'a>> {
        children(self.0)
    }
}

impl<'a> Count<'a> {
    pub fn numbers(self) -> impl Iterator<Item = Token<'a>> {
        self.0.tokens().filter(|token| token.kind() == SyntaxKind::Digits)
    }

    /// `2 to 4`, as against `2` or `2 or 4`.
    pub fn is_range(self) -> bool {
        self.0.token(SyntaxKind::ToKw).is_some()
    }
}

impl TypeName<'_> {
    pub fn keyword(self) -> Option<SyntaxKind> {
        self.0.tokens().next().map(Token::kind)
    }
}
