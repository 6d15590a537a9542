//! `hand - Q~S` reads as `(hand - Q)~S`, which nobody means.

use pip_syntax::SyntaxKind::{Comma, DotDot, Minus, Plus};
use pip_syntax::ast::{self, AstNode};
use pip_syntax::quote;

use super::Checker;
use crate::program::ExprId;
use crate::{Code, Edit, Fix, TextRange, Type};

/// The terms of the sum that `side` starts with or, unless `at_start`, ends with.
fn terms(mut side: ast::Expr, at_start: bool) -> Option<Vec<ast::Expr>> {
    loop {
        let ast::Expr::Chain(chain) = side else { return None };
        side = match chain.operators().next()?.kind() {
            Plus | Minus => return Some(chain.operands().collect()),
            Comma | DotDot if at_start => chain.operands().next()?,
            Comma | DotDot => chain.operands().last()?,
            _ => return None,
        };
    }
}

impl<'a> Checker<'a> {
    /// Checks a card expression, and says so if its mistake is a lack of parentheses.
    pub(super) fn cards_or_sum(
        &mut self,
        ranks: ast::Expr<'a>,
        suits: ast::Expr<'a>,
        range: TextRange,
    ) -> ExprId {
        let (reported, lowered) = (self.diagnostics.as_slice().len(), self.program.exprs.len());
        let cards = self.cards(ranks, suits, range);
        let is_about_types = |code| matches!(code, Code::TypeMismatch | Code::MisplacedWildcard);
        if !self.diagnostics.as_slice().get(reported).is_some_and(|it| is_about_types(it.code)) {
            return cards;
        }
        let mut before = terms(ranks, true).unwrap_or_default();
        let mut after = terms(suits, false).unwrap_or_default().into_iter();
        let start = before.pop().map_or(range.start(), |it| it.range().start());
        let end = after.next().map_or(range.end(), |it| it.range().end());
        let holds_cards = |term: ast::Expr| {
            let range = term.without_parentheses().range();
            let mut inside = self.program.exprs[lowered..].iter();
            inside.any(|it| it.range == range && it.ty.element() == Type::Card)
        };
        if before.into_iter().chain(after).any(holds_cards) {
            let written = &self.text[TextRange::new(start, end)];
            let mistake = self.diagnostics.get_mut(reported);
            mistake.message = format!(
                "{} needs parentheses here, for `+` and `-` come before `~`",
                quote(written)
            );
            mistake.help = format!("write {}", quote(&format!("({written})")));
            mistake.label = None;
            let edits = vec![Edit::insert(start, "("), Edit::insert(end, ")")];
            mistake.fix = Some(Fix::new("Add parentheses", edits));
        }
        cards
    }
}
