//! Logic, arithmetic and comparisons.

use pip_syntax::ast::{self, AstNode};
use pip_syntax::{SyntaxKind, Token};

use super::Checker;
use super::lists::Leeway;
use crate::program::{Arithmetic, Comparison, ExprId, ExprKind};
use crate::{Item, TextRange, Type};

impl<'a> Checker<'a> {
    pub(super) fn prefix(&mut self, prefix: ast::Prefix<'a>) -> ExprId {
        let operators: Vec<Token> = prefix.operators().collect();
        let (wrap, ty, demand): (fn(ExprId) -> ExprKind, _, _) = match operators
            .first()
            .map(|t| t.kind())
        {
            Some(SyntaxKind::Minus) => (ExprKind::Negate, Type::Number, "`-` works on a Number"),
            _ => (ExprKind::Not, Type::Boolean, "`not` works on True or False"),
        };
        let operand = self.expect(prefix.operand(), ty, &demand);
        let ty = if self.ty(operand) == ty { ty } else { Type::Unknown };
        operators.iter().rev().fold(operand, |inner, operator| {
            self.add(wrap(inner), ty, operator.range().cover_offset(prefix.range().end()))
        })
    }

    pub(super) fn chain(&mut self, chain: ast::Chain<'a>, hint: Option<Type>) -> Option<ExprId> {
        let operator = chain.operators().next()?.kind();
        let mut operands = chain.operands();
        let range = chain.range();
        match operator {
            SyntaxKind::AndKw | SyntaxKind::OrKw => self.logic(chain, operator),
            SyntaxKind::Comma => self.commas(chain, None),
            _ if arithmetic(operator).is_some() => self.sum_or_product(chain, hint),
            _ => {
                let (left, right) = (operands.next()?, operands.next()?);
                // Any further operand has been reported by the parser.
                operands.for_each(|extra| _ = self.expr(Some(extra), None));
                match operator {
                    SyntaxKind::Tilde => Some(self.cards_or_sum(left, right, range)),
                    SyntaxKind::DotDot => Some(self.rank_range(left, right, range)),
                    SyntaxKind::InKw => Some(self.membership(left, right, range)),
                    _ => Some(self.comparison(comparison(operator), left, right, range)),
                }
            }
        }
    }

    fn logic(&mut self, chain: ast::Chain<'a>, operator: SyntaxKind) -> Option<ExprId> {
        let join = if operator == SyntaxKind::AndKw { ExprKind::And } else { ExprKind::Or };
        let demand =
            format_args!("`{}` joins two tests that are True or False", operator.spelling());
        let (mut joined, mut fine) = (None, true);
        for written in chain.operands() {
            let operand = self.expr(Some(written), Some(Type::Boolean));
            fine = fine && self.require(operand, Type::Boolean, &demand);
            let range = TextRange::new(chain.range().start(), written.range().end());
            let ty = if fine { Type::Boolean } else { Type::Unknown };
            joined = Some(joined.map_or(operand, |left| self.add(join(left, operand), ty, range)));
        }
        joined
    }

    fn comparison(
        &mut self,
        comparison: Comparison,
        left: ast::Expr<'a>,
        right: ast::Expr<'a>,
        range: TextRange,
    ) -> ExprId {
        // The side that has no choice of type tells the other what it should be.
        let swapped = Leeway::of(left) > Leeway::of(right);
        let (first, second) = if swapped { (right, left) } else { (left, right) };
        let first = self.expr(Some(first), None);
        let second = self.expr(Some(second), Some(self.ty(first)));
        let (left, right) = if swapped { (second, first) } else { (first, second) };
        let ordered = !matches!(comparison, Comparison::Equal | Comparison::NotEqual);
        self.check_comparable(left, right, ordered);
        self.add(ExprKind::Compare(comparison, left, right), Type::Boolean, range)
    }

    fn check_comparable(&mut self, left: ExprId, right: ExprId, ordered: bool) {
        let unfit = |ty: Type| match ty {
            Type::Number | Type::Rank | Type::Unknown => false,
            _ => ordered || ty == Type::Area && !self.extensions,
        };
        if let Some((side, other)) =
            [(left, right), (right, left)].into_iter().find(|&(side, _)| unfit(self.ty(side)))
        {
            if !ordered {
                let wanted =
                    Some(self.ty(other)).filter(|ty| ![Type::Area, Type::Unknown].contains(ty));
                return self.mismatch(
                    side,
                    wanted.unwrap_or(Type::CARDS),
                    &"only values can be compared",
                );
            }
            let wanted = if self.ty(side) == Type::Card { Type::Rank } else { Type::Number };
            let demand = "only Numbers and Ranks are higher or lower";
            return match self.conversion(side, wanted) {
                Some(_) => self.mismatch(side, wanted, &demand),
                None => self.mismatch_with_help(side, &demand, "compare with `==` or `!=`"),
            };
        }
        if !self.ty(left).fits(self.ty(right)) {
            let blame_left = self.ty(right) != Type::String
                && !self.ty(right).is_list()
                && self.conversion(left, self.ty(right)).is_some();
            let (odd, other) = if blame_left { (left, right) } else { (right, left) };
            let (name, ty) = (self.quoted(other), self.ty(other));
            let demand = format_args!("{name} can be compared only with {}", ty.with_article());
            self.mismatch(odd, ty, &demand);
        }
    }

    fn membership(&mut self, item: ast::Expr<'a>, list: ast::Expr<'a>, range: TextRange) -> ExprId {
        let [item, list] = self.item_and_list(item, list, "in");
        self.add(ExprKind::In { item, list }, Type::Boolean, range)
    }

    /// For `in` or `position`, which is the `word`.
    pub(super) fn item_and_list(
        &mut self,
        item: ast::Expr<'a>,
        list: ast::Expr<'a>,
        word: &str,
    ) -> [ExprId; 2] {
        let list_leads = match Leeway::of(list) {
            Leeway::None => true,
            Leeway::Empty => false,
            _ => Leeway::of(item) != Leeway::None,
        };
        let (item, list) = if list_leads {
            let list = self.expr(Some(list), None);
            let element = self.ty(list).element();
            (
                self.expr(
                    Some(item),
                    Some(if element == Type::Card { Type::Rank } else { element }),
                ),
                list,
            )
        } else {
            let item = self.expr(Some(item), None);
            let ty = self.ty(item);
            let hint = if ty == Type::Unknown || ty == Type::Area && !self.extensions {
                Some(ty)
            } else {
                ty.list().filter(|&list| self.has_list_type(list))
            };
            (item, self.expr(Some(list), hint))
        };
        match (self.ty(item), self.ty(list)) {
            (Type::Rank | Type::Suit, Type::List(Item::Card)) if word == "in" => {}
            (Type::Area, Type::Unknown) if !self.extensions => {
                self.mismatch(item, Type::Card, &"`in` looks for a single value")
            }
            (_, ty @ Type::List(_)) => {
                let name = self.quote_later(self.range(list));
                self.require(item, ty.element(), &format_args!("{name} holds {}s", ty.element()));
            }
            (ty, Type::Area | Type::Player | Type::Team) if ty != Type::Player => {
                self.mismatch(list, Type::CARDS, &format_args!("`{word}` looks in a list"));
            }
            (ty, _) => self.mismatch(
                list,
                ty.list().unwrap_or(Type::CARDS),
                &format_args!("`{word}` looks in a list"),
            ),
        }
        [item, list]
    }
}

/// For `+=` and the like too.
pub(super) fn arithmetic(operator: SyntaxKind) -> Option<Arithmetic> {
    Some(match operator {
        SyntaxKind::Plus | SyntaxKind::PlusEq => Arithmetic::Add,
        SyntaxKind::Minus | SyntaxKind::MinusEq => Arithmetic::Subtract,
        SyntaxKind::Star | SyntaxKind::StarEq => Arithmetic::Multiply,
        SyntaxKind::Slash | SyntaxKind::SlashEq => Arithmetic::Divide,
        SyntaxKind::ModKw | SyntaxKind::Percent => Arithmetic::Modulo,
        _ => return None,
    })
}

fn comparison(operator: SyntaxKind) -> Comparison {
    match operator {
        SyntaxKind::NotEq => Comparison::NotEqual,
        SyntaxKind::Less => Comparison::Less,
        SyntaxKind::LessEq => Comparison::LessOrEqual,
        SyntaxKind::Greater => Comparison::Greater,
        SyntaxKind::GreaterEq => Comparison::GreaterOrEqual,
        _ => Comparison::Equal,
    }
}
