use super::{AstNode, Block, Expr, Name, Text, children, nodes, one_of, parts};
use crate::{Node, SyntaxKind, Token};

one_of!(Declaration:
    Heading Using AreaDecl ActionDecl FunctionDecl RuleDecl OrderingDecl VariableDecl PropertyDecl);
nodes!(Count Parameters Parameter TypeName);

parts! {
    Heading { title: Text[0], count: Count[0], team_size: Count[1] }
    AreaDecl { label: Text[0] }
    ActionDecl { body: Block[0] }
    FunctionDecl { result: TypeName[0], body: Block[0] }
    RuleDecl { body: Expr[0] }
    OrderingDecl { body: Expr[0] }
    VariableDecl { type_name: TypeName[0], value: Expr[0] }
    PropertyDecl { owner: TypeName[0], type_name: TypeName[1] }
    Parameter { type_name: TypeName[0], name: Name[0] }
}

impl<'a> Declaration<'a> {
    pub fn name(self) -> Option<Token<'a>> {
        children::<Name>(self.syntax()).next()?.token()
    }

    pub fn parameters(self) -> Option<Parameters<'a>> {
        children(self.syntax()).next()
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

impl<'a> AreaDecl<'a> {
    pub fn options(self) -> impl Iterator<Item = Token<'a>> {
        self.0.tokens().filter(|token| token.kind().is_area_option())
    }
}

impl TypeName<'_> {
    pub fn keyword(self) -> Option<SyntaxKind> {
        self.0.tokens().next().map(Token::kind)
    }
}
