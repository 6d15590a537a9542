//! Arithmetic, and `+` and `-` on texts and lists.

use pip_syntax::ast::{self, AstNode};
use pip_syntax::{SyntaxKind, Token};

use super::Checker;
use super::lists::Leeway;
use super::operators::arithmetic;
use crate::program::{Arithmetic, ExprId, ExprKind, StmtKind};
use crate::{Diagnostic, TextRange, Type};

const VALUES_IN_TEXT: &str = "to put a value in a text, write its name in braces: \"Score: {n}\"";

impl<'a> Checker<'a> {
    pub(super) fn sum_or_product(
        &mut self,
        chain: ast::Chain<'a>,
        hint: Option<Type>,
    ) -> Option<ExprId> {
        let only_plus = chain.operators().all(|operator| operator.kind() == SyntaxKind::Plus);
        let is_sum =
            chain.operators().all(|it| matches!(it.kind(), SyntaxKind::Plus | SyntaxKind::Minus));
        let operands = self.operands_alike(
            chain,
            hint.filter(|&ty| is_sum && (ty.is_list() || ty == Type::Unknown)),
        );
        let first = *operands.first()?;
        let joins_lists = self.ty(first).is_list() && (only_plus || is_sum && self.extensions);
        if joins_lists || only_plus && self.ty(first) == Type::String {
            return self.join(operands, chain);
        }
        let unknown = |&operand: &ExprId| self.ty(operand) == Type::Unknown;
        // With one operand unknown, `+` may have been meant to join.
        let fine = !operands.iter().any(unknown) && self.all_numbers(&operands, chain);
        let ty = if fine { Type::Number } else { Type::Unknown };
        let mut result = first;
        for ((operator, written), &right) in
            chain.operators().zip(chain.operands().skip(1)).zip(&operands[1..])
        {
            let range = TextRange::new(chain.range().start(), written.range().end());
            result = self.add(
                ExprKind::Arithmetic(arithmetic(operator.kind())?, result, right),
                ty,
                range,
            );
        }
        Some(result)
    }

    /// Checks the operands, so that list literals among them take the type of the others.
    fn operands_alike(&mut self, chain: ast::Chain<'a>, mut hint: Option<Type>) -> Vec<ExprId> {
        let mut order: Vec<_> =
            chain.operands().map(|it| (Leeway::of(it), it)).enumerate().collect();
        order.sort_by_key(|&(_, (leeway, _))| leeway);
        let first = chain.operands().next().map(ast::Expr::without_parentheses);
        let starts_with_list =
            matches!(first, Some(ast::Expr::List(_) | ast::Expr::Comprehension(_)));
        // Then no list comes of it, whatever its place calls for.
        if matches!(first, Some(ast::Expr::Literal(_))) {
            hint = hint.filter(|&ty| ty == Type::Unknown);
        }
        let mut checked = Vec::with_capacity(order.len());
        for (place, (_, written)) in order {
            let operand =
                self.expr(Some(written), hint_beside(hint, written).filter(|_| place > 0).or(hint));
            let ty = self.ty(operand);
            if checked.is_empty() {
                hint = match ty {
                    Type::List(_) | Type::Unknown => Some(ty),
                    _ if starts_with_list && self.extensions => hint.or(ty.list()),
                    _ => hint.filter(|_| place > 0),
                };
            }
            checked.push((place, operand));
        }
        checked.sort_unstable_by_key(|&(place, _)| place);
        checked.into_iter().map(|(_, operand)| operand).collect()
    }

    fn all_numbers(&mut self, operands: &[ExprId], chain: ast::Chain) -> bool {
        let Some(place) = operands.iter().position(|&operand| self.ty(operand) != Type::Number)
        else {
            return true;
        };
        let sign = chain.operators().nth(place.saturating_sub(1)).map_or("+", Token::text);
        let demand = format_args!("`{sign}` works on Numbers");
        if self.ty(operands[place]) == Type::String {
            self.mismatch_with_help(operands[place], &demand, VALUES_IN_TEXT);
        } else {
            self.mismatch(operands[place], Type::Number, &demand);
        }
        false
    }

    /// `+` on Strings, or `+` and `-` on a list.
    fn join(&mut self, operands: Vec<ExprId>, chain: ast::Chain) -> Option<ExprId> {
        let (ty, signs) = (self.ty(operands[0]), chain.operators());
        if !signs.clone().zip(&operands[1..]).all(|(sign, &it)| self.can_join(ty, sign, it)) {
            return None;
        }
        let construct =
            if ty == Type::String { "joining texts with `+`" } else { "joining lists with `+`" };
        self.require_extensions(chain.operators().next()?.range(), construct);
        let (mut parts, mut range) = (vec![operands[0]], chain.range());
        for ((sign, written), &operand) in signs.zip(chain.operands().skip(1)).zip(&operands[1..]) {
            if sign.kind() == SyntaxKind::Minus {
                let list = self.joined(std::mem::take(&mut parts), ty, range);
                range = TextRange::new(chain.range().start(), written.range().end());
                parts.push(self.add(ExprKind::Without(list, operand), ty, range));
            } else {
                range = TextRange::new(chain.range().start(), written.range().end());
                parts.push(operand);
            }
        }
        Some(self.joined(parts, ty, range))
    }

    fn joined(&mut self, parts: Vec<ExprId>, ty: Type, range: TextRange) -> ExprId {
        match parts[..] {
            [only] => only,
            _ if ty == Type::String => self.add(ExprKind::Text(parts.into()), ty, range),
            _ => self.add(ExprKind::List(parts.into()), ty, range),
        }
    }

    /// Whether `operand` can be added to or taken from a String or a list of the type `ty`.
    fn can_join(&mut self, ty: Type, sign: Token, operand: ExprId) -> bool {
        let (found, whole, sign) = (self.ty(operand), ty.with_article(), sign.text());
        if found == ty || found == ty.element() && self.extensions {
            return true;
        }
        let demand = format_args!("`{sign}` can join {whole} only to another");
        match ty {
            Type::String => self.mismatch_with_help(operand, &demand, VALUES_IN_TEXT),
            _ if !self.extensions && found == ty.element() => {
                self.mismatch_with_help(operand, &demand, Diagnostic::TURN_ON_EXTENSIONS)
            }
            _ if !self.extensions => self.mismatch(operand, ty, &demand),
            _ => {
                let item = ty.element().with_article();
                let demand = format_args!("`{sign}` on {whole} needs {item} or another such list");
                self.mismatch(operand, if found == Type::Area { ty } else { ty.element() }, &demand)
            }
        }
        false
    }

    /// `+=` or `-=` on a list, or `+=` on a String, as the plain assignment that it stands for.
    pub(super) fn growing_assignment(
        &mut self,
        target: ExprId,
        sign: Token,
        assignment: ast::Assign<'a>,
    ) -> StmtKind {
        let (ty, written) = (self.ty(target), assignment.value());
        let operand = self.expr(written, written.and_then(|it| hint_beside(Some(ty), it)));
        let range = self.range(target).cover(written.map_or(sign.range(), AstNode::range));
        let value = match arithmetic(sign.kind()) {
            _ if !self.can_join(ty, sign, operand) => self.unknown(range),
            Some(Arithmetic::Subtract) => self.add(ExprKind::Without(target, operand), ty, range),
            _ => self.joined(vec![target, operand], ty, range),
        };
        StmtKind::Assign { target, operator: None, value }
    }
}

/// A literal beside a list stands for one of its items.
fn hint_beside(list: Option<Type>, operand: ast::Expr) -> Option<Type> {
    match operand.without_parentheses() {
        ast::Expr::Literal(_) => list.map(Type::element),
        _ => list,
    }
}
